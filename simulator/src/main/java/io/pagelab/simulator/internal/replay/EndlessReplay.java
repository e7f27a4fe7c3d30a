package io.pagelab.simulator.internal.replay;

import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.internal.trace.NextUse;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.util.ArrayList;
import java.util.List;

/** A warm cache under a trace that repeats, served in steps so that JMH can time one request. */
public abstract class EndlessReplay implements Runnable {
  /** The requests of one step, on average over a lap of the trace. */
  public static final int STEP = RequestBatch.CAPACITY;

  private long owed;

  public static Runnable afterOneLap(
      Trace trace, PolicySpec policy, int capacity, long seed, boolean byKey) {
    NextUse future = policy.type().needs(Need.FUTURE) ? NextUse.ofRepeated(trace) : null;
    EndlessReplay replay =
        byKey
            ? new ByKey(
                trace,
                Watchdog.make(
                    policy, () -> new StreamedReplay(policy, capacity, seed, Counting.ALL, future)))
            : new ByNumber(
                trace,
                Watchdog.make(
                    policy,
                    () -> new SimulatedCache(policy, capacity, seed, trace::key, future, null)));
    return Watchdog.watch(policy, replay::position, () -> replay.serve(trace.length()));
  }

  @Override
  public final void run() {
    serve(STEP);
  }

  private EndlessReplay serve(long requests) {
    owed += requests;
    while (owed > 0) {
      owed -= serveSome();
    }
    return this;
  }

  /** Serves up to a step of requests, and says how many. */
  abstract int serveSome();

  abstract long position();

  private static final class ByNumber extends EndlessReplay {
    private final List<Chunk> chunks;
    private final SimulatedCache cache;
    private int current;
    private int from;

    ByNumber(Trace trace, SimulatedCache cache) {
      this.chunks = trace.chunks();
      this.cache = cache;
      cache.expectPages(trace.pages());
    }

    @Override
    int serveSome() {
      Chunk chunk = chunks.get(current);
      int count = Math.min(STEP, chunk.size() - from);
      cache.replay(chunk, from, from + count);
      from += count;
      if (from == chunk.size()) {
        from = 0;
        current = (current + 1) % chunks.size();
      }
      return count;
    }

    @Override
    long position() {
      return cache.requestInHand();
    }
  }

  private static final class ByKey extends EndlessReplay {
    private final List<RequestBatch> batches = new ArrayList<>();
    private final StreamedReplay cache;
    private int current;

    ByKey(Trace trace, StreamedReplay cache) {
      this.cache = cache;
      try (RequestReader reader = trace.reader()) {
        for (var batch = new RequestBatch(); reader.read(batch); batch = new RequestBatch()) {
          batches.add(batch);
        }
      }
    }

    @Override
    int serveSome() {
      RequestBatch batch = batches.get(current);
      cache.accept(batch);
      current = (current + 1) % batches.size();
      return batch.size();
    }

    @Override
    long position() {
      return cache.position();
    }
  }
}
