package io.pagelab.bench.internal.measure;

import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.replay.Counts;
import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.internal.replay.SimulatedCache;
import io.pagelab.bench.internal.replay.StreamedReplay;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.internal.dense.Chunk;
import io.pagelab.workloads.internal.dense.NextUse;
import io.pagelab.workloads.internal.dense.Trace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A warm cache under a trace that repeats, served in steps so that JMH can time one request. */
public abstract class EndlessReplay {
  /** The requests of one step, on average over a lap of the trace. */
  public static final int STEP = RequestBatch.CAPACITY;

  private long owed;

  public static EndlessReplay byNumber(Trace trace, PolicySpec policy, int capacity, long seed) {
    SimulatedCache cache =
        DenseReplay.cacheFor(trace, policy, capacity, seed, future(trace, policy));
    return new ByNumber(trace.chunks(), cache).afterOneLap(trace);
  }

  public static EndlessReplay byKey(Trace trace, PolicySpec policy, int capacity, long seed) {
    var batches = new ArrayList<RequestBatch>();
    try (RequestReader reader = trace.reader()) {
      for (var batch = new RequestBatch(); reader.read(batch); batch = new RequestBatch()) {
        batches.add(batch);
      }
    }
    var cache = new StreamedReplay(policy, capacity, seed, Counting.ALL, future(trace, policy));
    return new ByKey(batches, cache).afterOneLap(trace);
  }

  private static @Nullable NextUse future(Trace trace, PolicySpec policy) {
    return policy.type().needs(Need.FUTURE) ? NextUse.ofRepeated(trace) : null;
  }

  public final void step() {
    serve(STEP);
  }

  final EndlessReplay afterOneLap(Trace trace) {
    serve(trace.length());
    return this;
  }

  private void serve(long requests) {
    owed += requests;
    while (owed > 0) {
      owed -= serveSome();
    }
  }

  /** Serves up to a step of requests, and says how many. */
  abstract int serveSome();

  /** The score so far, the first lap included. */
  public abstract Counts counts();

  private static final class ByNumber extends EndlessReplay {
    private final List<Chunk> chunks;
    private final SimulatedCache cache;
    private int current;
    private int from;

    ByNumber(List<Chunk> chunks, SimulatedCache cache) {
      this.chunks = chunks;
      this.cache = cache;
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
    public Counts counts() {
      return cache.counts();
    }
  }

  private static final class ByKey extends EndlessReplay {
    private final List<RequestBatch> batches;
    private final StreamedReplay cache;
    private int current;

    ByKey(List<RequestBatch> batches, StreamedReplay cache) {
      this.batches = batches;
      this.cache = cache;
    }

    @Override
    int serveSome() {
      RequestBatch batch = batches.get(current);
      cache.accept(batch);
      current = (current + 1) % batches.size();
      return batch.size();
    }

    @Override
    public Counts counts() {
      return cache.tally().counts();
    }
  }
}
