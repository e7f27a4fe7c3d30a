package io.pagelab.simulator.internal.sweep;

import io.pagelab.simulator.internal.replay.DenseReplay;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.spi.Counting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Has the threads that would wait for a trace begin its first cells on what is read so far. It only
 * saves time: a cell that fails here is dropped, and fails again when it is run from the start.
 */
final class HeadStart {
  /** Replaying a request takes about a third as long as reading and numbering it. */
  private static final int CELLS_PER_THREAD = 3;

  /** A shorter trace is read before a thread would be of use. */
  private static final long FIRST_REQUESTS = 1 << 18;

  /** A few milliseconds' worth of requests, after which a thread sees whether to stop. */
  private static final int STEP = 1 << 16;

  /** A growing cache holds its old and its new arrays, and the reader must never run short. */
  private static final long ROOM_PER_CACHE = 4;

  private final List<Cell> cells;
  private final Counting counting;
  private final int threads;
  private final List<Thread> followers = new ArrayList<>();
  private final Map<Integer, DenseReplay> begun = new ConcurrentHashMap<>();
  private @Nullable Trace beginning;
  private volatile boolean stopped;

  HeadStart(List<Cell> all, Counting counting, Room room) {
    this.cells = cellsFor(all, room);
    this.counting = counting;
    this.threads = Math.min(room.threads() - 1, cells.size());
  }

  /** The cells that may be begun. Among other jobs no thread is idle. */
  static List<Cell> cellsFor(List<Cell> all, Room room) {
    int most = room.isShared() ? 0 : CELLS_PER_THREAD * (room.threads() - 1);
    var cells = new ArrayList<Cell>();
    for (Cell cell : all) {
      if (cells.size() < most && cell.canStartEarly()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** Hears, on the loading thread, of longer and longer beginnings of the trace. */
  void onLonger(Trace longer, long roomForCaches) {
    if (roomForCaches < ROOM_PER_CACHE * cells.size()) {
      stop(false);
    } else if (!stopped && longer.length() >= FIRST_REQUESTS) {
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
  private boolean catchUp(Cell cell, Trace seen) {
    try {
      if (!stopped && !begun.containsKey(cell.index())) {
        int capacity = cell.size().pages(seen.pages());
        begun.put(
            cell.index(), new DenseReplay(seen, cell.policy(), capacity, cell.seed(), counting));
      }
      DenseReplay replay = begun.get(cell.index());
      boolean behind = true;
      while (behind && !stopped) {
        behind = replay != null && replay.follow(seen).advance(STEP);
      }
      return true;
    } catch (RuntimeException | Error e) {
      begun.remove(cell.index());
      return false;
    }
  }

  private synchronized void publish(@Nullable Trace longer) {
    beginning = longer;
    notifyAll();
  }

  /** Waits for more of the trace; null once stopped. */
  private synchronized @Nullable Trace longerThan(@Nullable Trace seen) {
    try {
      while (!stopped && beginning == seen) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
    return stopped ? null : beginning;
  }

  boolean hasBegun(Cell cell) {
    return begun.containsKey(cell.index());
  }

  /** After {@link #stop}, hands over a cell that was begun. */
  @Nullable DenseReplay take(Cell cell) {
    return begun.remove(cell.index());
  }

  /** Stops the threads, and leaves each cell where it is or frees it. */
  void stop(boolean keepCells) {
    stopped = true;
    publish(null);
    try {
      for (Thread follower : followers) {
        follower.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    }
    if (!keepCells) {
      begun.clear();
    }
  }
}
