package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.replay.Counts;
import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.internal.sweep.CacheSize;
import io.pagelab.policies.PolicySpec;
import io.pagelab.workloads.internal.dense.Trace;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How long does one cell of a sweep take: making an empty cache, and replaying a numbered trace?
 *
 * <pre>java -jar benchmarks.jar ReplayBenchmark -p workload=my.trace -p size=10% -prof gc</pre>
 *
 * <p>An operation is the whole trace. Its allocation is the cache's whole state.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(3)
public class ReplayBenchmark extends Labelled {
  private static final long SEED = 1;

  /** A generator's spec or a trace file. */
  @Param("zipf:pages=1000000:requests=5000000")
  public String workload;

  /** How a trace file is read. */
  @Param("auto")
  public String format;

  @Param({"lru", "arc"})
  public String policy;

  @Param("10%")
  public String size;

  private PolicySpec spec;
  private DenseReplay replay;

  /** What the time is for. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Work {
    public long requests;
    public long pages;
    public long missed;
  }

  @Setup
  public void load() {
    spec = Plugins.registry().parse(policy);
    replay = BenchmarkTraces.load(workload, format, SEED, spec);
  }

  @Benchmark
  public void replay(Work work) {
    Trace trace = replay.trace();
    int capacity = CacheSize.parse(size).pages(trace.pages());
    Counts counts = replay.run(replay.newCache(spec, capacity, SEED), Counting.ALL).counts();
    work.requests = counts.requests();
    work.pages = trace.pages();
    work.missed = counts.misses();
  }
}
