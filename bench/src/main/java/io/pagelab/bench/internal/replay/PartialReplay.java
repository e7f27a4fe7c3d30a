package io.pagelab.bench.internal.replay;

import io.pagelab.policies.PolicySpec;
import io.pagelab.workloads.internal.dense.Chunk;
import io.pagelab.workloads.internal.dense.Trace;

/**
 * One cache of an online policy that follows a trace while it is read. It is given longer and
 * longer beginnings of the trace, by one thread at a time. Its hits are {@link DenseReplay}'s.
 */
public final class PartialReplay {
  private static final int STEP = 1 << 16;

  private final SimulatedCache cache;
  private final Tally tally;
  private Trace known;
  private int chunkIndex;
  private int served;

  public PartialReplay(
      Trace beginning, PolicySpec policy, int capacity, long seed, Counting counting) {
    this.known = beginning;
    this.cache = new SimulatedCache(policy, capacity, seed, page -> known.key(page), null, null);
    this.tally = new Tally(cache, counting);
  }

  /** Serves some more of the requests, a few milliseconds' worth; false if none was left. */
  public boolean step(Trace beginning) {
    if (chunkIndex == beginning.chunks().size()) {
      return false;
    }
    known = beginning;
    cache.expectPages(beginning.pages());
    Chunk chunk = beginning.chunks().get(chunkIndex);
    int to = Math.min(chunk.size(), served + STEP);
    tally.replay(chunk, served, to);
    served = to;
    if (served == chunk.size()) {
      chunkIndex++;
      served = 0;
    }
    return true;
  }

  /** Serves all that is left. */
  public Tally finish(Trace whole) {
    boolean more = true;
    while (more) {
      more = step(whole);
    }
    return tally;
  }
}
