package io.pagelab.bench.jmh;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.storage.spi.ReadOnlyPool;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workloads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.UnaryOperator;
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
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * How many lookups a second does the buffer pool serve, beside Caffeine and a synchronized {@code
 * LinkedHashMap}? A lookup in the pool pins its page, counts the hit and releases the page; the two
 * maps only look up. Compare scores of one run.
 *
 * <p>By default every page is resident, and the counter {@code loads} is 0. A smaller {@code size}
 * adds misses.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(3)
public class PoolBenchmark extends Labelled {
  private static final int MAX_REQUESTS = 1 << 20;

  /** A policy for the pool, or one of the two maps. */
  @Param({"clock", "s3fifo", "sieve", "lru", "2q", "w-tinylfu", "caffeine", "linked-hash-map"})
  public String cache;

  @Param("zipf:pages=10000")
  public String workload;

  @Param("40000")
  public int size;

  private final LongAdder loads = new LongAdder();
  private Long[] keys;
  private UnaryOperator<Long> lookup;

  /** A thread's place in the requests; the threads start evenly spread. */
  @State(Scope.Thread)
  public static class Cursor {
    private int next;

    @Setup
    public void spread(PoolBenchmark shared, ThreadParams thread) {
      next = shared.keys.length / thread.getThreadCount() * thread.getThreadIndex();
    }
  }

  /** The misses of an iteration, which each thread collects from a shared count. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    private LongAdder shared;

    @Setup(Level.Iteration)
    public void attach(PoolBenchmark benchmark) {
      shared = benchmark.loads;
    }

    public long loads() {
      return shared.sumThenReset();
    }
  }

  @Setup
  public void fill() {
    keys = requests();
    lookup =
        switch (cache) {
          case "caffeine" -> caffeine();
          case "linked-hash-map" -> linkedHashMap();
          default -> new ReadOnlyPool(Plugins.registry().parse(cache), size, 1).lookup(this::load);
        };
    for (Long key : keys) {
      if (!lookup.apply(key).equals(key)) {
        throw new IllegalStateException(cache + " gave another page for " + key);
      }
    }
    loads.reset();
  }

  @Benchmark
  @Threads(1)
  public Long threads1(Cursor cursor, Counters counters) {
    return lookUp(cursor);
  }

  @Benchmark
  @Threads(2)
  public Long threads2(Cursor cursor, Counters counters) {
    return lookUp(cursor);
  }

  @Benchmark
  @Threads(20)
  public Long threads20(Cursor cursor, Counters counters) {
    return lookUp(cursor);
  }

  private Long lookUp(Cursor cursor) {
    int at = cursor.next;
    cursor.next = at + 1 == keys.length ? 0 : at + 1;
    return lookup.apply(keys[at]);
  }

  private Long load(Long key) {
    loads.increment();
    return key;
  }

  private UnaryOperator<Long> caffeine() {
    Cache<Long, Long> caffeine = Caffeine.newBuilder().maximumSize(size).build();
    return key -> {
      Long value = caffeine.getIfPresent(key);
      return value == null ? Objects.requireNonNull(caffeine.get(key, this::load)) : value;
    };
  }

  private UnaryOperator<Long> linkedHashMap() {
    int capacity = size;
    Map<Long, Long> map =
        Collections.synchronizedMap(
            new LinkedHashMap<>(16, 0.75f, true) {
              @Override
              protected boolean removeEldestEntry(Map.Entry<Long, Long> eldest) {
                return size() > capacity;
              }
            });
    return key -> {
      Long value = map.get(key);
      return value == null ? map.computeIfAbsent(key, this::load) : value;
    };
  }

  /** Boxes each key once, outside the timed region. */
  private Long[] requests() {
    var boxes = new HashMap<Long, Long>();
    var all = new ArrayList<Long>();
    var batch = new RequestBatch();
    try (RequestReader reader = Workloads.generator(workload).open(1)) {
      while (all.size() < MAX_REQUESTS && reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          all.add(boxes.computeIfAbsent(batch.key(i), key -> key));
        }
      }
    }
    return all.toArray(new Long[0]);
  }
}
