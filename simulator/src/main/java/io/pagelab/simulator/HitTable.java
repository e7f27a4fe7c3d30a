package io.pagelab.simulator;

import io.pagelab.simulator.spi.HitMatrix;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What a {@link Simulation} counted. */
public final class HitTable {
  private final List<Job> jobs;
  private final List<List<Outcome>> outcomes;
  private final List<String> notes;

  HitTable(List<Job> jobs, List<List<Outcome>> outcomes, List<String> notes) {
    this.jobs = jobs;
    this.outcomes = outcomes;
    this.notes = notes;
  }

  /** Returns a count for each workload, policy, size and seed, in an order that never varies. */
  public List<HitCount> counts() {
    var counts = new ArrayList<HitCount>();
    for (int j = 0; j < jobs.size(); j++) {
      Job job = jobs.get(j);
      for (int c = 0; c < job.cells().size(); c++) {
        Score score = Objects.requireNonNull(outcomes.get(j).get(c).score());
        counts.add(new HitCount(job, job.cells().get(c), score));
      }
    }
    return List.copyOf(counts);
  }

  /** Returns how each trace was read, and any warnings. Read them before you trust the counts. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the hit ratios as a table for people, followed by the notes. */
  @Override
  public String toString() {
    return HitMatrix.text(jobs, outcomes)
        + notes.stream().map(note -> note + "\n").collect(Collectors.joining());
  }
}
