package io.pagelab.bench.internal.measure;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.workloads.Workloads;

/**
 * A short simulated replay of a plug-in, before it runs where no watchdog may be: in a live cache,
 * or under JMH's own main method, which would wait for each cell and then exit with 0.
 */
public final class Rehearsal {
  private static final String WORKLOAD = "zipf:pages=200:requests=2000:writes=0.3";
  private static final int CAPACITY = 20;

  private Rehearsal() {}

  /** Throws if the spec names a plug-in that loops. Other faults are left for the real run. */
  public static void requireNoLoop(String policy) {
    String name = Revisions.policyName(policy);
    if (Plugins.registry().types().stream()
        .noneMatch(type -> type.name().equals(name) && Watchdog.isPlugIn(type))) {
      return;
    }
    HeldTrace trace = HeldTrace.load(Workloads.generator(WORKLOAD), 1);
    try {
      trace.count(Plugins.registry().parse(policy), CAPACITY, 1, Counting.ALL);
    } catch (RuntimeException e) {
      if (e instanceof Watchdog.Hang) {
        throw e;
      }
    }
  }
}
