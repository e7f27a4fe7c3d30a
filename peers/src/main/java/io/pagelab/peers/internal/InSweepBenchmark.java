package io.pagelab.peers.internal;

import io.pagelab.bench.jmh.ReplayBenchmark;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.Workloads;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Setup;

/** {@link ReplayBenchmark} in a JVM that has first run all eight policies, as a sweep's has. */
public class InSweepBenchmark extends ReplayBenchmark {
  private static final long SEED = 1;

  @Setup
  public void runAll() {
    HeldTrace trace = HeldTrace.load(Workloads.file(Path.of(workload), format), SEED);
    for (Contender one : Contender.ALL) {
      PolicySpec other = PolicyRegistry.builtIn().parse(one.ours());
      trace.count(other, Integer.parseInt(size), SEED, Counting.ALL);
    }
  }
}
