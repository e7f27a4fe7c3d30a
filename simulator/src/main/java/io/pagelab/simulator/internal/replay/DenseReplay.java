package io.pagelab.simulator.internal.replay;

import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.policies.StateView;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.internal.trace.NextUse;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Replay;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.Watchdog;

/**
 * The fast path: one cache over a numbered trace, which any number of them may share. An online
 * policy's can also follow a trace that is still being read, on one thread at a time.
 */
public final class DenseReplay implements Replay {
  private final SimulatedCache cache;
  private final Tally tally;
  private Trace trace;
  private int chunkIndex;
  private int served;

  public DenseReplay(Trace trace, PolicySpec policy, int capacity, long seed, Counting counting) {
    this.trace = trace;
    NextUse future = policy.type().needs(Need.FUTURE) ? trace.future() : null;
    this.cache = new SimulatedCache(policy, capacity, seed, this::key, future, null);
    this.tally = new Tally(cache, counting);
  }

  /** Replays a whole trace from a cold start, under the watchdog. */
  public static Score count(
      Trace trace, PolicySpec policy, int capacity, long seed, Counting counting) {
    if (policy.type().needs(Need.FUTURE)) {
      trace.future(); // However long this takes, it is not the policy that stands still.
    }
    DenseReplay replay =
        Watchdog.make(policy, () -> new DenseReplay(trace, policy, capacity, seed, counting));
    return Watchdog.watch(policy, replay::position, replay::finish);
  }

  private long key(int page) {
    return trace.key(page);
  }

  /** Goes on in a longer beginning of the same trace, or in the whole of it. */
  public DenseReplay follow(Trace longer) {
    trace = longer;
    return this;
  }

  @Override
  public boolean advance(long requests) {
    cache.expectPages(trace.pages());
    long left = requests;
    while (left > 0 && chunkIndex < trace.chunks().size()) {
      Chunk chunk = trace.chunks().get(chunkIndex);
      int count = (int) Math.min(left, chunk.size() - served);
      tally.replay(chunk, served, served + count);
      left -= count;
      served += count;
      if (served == chunk.size()) {
        chunkIndex++;
        served = 0;
      }
    }
    return left < requests;
  }

  /** Serves all that is left. */
  public Score finish() {
    advance(Long.MAX_VALUE);
    return tally.finalScore(trace.checksum());
  }

  @Override
  public long position() {
    return cache.requestInHand();
  }

  @Override
  public int latestRequest() {
    return cache.latestRequest();
  }

  @Override
  public Score score() {
    return tally.score(trace.checksum());
  }

  @Override
  public boolean isResident(int page) {
    return cache.isResident(page);
  }

  @Override
  public void describe(StateView view) {
    cache.describe(view);
  }
}
