package io.pagelab.peers.internal;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.Workloads;

/**
 * A policy's work, counted in array accesses. Unlike its time, that does not rise when its state
 * outgrows the processor's caches. Public, as {@link CountingLoader}'s classes call it.
 */
public final class Accesses {
  private static final long SEED = 1;

  private static long count;

  private Accesses() {}

  public static void add() {
    count++;
  }

  /** Replays a generated trace from a cold start. */
  public static double perRequest(String workload, String policy, int size) {
    PolicySpec spec = PolicyRegistry.builtIn().parse(policy);
    HeldTrace trace = HeldTrace.load(Workloads.generator(workload), SEED);
    long before = count;
    trace.count(spec, size, SEED, Counting.ALL);
    return (count - before) / (double) trace.length();
  }

  /** Calls {@link #perRequest} among a loader's classes, where alone anything is counted. */
  static double perRequest(CountingLoader loader, String workload, String policy, int size) {
    try {
      return (Double)
          loader
              .loadClass(Accesses.class.getName())
              .getMethod("perRequest", String.class, String.class, int.class)
              .invoke(null, workload, policy, size);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot count the work of " + policy, e);
    }
  }
}
