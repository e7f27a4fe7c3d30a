package io.pagelab.bench.internal.run;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A sweep's cells and failures, in the order of its jobs whatever the order in which they ran.
 *
 * @param badInput whether a failure was the input's fault
 */
public record SweepResults(List<Cell> cells, List<Failure> failures, boolean badInput) {
  /** Joins jobs with their outcomes, which stand in the order of each job's cells. */
  public static SweepResults of(List<Job> jobs, List<List<Outcome>> outcomes) {
    var cells = new ArrayList<Cell>();
    var failures = new ArrayList<Failure>();
    boolean badInput = false;
    for (int j = 0; j < jobs.size(); j++) {
      Job job = jobs.get(j);
      for (int c = 0; c < job.cells().size(); c++) {
        Job.Cell spec = job.cells().get(c);
        Outcome outcome = outcomes.get(j).get(c);
        Score score = outcome.score();
        if (score != null) {
          cells.add(cell(job, spec, score));
        } else {
          failures.add(failure(job, spec, outcome.failure()));
          badInput |= outcome.kind() == Outcome.Kind.BAD_INPUT;
        }
      }
    }
    return new SweepResults(cells, failures, badInput);
  }

  private static Failure failure(Job job, Job.Cell spec, String message) {
    return new Failure(
        job.run(), job.workload().name(), spec.policy(), spec.size().text(), spec.seed(), message);
  }

  private static Cell cell(Job job, Job.Cell spec, Score score) {
    long window = job.counting().window();
    PolicySpec policy = Plugins.registry().parse(spec.policy());
    return new Cell(
        job.run(),
        job.workload().name(),
        spec.policy(),
        policy.type().revision(),
        score.capacity(),
        spec.size().text(),
        spec.seed(),
        score.checksum(),
        score.requests(),
        score.hits(),
        score.misses(),
        score.writeBacks(),
        score.peakPages(),
        job.counting().endsUntrained(policy, score.capacity(), score.requests()),
        window == 0 ? null : new Cell.Windows(window, score.windowHits()));
  }

  /** The traces' checksums, by workload and seed. */
  public Map<String, String> checksums() {
    var checksums = new LinkedHashMap<String, String>();
    for (Cell cell : cells) {
      checksums.put(cell.workload() + " " + cell.seed(), cell.checksum());
    }
    return checksums;
  }

  /** The spec of each cell, failed or not. */
  public Stream<String> policies() {
    return Stream.concat(cells.stream().map(Cell::policy), failures.stream().map(Failure::policy));
  }

  /** A line for each policy that a replay was too short to train. */
  public List<String> warnings() {
    return cells.stream()
        .filter(Cell::untrained)
        .map(Cell::policy)
        .distinct()
        .map(
            policy ->
                "warning: a replay ended before "
                    + policy
                    + " first learnt anything; its parameters are in: pagelab list "
                    + Plugins.registry().parse(policy).type().name())
        .toList();
  }

  /** The exit code: 0, or 2 if bad input failed a cell, or 1 if something else did. */
  public int exitCode() {
    return failures.isEmpty() ? 0 : badInput ? 2 : 1;
  }
}
