package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.output.JournalException;
import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.internal.replay.Needs;
import io.pagelab.bench.internal.replay.PartialReplay;
import io.pagelab.bench.internal.replay.Tally;
import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.internal.dense.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one job from its trace's name to its cells' outcomes. */
final class JobRun {
  private final Scoreboard board;
  private final Progress progress;
  private @Nullable Workload workload;

  JobRun(Scoreboard board, Progress progress) {
    this.board = board;
    this.progress = progress;
  }

  List<Outcome> outcomes() {
    return board.outcomes();
  }

  /** Reads the trace and hands its cells to the workers; false if it needs more than its share. */
  boolean start(Workers workers, long share, int caches) {
    try {
      Workload opened = open();
      if (board.open().isEmpty()) {
        return true;
      }
      if (!opened.isRepeatable()) {
        return false;
      }
      try (var loader = new TraceLoader(opened, board, caches > 1)) {
        Trace trace = loader.loadWithin(share, caches, (beginning, room) -> {});
        if (trace != null) {
          workers.push(replays(trace, new HeadStart(board, 0)));
        }
        return trace != null;
      }
    } catch (OutOfMemoryError e) {
      return false;
    } catch (RuntimeException e) {
      failOpenCells(e);
      return true;
    }
  }

  /** Runs the job with all the memory and threads. */
  void runAlone(long budget, int threads) {
    try {
      Workload opened = open();
      if (board.open().isEmpty()) {
        return;
      }
      try (var loader = new TraceLoader(opened, board, threads > 1)) {
        if (hasNothingToShare()) {
          new Streaming(opened, loader, board, budget).run(threads);
          return;
        }
        var headStart = new HeadStart(board, threads - 1);
        Trace trace;
        try (headStart) {
          trace = loader.loadWithin(budget, 1, headStart);
        }
        if (trace == null) {
          headStart.abandon();
          progress.note(board.job().workload().name() + " is too large for the heap; streaming it");
          new Streaming(opened, loader, board, budget).run(threads);
        } else {
          var workers = new Workers(loader.cachesWithin(trace, budget, threads));
          workers.push(replays(trace, headStart));
          workers.finish();
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      failOpenCells(e);
    }
  }

  /** One cache is quicker with a key table of its own size than with the whole trace numbered. */
  private boolean hasNothingToShare() {
    return board.open().size() == 1 && board.cell(board.open().get(0)).canStartEarly();
  }

  /** Opens the workload, once, and ends the cells that are journalled or cannot run on it. */
  private Workload open() {
    if (workload == null) {
      workload = board.job().workload().resolve(progress);
      for (int index : board.open()) {
        try {
          Needs.check(board.cell(index).policySpec(), workload);
        } catch (InputException e) {
          board.fail(index, e);
        }
      }
      board.resume(workload);
    }
    return workload;
  }

  private void failOpenCells(Throwable cause) {
    if (cause instanceof JournalException full) {
      throw full;
    }
    board.failAll(board.open(), cause);
  }

  private List<Runnable> replays(Trace trace, HeadStart headStart) {
    var replay = new DenseReplay(trace);
    var tasks = new ArrayList<Runnable>();
    int early = 0;
    for (int index : board.open()) {
      // A begun cell holds memory. An offline one is slow, and at the end would leave threads idle.
      boolean goesEarly = headStart.hasBegun(index) || board.cell(index).needs(Need.FUTURE);
      int place = goesEarly ? early++ : tasks.size();
      tasks.add(place, () -> replay(replay, index, headStart.take(index)));
    }
    return tasks;
  }

  private void replay(DenseReplay replay, int index, @Nullable PartialReplay begun) {
    CellSpec cell = board.cell(index);
    int capacity = cell.size().pages(replay.trace().pages());
    Score score;
    try {
      Tally tally =
          begun != null
              ? begun.finish(replay.trace())
              : replay.run(
                  replay.newCache(cell.policySpec(), capacity, cell.seed()),
                  board.job().counting());
      score = Score.of(replay.trace().checksum(), capacity, tally);
    } catch (RuntimeException | OutOfMemoryError e) {
      board.fail(index, e);
      return;
    }
    board.finish(index, score);
  }
}
