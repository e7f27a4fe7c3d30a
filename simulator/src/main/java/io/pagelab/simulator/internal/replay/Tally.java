package io.pagelab.simulator.internal.replay;

import io.pagelab.core.InputException;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Score;
import java.util.ArrayList;
import java.util.List;

/** Drives a cache and reads its score at the end of the warm-up and of each window. */
final class Tally {
  private static final int MAX_WINDOWS = 100_000;

  // Short enough that the JIT compiles the loop as a method, not only on the stack.
  static final int LONGEST_STRETCH = 2048;

  private record Counts(long requests, long hits, long writeBacks) {}

  private final SimulatedCache cache;
  private final Counting counting;
  private final List<Long> windowHits = new ArrayList<>();
  private Counts atStart = new Counts(0, 0, 0);
  private Counts atMark = atStart;
  private long nextMark;

  Tally(SimulatedCache cache, Counting counting) {
    this.cache = cache;
    this.counting = counting;
    this.nextMark = counting.warmup() > 0 ? counting.warmup() : markAfter(0);
  }

  void replay(Chunk chunk, int start, int end) {
    for (int from = start; from < end; ) {
      int stretch = Math.min(LONGEST_STRETCH, end - from);
      int to = from + (int) Math.min(stretch, nextMark - cache.position());
      cache.replay(chunk, from, to);
      from = to;
      if (cache.position() == nextMark) {
        mark();
      }
    }
  }

  private void mark() {
    Counts now = counts();
    if (now.requests == counting.warmup()) {
      atStart = now;
    } else if (windowHits.size() == MAX_WINDOWS) {
      throw new InputException("more than " + MAX_WINDOWS + " windows; take a longer window");
    } else {
      windowHits.add(now.hits - atMark.hits);
    }
    atMark = now;
    nextMark = markAfter(now.requests);
  }

  private long markAfter(long position) {
    boolean none = counting.window() == 0 || counting.window() > Long.MAX_VALUE - position;
    return none ? Long.MAX_VALUE : position + counting.window();
  }

  private Counts counts() {
    return new Counts(cache.position(), cache.position() - cache.misses, cache.writeBacks);
  }

  /** The score at the trace's end, which must lie after the warm-up. */
  Score finalScore(String checksum) {
    if (cache.position() <= counting.warmup()) {
      throw new InputException(
          cache.position() == 0
              ? "the workload has no requests"
              : "a warm-up of "
                  + counting.warmup()
                  + " requests leaves none of the "
                  + cache.position()
                  + " to count");
    }
    return score(checksum);
  }

  Score score(String checksum) {
    Counts now = counts();
    var windows = new ArrayList<>(windowHits);
    if (counting.window() > 0 && now.requests > atMark.requests) {
      windows.add(now.hits - atMark.hits);
    }
    return new Score(
        checksum,
        cache.capacity(),
        now.requests - atStart.requests,
        now.hits - atStart.hits,
        now.writeBacks - atStart.writeBacks,
        (long) cache.peakPages,
        windows);
  }
}
