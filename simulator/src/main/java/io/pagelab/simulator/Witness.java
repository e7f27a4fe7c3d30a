package io.pagelab.simulator;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.SweepListener;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a {@link Simulation}, and keeps what its user must hear of. */
final class Witness implements SweepListener {
  private final PolicyRegistry registry;
  private final Consumer<HitCount> progress;
  private final Set<String> notes;
  private @Nullable RuntimeException firstFailure;

  Witness(PolicyRegistry registry, List<String> notes, Consumer<HitCount> progress) {
    this.registry = registry;
    this.notes = new LinkedHashSet<>(notes);
    this.progress = progress;
  }

  @Override
  public synchronized void onNote(Job job, String note) {
    notes.add(note);
  }

  @Override
  public synchronized void onEnd(Job job, int index, Outcome outcome, @Nullable Throwable cause) {
    Job.Cell cell = job.cells().get(index);
    Score score = outcome.score();
    if (score != null) {
      PolicySpec policy = registry.parse(cell.policy());
      if (job.counting().endsUntrained(policy, score.capacity(), score.requests())) {
        notes.add("warning: a replay ended before " + policy + " first learnt anything");
      }
      if (score.grownTo() > 0) {
        notes.add("warning: " + policy + " held more pages than its size; see its peakPages()");
      }
      progress.accept(new HitCount(job, cell, score));
    } else if (firstFailure == null) {
      String message = outcome.failureOn(job.workload());
      firstFailure =
          outcome.kind() == Outcome.Kind.BAD_INPUT
              ? new InputException(message)
              : new IllegalStateException(message);
      firstFailure.initCause(cause);
    }
  }

  synchronized HitTable table(List<Job> jobs, List<List<Outcome>> outcomes) {
    if (firstFailure != null) {
      throw firstFailure;
    }
    return new HitTable(jobs, outcomes, List.copyOf(notes));
  }
}
