package io.pagelab.peers.internal;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.jmh.ReplayBenchmark;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import org.openjdk.jmh.annotations.Setup;

/** {@link ReplayBenchmark} in a JVM that has first run all eight policies, as a sweep's has. */
public class InSweepBenchmark extends ReplayBenchmark {
  private static final long SEED = 1;

  @Setup
  public void runAll() {
    for (Contender one : Contender.ALL) {
      PolicySpec other = PolicyRegistry.builtIn().parse(one.ours());
      DenseReplay trace = BenchmarkTraces.load(workload, format, SEED, other);
      trace.run(trace.newCache(other, Integer.parseInt(size), SEED), Counting.ALL);
    }
  }
}
