package io.pagelab.bench.jmh;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.storage.spi.ReadOnlyPool;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Does the buffer pool's memory follow its capacity, and not the keys that it has seen? It loads
 * 100 million distinct keys in a heap of 128 MB, where two bytes kept for each would not fit. Read
 * the counters, taken at the end.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx128m", "-XX:+UseSerialGC"})
public class PoolMemoryBenchmark extends Labelled {
  @Param({"clock", "s3fifo"})
  public String policy;

  @Param("10000")
  public int size;

  @Param("100000000")
  public long keys;

  /** What the pool and its JVM hold after the last key. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    public long page_numbers;
    public double live_heap_mb;
    public double max_heap_mb;
  }

  @Benchmark
  public void distinctKeys(Counters counters) {
    var pool = new ReadOnlyPool(Plugins.registry().parse(policy), size, 1);
    UnaryOperator<Long> lookup = pool.lookup(key -> key);
    for (long key = 0; key < keys; key++) {
      if (lookup.apply(key) != key) {
        throw new IllegalStateException("the pool gave another page for " + key);
      }
    }
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    counters.live_heap_mb = memory.getHeapMemoryUsage().getUsed() / 0x1p20;
    counters.max_heap_mb = memory.getHeapMemoryUsage().getMax() / 0x1p20;
    counters.page_numbers = pool.stats().pageNumbers();
  }
}
