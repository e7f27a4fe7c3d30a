package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.HeldTrace;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What does one request cost in a warm cache?
 *
 * <pre>java -jar benchmarks.jar CostBenchmark -p policy=lru,arc -prof gc</pre>
 *
 * <p>An operation is a request, so the score is nanoseconds, and {@code gc.alloc.rate.norm} bytes,
 * per request. The trace is made, and replayed once, before the timing; it then repeats for ever.
 * The default workloads are a hit-heavy one and a miss-heavy one.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(HeldTrace.STEP)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class CostBenchmark extends Labelled {
  private static final long SEED = 1;

  /** A generator's spec or a trace file. */
  @Param({"zipf:alpha=1.3:pages=100000:requests=1000000", "even:pages=100000:requests=1000000"})
  public String workload;

  /** How a trace file is read. */
  @Param("auto")
  public String format;

  @Param({"lru", "clock", "2q", "arc"})
  public String policy;

  @Param("10000")
  public String size;

  /** A cache that is given page numbers, as in {@code simulate}. */
  @State(Scope.Thread)
  public static class ByNumber {
    private Runnable step;

    @Setup
    public void warm(CostBenchmark cost) {
      step = cost.warmCache(false);
    }
  }

  /** A cache that looks up each key and recycles page numbers, as a live one must. */
  @State(Scope.Thread)
  public static class ByKey {
    private Runnable step;

    @Setup
    public void warm(CostBenchmark cost) {
      step = cost.warmCache(true);
    }
  }

  @Benchmark
  public void denseIds(ByNumber cache) {
    cache.step.run();
  }

  @Benchmark
  public void withKeyLookup(ByKey cache) {
    cache.step.run();
  }

  private Runnable warmCache(boolean byKey) {
    PolicySpec spec = Plugins.registry().parse(policy);
    HeldTrace trace = BenchmarkTraces.load(workload, format, SEED, spec);
    return trace.endless(spec, CacheSize.parse(size).pages(trace.pages()), SEED, byKey);
  }
}
