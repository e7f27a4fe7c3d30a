package io.pagelab.bench.internal.measure;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JMH result to measure. A null setting leaves the benchmark's own annotation in force. */
public record JmhCell(
    KnownBenchmark benchmark,
    Map<String, String> parameters,
    @Nullable Integer threads,
    @Nullable Integer forks,
    @Nullable Integer warmups,
    @Nullable Integer iterations,
    @Nullable String time) {

  /** The policy's spec, or "". */
  public String policy() {
    return parameters.getOrDefault(benchmark.policyParameter(), "");
  }

  /** Returns this cell with other parameters and iterations. */
  public JmhCell with(Map<String, String> otherParameters, @Nullable Integer otherIterations) {
    return new JmhCell(benchmark, otherParameters, threads, forks, warmups, otherIterations, time);
  }
}
