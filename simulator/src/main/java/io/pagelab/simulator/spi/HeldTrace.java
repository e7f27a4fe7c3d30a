package io.pagelab.simulator.spi;

import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.internal.replay.DenseReplay;
import io.pagelab.simulator.internal.replay.EndlessReplay;
import io.pagelab.simulator.internal.replay.Needs;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.internal.trace.TraceBuilder;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;

/** A trace in memory, its pages numbered from 0, for replays outside a sweep. */
public final class HeldTrace {
  /** The requests that each run of {@link #endless} serves, on average over a lap. */
  public static final int STEP = EndlessReplay.STEP;

  private final Trace trace;

  private HeldTrace(Trace trace) {
    this.trace = trace;
  }

  public static HeldTrace load(Workload workload, long seed) {
    return read(workload.open(seed), workload.hasHints(), Long.MAX_VALUE);
  }

  /** Reads until it has more than {@code enough} requests, or they end, and closes the reader. */
  public static HeldTrace read(RequestReader reader, boolean hinted, long enough) {
    var builder = new TraceBuilder(hinted);
    try (reader) {
      for (var batch = new RequestBatch(); builder.length() <= enough && reader.read(batch); ) {
        builder.add(batch);
      }
    }
    return new HeldTrace(builder.build());
  }

  /** Refuses a policy that needs more than the workload gives. */
  public static void requireFit(PolicySpec policy, Workload workload) {
    Needs.check(policy, workload);
  }

  public long length() {
    return trace.length();
  }

  public int pages() {
    return trace.pages();
  }

  public long key(int page) {
    return trace.key(page);
  }

  public boolean isNamed(int page) {
    return trace.isNamed(page);
  }

  /** Replays the whole trace from a cold start, as a sweep does. */
  public Score count(PolicySpec policy, int capacity, long seed, Counting counting) {
    return DenseReplay.count(trace, policy, capacity, seed, counting);
  }

  /** Makes an empty cache. No {@link Watchdog} is at work here, so that none is in a timing. */
  public Replay replay(PolicySpec policy, int capacity, long seed) {
    return new DenseReplay(trace, policy, capacity, seed, Counting.ALL);
  }

  /**
   * Returns a step of a warm cache under the trace, which repeats for ever.
   *
   * @param byKey whether the cache looks up each key and recycles page numbers, as a live one must
   */
  public Runnable endless(PolicySpec policy, int capacity, long seed, boolean byKey) {
    return EndlessReplay.afterOneLap(trace, policy, capacity, seed, byKey);
  }

  /** Adds up the numbered requests: the plain pass that no replay can beat. */
  public int scan() {
    int sum = 0;
    for (Chunk chunk : trace.chunks()) {
      int[] requests = chunk.requests();
      for (int i = 0; i < chunk.size(); i++) {
        sum += requests[i];
      }
    }
    return sum;
  }
}
