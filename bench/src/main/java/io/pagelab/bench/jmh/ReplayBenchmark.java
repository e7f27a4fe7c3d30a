package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Replay;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.Watchdog;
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
  private HeldTrace trace;
  private int capacity;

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
    trace = BenchmarkTraces.load(workload, format, SEED, spec);
    capacity = CacheSize.parse(size).pages(trace.pages());
    if (Watchdog.isPlugIn(spec.type())) {
      // The timed replays are not watched.
      trace.count(spec, capacity, SEED, Counting.ALL);
    }
  }

  @Benchmark
  public void replay(Work work) {
    Replay replay = trace.replay(spec, capacity, SEED);
    replay.advance(trace.length());
    Score counts = replay.score();
    work.requests = counts.requests();
    work.pages = trace.pages();
    work.missed = counts.misses();
  }
}
