package io.pagelab.simulator.internal.sweep;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.internal.replay.Needs;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.SweepListener;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Checksum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The outcomes of one job's cells. Each ends once, and the listener hears of it at once. */
final class Scoreboard {
  private final Job job;
  private final Function<String, PolicySpec> policies;
  private final SweepListener listener;
  private final @Nullable Outcome[] outcomes;

  /** What the listener threw. That is no cell's fault, and ends the sweep. */
  private volatile @Nullable RuntimeException listenerFailure;

  private volatile boolean lastTry;

  Scoreboard(Job job, Function<String, PolicySpec> policies, SweepListener listener) {
    this.job = job;
    this.policies = policies;
    this.listener = listener;
    this.outcomes = new Outcome[job.cells().size()];
  }

  /** Says whether the cells that are now left open will get no other run. */
  void setLastTry(boolean last) {
    lastTry = last;
  }

  /** The cells that have not ended. */
  synchronized List<Cell> open() {
    var open = new ArrayList<Cell>();
    for (int i = 0; i < outcomes.length; i++) {
      if (outcomes[i] == null) {
        Job.Cell cell = job.cells().get(i);
        open.add(new Cell(i, policies.apply(cell.policy()), cell.size(), cell.seed()));
      }
    }
    return open;
  }

  /** Ends the cells that cannot run on the workload. */
  void refuseUnfit(Workload workload) {
    for (Cell cell : open()) {
      try {
        Needs.check(cell.policy(), workload);
      } catch (InputException e) {
        end(cell, Outcome.failed(e), e);
      }
    }
  }

  /** Ends the cells that an earlier run counted on these very requests. */
  void resume(Workload workload) {
    if (!workload.isRepeatable()) {
      return;
    }
    workload.identity(); // A file that cannot be read must fail here, not in the listener.
    Checksum read = null;
    for (Cell cell : open()) {
      Score earlier = offerFor(cell, workload);
      if (earlier != null) {
        read = read == null ? Checksum.of(workload.open(job.seed())) : read;
        if (earlier.checksum().equals(read.toString())
            && earlier.requests() == read.requests() - job.counting().warmup()) {
          end(cell, Outcome.resumed(earlier), null);
        }
      }
    }
  }

  private @Nullable Score offerFor(Cell cell, Workload workload) {
    try {
      return listener.earlierScore(job, cell.index(), workload);
    } catch (RuntimeException e) {
      listenerFailure = e;
      throw e;
    }
  }

  void finish(Cell cell, Score score) {
    end(cell, Outcome.counted(score), null);
  }

  /** Tells of a plan, and ends the cells that it refuses. */
  void announce(Plan plan) {
    if (plan.way() == Plan.Way.STREAMED && plan.trace().fit() == Extent.Fit.TOO_LARGE) {
      String name = job.workload().name();
      tell(() -> listener.onNote(job, name + " is too large for the heap; streaming it"));
    }
    tell(() -> listener.onPlan(job, plan.toString()));
    for (Plan.Refusal refusal : plan.refusals()) {
      end(refusal.cell(), Outcome.failed(Outcome.Kind.HEAP_TOO_SMALL, refusal.why()), null);
    }
  }

  /**
   * Does work for some cells. If it throws, those of them that have not ended fail; but memory that
   * another thread may have taken is no fault of theirs.
   */
  void blaming(List<Cell> cells, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      if (listenerFailure != null) {
        throw listenerFailure;
      }
      if (e instanceof OutOfMemoryError && !lastTry) {
        return;
      }
      for (Cell cell : cells) {
        if (isOpen(cell)) {
          end(
              cell,
              e instanceof RuntimeException thrown ? Outcome.failed(thrown) : starved(cell),
              e);
        }
      }
    }
  }

  private static Outcome starved(Cell cell) {
    long bytes = cell.size().isShare() ? 0 : Memory.streamed(cell.size().pages(0));
    String why =
        bytes > Memory.budget()
            ? " needs about " + Memory.advice(bytes)
            : " ran out of memory in a heap of " + Memory.heap();
    return Outcome.failed(Outcome.Kind.HEAP_TOO_SMALL, cell + why);
  }

  private synchronized boolean isOpen(Cell cell) {
    return outcomes[cell.index()] == null;
  }

  synchronized boolean hasEnded() {
    return !Arrays.asList(outcomes).contains(null);
  }

  synchronized List<Outcome> outcomes() {
    var all = new ArrayList<Outcome>();
    for (Outcome outcome : outcomes) {
      all.add(Objects.requireNonNull(outcome));
    }
    return all;
  }

  private void end(Cell cell, Outcome outcome, @Nullable Throwable cause) {
    synchronized (this) {
      outcomes[cell.index()] = outcome;
    }
    tell(() -> listener.onEnd(job, cell.index(), outcome, cause));
  }

  private void tell(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      listenerFailure = e;
      throw e;
    }
  }
}
