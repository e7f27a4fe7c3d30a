package io.pagelab.peers.internal;

import java.util.Objects;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One short JMH measurement, in a fork of its own whose heap is touched beforehand. */
final class Jmh {
  private Jmh() {}

  /** Whole passes over a trace: as many to warm up as to be timed. */
  static ChainedOptionsBuilder options(String benchmark, PeerTrace trace) {
    return over(benchmark, trace.file().toString())
        .warmupIterations(trace.passes())
        .measurementIterations(trace.passes());
  }

  static ChainedOptionsBuilder options(String benchmark, PeerTrace trace, String policy) {
    return withCache(options(benchmark, trace), policy, trace.size());
  }

  static ChainedOptionsBuilder options(String benchmark, String workload, String policy, int size) {
    return withCache(over(benchmark, workload), policy, size);
  }

  private static ChainedOptionsBuilder over(String benchmark, String workload) {
    return new OptionsBuilder()
        .include("\\." + benchmark + "$")
        .param("workload", workload)
        .forks(1)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static ChainedOptionsBuilder withCache(
      ChainedOptionsBuilder options, String policy, int size) {
    return options.param("policy", policy).param("size", Integer.toString(size));
  }

  static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
    }
  }

  static double score(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  /** Returns a counter or a profiler's figure, for one iteration. */
  static double mean(RunResult result, String name) {
    Result<?> metric = result.getSecondaryResults().get(name);
    return Objects.requireNonNull(metric, name).getStatistics().getMean();
  }
}
