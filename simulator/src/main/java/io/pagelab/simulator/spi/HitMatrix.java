package io.pagelab.simulator.spi;

import io.pagelab.core.spi.Columns;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hit ratios as text: for each job a block, with a row for each policy and a column for each size.
 */
public final class HitMatrix {
  private HitMatrix() {}

  /** The outcomes stand in the order of each job's cells. */
  public static String text(List<Job> jobs, List<List<Outcome>> outcomes) {
    var blocks = new ArrayList<String>();
    for (int i = 0; i < jobs.size(); i++) {
      if (outcomes.get(i).stream().anyMatch(outcome -> outcome.score() != null)) {
        blocks.add(block(jobs.get(i), outcomes.get(i)));
      }
    }
    return String.join("\n", blocks);
  }

  private static String block(Job job, List<Outcome> outcomes) {
    boolean policySeeds = job.cells().stream().anyMatch(cell -> cell.seed() != job.seed());
    var pages = new LinkedHashMap<String, String>();
    var rows = new LinkedHashMap<String, List<String>>();
    long requests = 0;
    boolean grew = false;
    for (int i = 0; i < outcomes.size(); i++) {
      Job.Cell cell = job.cells().get(i);
      Score score = outcomes.get(i).score();
      pages.putIfAbsent(cell.size().text(), "");
      if (score != null) {
        pages.put(cell.size().text(), Integer.toString(score.capacity()));
        requests = score.requests();
        grew |= score.grownTo() > 0;
      }
      String policy = cell.policy() + (policySeeds ? ", seed " + cell.seed() : "");
      rows.computeIfAbsent(policy, first -> new ArrayList<>()).add(percent(score));
    }
    var table = new ArrayList<List<String>>();
    table.add(row("size", pages.keySet()));
    if (job.cells().stream().anyMatch(cell -> cell.size().isShare())) {
      table.add(row("pages", pages.values()));
    }
    rows.forEach((policy, ratios) -> table.add(row(policy, ratios)));
    return job.workload().name()
        + (job.workload().isSeeded() ? ", seed " + job.seed() : "")
        + ": hit % of "
        + requests
        + " requests\n"
        + Columns.text(table, column -> column > 0)
        + (grew
            ? "* held more pages than its size, so its hit ratio is that of a larger cache\n"
            : "");
  }

  private static String percent(@Nullable Score score) {
    if (score == null) {
      return "failed";
    }
    return (score.grownTo() > 0 ? "*" : "")
        + BigDecimal.valueOf(score.hits())
            .movePointRight(2)
            .divide(BigDecimal.valueOf(score.requests()), 2, RoundingMode.HALF_EVEN);
  }

  private static List<String> row(String first, Collection<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
