package io.pagelab.peers.internal;

import com.github.benmanes.caffeine.cache.simulator.policy.AccessEvent;
import com.github.benmanes.caffeine.cache.simulator.policy.Policy;
import com.github.benmanes.caffeine.cache.simulator.policy.adaptive.ArcPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.irr.LirsPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.linked.LinkedPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.linked.LinkedPolicy.EvictionPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.linked.SievePolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.sketch.WindowTinyLfuPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.two_queue.S3FifoPolicy;
import com.github.benmanes.caffeine.cache.simulator.policy.two_queue.TwoQueuePolicy;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * {@code ReplayBenchmark} for a policy of Caffeine's simulator. The policy is called directly with
 * keys from an array, so the simulator's readers and queues cost it nothing.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CaffeineBenchmark {
  /** An uncompressed oracleGeneral file. */
  @Param("")
  public String workload;

  @Param("lru")
  public String policy;

  @Param("100000")
  public int size;

  private long[] keys;
  private Config config;

  /** What the time is for. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Work {
    public long missed;
  }

  @Setup
  public void load() {
    Workload trace = Workloads.file(Path.of(workload), "oracleGeneral");
    keys = new long[Math.toIntExact(trace.length(0).orElseThrow())];
    int filled = 0;
    try (RequestReader reader = trace.open(0)) {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        for (int i = 0; i < batch.size(); i++) {
          keys[filled++] = batch.key(i);
        }
      }
    }
    config =
        ConfigFactory.parseMap(
                Map.of(
                    "maximum-size",
                    size,
                    "admission",
                    List.of("Always"),
                    "two-queue.percent-in",
                    0.25))
            .withFallback(ConfigFactory.load().getConfig("caffeine.simulator"));
  }

  @Benchmark
  public void replay(Work work) {
    Policy cache = newCache();
    if (cache instanceof Policy.KeyOnlyPolicy byKey) {
      for (long key : keys) {
        byKey.record(key);
      }
    } else {
      for (long key : keys) {
        cache.record(AccessEvent.forKey(key));
      }
    }
    work.missed = cache.stats().missCount();
  }

  private Policy newCache() {
    return switch (policy) {
      case "lru" -> only(LinkedPolicy.policies(config, Set.of(), EvictionPolicy.LRU));
      case "clock" -> only(LinkedPolicy.policies(config, Set.of(), EvictionPolicy.CLOCK));
      case "sieve" -> new SievePolicy(config);
      case "2q" -> new TwoQueuePolicy(config);
      case "arc" -> new ArcPolicy(config);
      case "lirs" -> new LirsPolicy(config);
      case "s3fifo" -> new S3FifoPolicy(config);
      case "w-tinylfu" -> only(WindowTinyLfuPolicy.policies(config));
      default -> throw new IllegalArgumentException("no counterpart of " + policy);
    };
  }

  private static Policy only(Set<Policy> policies) {
    return policies.iterator().next();
  }
}
