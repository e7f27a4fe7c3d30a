package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.threados.BlockPattern;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.storage.BlockCache;
import io.pagelab.storage.CacheStats;
import io.pagelab.storage.ThreadOsDisk;
import java.io.IOException;
import java.util.List;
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
import org.openjdk.jmh.infra.IterationParams;

/**
 * How much of the ThreadOS disk's time does a block cache save? Each iteration is one seed: 1,000
 * writes and then 1,000 reads, from a cold cache.
 *
 * <p>Read the counters, which hold modelled time; JMH prints their sum over the iterations. The
 * score is the real time, which includes the disk's only with {@code -p clock=sleep}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 20)
@Fork(1)
public class ThreadOsBenchmark extends BlockCacheState {
  /** {@code virtual}, or {@code sleep} for real sleeps, up to two minutes an iteration. */
  @Param("virtual")
  public String clock;

  private BlockPattern pattern;
  private BlockCache blocks;

  /** One iteration's counts. As in the reports, the last sync is in none but its own. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    public long hits;
    public long misses;
    public long write_backs;
    public double modelled_ms_per_write;
    public double modelled_ms_per_read;
    public double modelled_ms_per_op;
    public long modelled_sync_ms;
  }

  @Setup(Level.Iteration)
  public void startCold(IterationParams iteration) {
    long seed = nextSeed(iteration);
    ThreadOsDisk disk =
        switch (clock) {
          case "virtual" -> ThreadOsDisk.virtual();
          case "sleep" -> ThreadOsDisk.sleeping();
          default -> throw Suggestions.unknown("clock", clock, List.of("virtual", "sleep"));
        };
    pattern = new BlockPattern(workload, seed, disk.blockSize());
    blocks = cacheOver(disk, seed);
  }

  @Benchmark
  public void writeThenRead(Counters counters) throws IOException {
    pattern.write(blocks);
    long afterWrites = blocks.stats().deviceTime().toMillis();
    pattern.read(blocks);
    CacheStats stats = blocks.stats();
    long afterReads = stats.deviceTime().toMillis();
    blocks.close();
    double operations = BlockPattern.OPERATIONS;
    counters.hits = stats.hits();
    counters.misses = stats.misses();
    counters.write_backs = stats.writeBacks();
    counters.modelled_ms_per_write = afterWrites / operations;
    counters.modelled_ms_per_read = (afterReads - afterWrites) / operations;
    counters.modelled_ms_per_op = afterReads / (2 * operations);
    counters.modelled_sync_ms = blocks.stats().deviceTime().toMillis() - afterReads;
  }
}
