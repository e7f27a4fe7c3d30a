package io.pagelab.bench.internal.journal;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicyType;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Score;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells that release 0.1.0 journalled. Its keys are hashes over the jar's build, which it
 * stored nowhere. So a line is known by a result file that has the same counts, or, where the run
 * did not finish, by the key that the released jar gave it.
 */
final class FirstReleaseCells {
  /** The build of the released jar. */
  private static final String BUILD = "26724143/1519842425";

  /** Any other name was a plug-in's then, even if it is built in now. */
  private static final Set<String> POLICIES =
      Set.of(
          ("fifo lru mru random clock second-chance enhanced-second-chance 2q 2q-thesis arc car cart"
                  + " lfu lru-k slru mq lirs lirs2 clock-pro sieve s3fifo clock2q-plus w-tinylfu"
                  + " lecar lhd hyperbolic dbmin opt")
              .split(" ", -1));

  private record Name(
      String run, String workload, String policy, String size, long seed, long window) {}

  private final Journal journal;
  private final Map<Name, Score> named = new HashMap<>();
  private final boolean hasLines;
  private final boolean hasNamelessLines;

  FirstReleaseCells(Journal journal, Supplier<List<SimulationResults>> earlier) {
    this.journal = journal;
    List<String> values = journal.values();
    var lines = new HashSet<String>();
    for (String value : values) {
      if (!JournalEntry.isLine(value)) {
        // On Spark, a line began with the digest of the trace's file.
        lines.add(value.replaceFirst("^(generated|\\p{XDigit}{64}) ", ""));
      }
    }
    hasLines = !lines.isEmpty();
    var nameless = new HashSet<>(lines);
    for (SimulationResults results : hasLines ? earlier.get() : List.<SimulationResults>of()) {
      for (Cell cell :
          Revisions.isFirstRelease(results.provenance()) ? results.cells() : List.<Cell>of()) {
        Score score = score(cell);
        if (lines.contains(JournalEntry.counts(score))) {
          named.put(name(cell), score);
          nameless.remove(JournalEntry.counts(score));
        }
      }
    }
    // Once a later release has written here, the user has been told.
    hasNamelessLines = !nameless.isEmpty() && values.stream().noneMatch(JournalEntry::isLine);
  }

  @Nullable JournalEntry find(Job job, Job.Cell cell, String identity) {
    if (!hasLines) {
      return null;
    }
    String line = journal.get(key(job, cell, identity));
    Score score = line == null ? named.get(name(job, cell)) : JournalEntry.scoreOf(line);
    return score == null
        ? null
        : new JournalEntry(origin(Plugins.registry().parse(cell.policy()).type()), "", score);
  }

  /** What to say of a cell that was not found, if the journal might have it all the same. */
  Optional<String> whyUnmatched(PolicyType policy) {
    if (!hasNamelessLines) {
      return Optional.empty();
    }
    String unmatched =
        "no line of the unfinished run of Pagelab "
            + Revisions.FIRST_RELEASE
            + " could be matched;"
            + " it had not got so far, or its jar was not the released one";
    return origin(policy).whyStale(policy).or(() -> Optional.of(unmatched));
  }

  private static Origin origin(PolicyType policy) {
    String code = POLICIES.contains(policy.name()) ? Plugins.BUILT_IN : "unknown";
    return new Origin(1, Revisions.FIRST_RELEASE, BUILD, code);
  }

  private static String key(Job job, Job.Cell cell, String identity) {
    return String.join(
        "\n",
        BUILD,
        job.workload().name(),
        identity,
        job.seed() + " " + cell.seed(),
        Plugins.registry().parse(cell.policy()).settings().toString(),
        Plugins.fingerprint(Plugins.registry().parse(cell.policy()).type()),
        cell.size().text(),
        job.counting().warmup() + " " + job.counting().window());
  }

  private static Name name(Job job, Job.Cell cell) {
    return new Name(
        job.run(),
        job.workload().name(),
        cell.policy(),
        cell.size().text(),
        cell.seed(),
        job.counting().window());
  }

  private static Name name(Cell cell) {
    Cell.Windows windows = cell.windows();
    return new Name(
        cell.run(),
        cell.workload(),
        cell.policy(),
        cell.sizeSpec(),
        cell.seed(),
        windows == null ? 0 : windows.requests());
  }

  private static Score score(Cell cell) {
    Cell.Windows windows = cell.windows();
    return new Score(
        cell.checksum(),
        (int) cell.size(),
        cell.requests(),
        cell.hits(),
        cell.writeBacks(),
        cell.peakPages(),
        windows == null ? List.of() : windows.hits());
  }
}
