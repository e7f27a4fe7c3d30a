package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;

/**
 * What share of a workload's requests does a policy hit, from a cold start?
 *
 * <pre>java -jar benchmarks.jar HitRatio -p policy=lru,2q -p size=80,160 -rf json</pre>
 *
 * <p>An iteration is one seed. Read the counters, not the time: JMH prints their sums over all
 * seeds, and {@code report} takes each seed from the raw data. Counts do not depend on the JVM's
 * state, so one fork is enough.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 10)
@Fork(1)
public class HitRatioBenchmark extends Seeded {
  /** A generator's spec or a trace file. */
  @Param("queries")
  public String workload;

  /** How a trace file is read. */
  @Param("auto")
  public String format;

  @Param({"clock", "lru", "2q", "opt"})
  public String policy;

  @Param({"80", "160"})
  public String size;

  /** The first requests, which are not counted. */
  @Param("0")
  public long warmup;

  private PolicySpec spec;
  private HeldTrace trace;
  private int capacity;
  private long seed;

  /** One seed's score. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Score {
    public long hits;
    public long misses;
    public long write_backs;

    /** The size in pages, however it was given. */
    public long pages;

    /** The most pages held at once; above {@code pages} where a policy grows. */
    public long peak_pages;

    /** 1 if the replay ended before its policy first learnt from it. */
    public long untrained;
  }

  @Setup(Level.Iteration)
  public void loadTrace(BenchmarkParams benchmark, IterationParams iteration) {
    if (benchmark.getMode() != Mode.SingleShotTime
        || benchmark.getThreads() != 1
        || iteration.getBatchSize() != 1) {
      throw new IllegalStateException(
          "a cold start is measured once an iteration: use mode ss, one thread and no batches");
    }
    seed = nextSeed(iteration);
    spec = Plugins.registry().parse(policy);
    trace = BenchmarkTraces.load(workload, format, seed, spec);
    capacity = CacheSize.parse(size).pages(trace.pages());
  }

  @Benchmark
  public void replay(Score score) {
    var counting = new Counting(warmup, 0);
    var counts = trace.count(spec, capacity, seed, counting);
    score.hits = counts.hits();
    score.misses = counts.misses();
    score.write_backs = counts.writeBacks();
    score.pages = capacity;
    score.peak_pages = Objects.requireNonNull(counts.peakPages());
    score.untrained = counting.endsUntrained(spec, capacity, counts.requests()) ? 1 : 0;
  }
}
