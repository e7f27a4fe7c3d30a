package io.pagelab.simulator.internal.sweep;

import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.internal.replay.DenseReplay;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.SweepListener;
import io.pagelab.workloads.Workload;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The whole run of one job: open its trace, resume, survey, plan, and replay as planned. */
public final class JobRun {
  private final Job job;
  private final SweepListener listener;
  private final Scoreboard board;

  /** Kept until the job has ended, since a pipe cannot be opened again. */
  private volatile @Nullable Workload opened;

  private boolean pipeIsRead;

  public JobRun(Job job, Function<String, PolicySpec> policies, SweepListener listener) {
    this.job = job;
    this.listener = listener;
    this.board = new Scoreboard(job, policies, listener);
  }

  /** Plans the job, and hands its passes to the workers. */
  public void start(Room room, Workers workers) {
    board.setLastTry(room.threads() == 1);
    board.blaming(board.open(), () -> planAndPush(room, workers));
    releaseIfEnded();
  }

  private void planAndPush(Room room, Workers workers) {
    Workload workload = Objects.requireNonNullElseGet(opened, this::open);
    opened = workload;
    if (!workload.isRepeatable() && !room.isShared()) {
      claimOnlyPass();
    }
    List<Cell> cells = board.open();
    if (cells.isEmpty()) {
      return;
    }
    var survey = new Survey(workload, job.seed(), cells, room);
    var headStart = new HeadStart(cells, job.counting(), room);
    Plan plan = Plan.of(cells, survey.take(headStart), room);
    board.announce(plan);

    var passes = new ConcurrentLinkedQueue<>(plan.passes());
    Runnable lane =
        () -> {
          for (List<Cell> pass = passes.poll(); pass != null; pass = passes.poll()) {
            List<Cell> fed = pass;
            board.blaming(fed, () -> run(fed, plan, survey, headStart));
          }
          releaseIfEnded();
        };
    workers.push(Collections.nCopies(plan.lanes(), lane));
  }

  private Workload open() {
    Workload workload = job.workload().resolve(note -> listener.onNote(job, note));
    board.refuseUnfit(workload);
    board.resume(workload);
    return workload;
  }

  private void run(List<Cell> pass, Plan plan, Survey survey, HeadStart headStart) {
    if (plan.way() == Plan.Way.STREAMED) {
      new StreamedPass(board, job.counting(), plan.trace().pages()).run(pass, survey.newPass());
      return;
    }
    Cell cell = pass.get(0);
    Trace trace = survey.trace();
    DenseReplay begun = headStart.take(cell);
    int capacity = cell.size().pages(trace.pages());
    board.finish(
        cell,
        begun != null
            ? begun.follow(trace).finish()
            : DenseReplay.count(trace, cell.policy(), capacity, cell.seed(), job.counting()));
  }

  private void claimOnlyPass() {
    board.setLastTry(true);
    if (pipeIsRead) {
      throw new IllegalStateException("memory ran out, and a pipe cannot be read again");
    }
    pipeIsRead = true;
  }

  private void releaseIfEnded() {
    if (hasEnded()) {
      opened = null;
    }
  }

  public boolean hasEnded() {
    return board.hasEnded();
  }

  public List<Outcome> outcomes() {
    return board.outcomes();
  }
}
