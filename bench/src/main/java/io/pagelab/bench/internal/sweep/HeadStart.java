package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.replay.PartialReplay;
import io.pagelab.workloads.internal.dense.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Has the threads that would wait for a trace begin its first cells on what is read so far. It only
 * saves time: a cell that fails here is dropped, and fails again when it is run from the start.
 */
final class HeadStart implements TraceLoader.Listener, AutoCloseable {
  /** Replaying a request takes about a third as long as reading and numbering it. */
  private static final int CELLS_PER_THREAD = 3;

  /** A shorter trace is read before a thread would be of use. */
  private static final long FIRST_REQUESTS = 1 << 18;

  /** A growing cache holds its old and its new arrays, and the reader must never run short. */
  private static final long ROOM_PER_CACHE = 4;

  private final Scoreboard board;
  private final List<Integer> cells = new ArrayList<>();
  private final int threads;
  private final List<Thread> followers = new ArrayList<>();
  private final Map<Integer, PartialReplay> begun = new ConcurrentHashMap<>();
  private @Nullable Trace beginning;
  private volatile boolean closed;

  HeadStart(Scoreboard board, int idleThreads) {
    this.board = board;
    for (int index : board.open()) {
      if (cells.size() < (long) CELLS_PER_THREAD * idleThreads
          && board.cell(index).canStartEarly()) {
        cells.add(index);
      }
    }
    this.threads = Math.min(idleThreads, cells.size());
  }

  @Override
  public void onLonger(Trace longer, long roomForCaches) {
    if (roomForCaches < ROOM_PER_CACHE * cells.size()) {
      abandon();
    } else if (!closed && longer.length() >= FIRST_REQUESTS) {
      publish(longer);
      while (followers.size() < threads) {
        int first = followers.size();
        var follower = new Thread(() -> follow(first), "pagelab-head-start-" + first);
        follower.setDaemon(true);
        followers.add(follower);
        follower.start();
      }
    }
  }

  private void follow(int first) {
    for (Trace seen = longerThan(null); seen != null; seen = longerThan(seen)) {
      for (int i = first; i < cells.size(); i += threads) {
        if (!catchUp(cells.get(i), seen)) {
          return;
        }
      }
    }
  }

  /** Returns false if the cell failed. */
  private boolean catchUp(int index, Trace seen) {
    try {
      if (!closed && !begun.containsKey(index)) {
        CellSpec cell = board.cell(index);
        int capacity = cell.size().pages(seen.pages());
        Counting counting = board.job().counting();
        begun.put(
            index, new PartialReplay(seen, cell.policySpec(), capacity, cell.seed(), counting));
      }
      PartialReplay replay = begun.get(index);
      boolean behind = true;
      while (behind && !closed) {
        behind = replay != null && replay.step(seen);
      }
      return true;
    } catch (RuntimeException | Error e) {
      begun.remove(index);
      return false;
    }
  }

  private synchronized void publish(@Nullable Trace longer) {
    beginning = longer;
    notifyAll();
  }

  /** Waits for more of the trace; null once closed. */
  private synchronized @Nullable Trace longerThan(@Nullable Trace seen) {
    try {
      while (!closed && beginning == seen) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    return closed ? null : beginning;
  }

  /** After {@link #close}, whether a cell was begun. */
  boolean hasBegun(int index) {
    return begun.containsKey(index);
  }

  /** After {@link #close}, hands over a cell that was begun. */
  @Nullable PartialReplay take(int index) {
    return begun.remove(index);
  }

  /** Stops, and frees the caches. */
  void abandon() {
    close();
    begun.clear();
  }

  /** Stops the threads, and leaves each cell where it is. */
  @Override
  public void close() {
    closed = true;
    publish(null);
    try {
      for (Thread follower : followers) {
        follower.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    }
  }
}
