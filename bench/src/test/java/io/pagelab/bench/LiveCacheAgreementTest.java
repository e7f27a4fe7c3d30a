package io.pagelab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Score;
import io.pagelab.storage.BlockCache;
import io.pagelab.storage.CacheStats;
import io.pagelab.storage.MemoryDevice;
import io.pagelab.storage.WriteMode;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On one thread, a block cache over the buffer pool counts what the simulator does. */
class LiveCacheAgreementTest {
  private static final long SEED = 5;

  static Stream<PolicySpec> onlinePolicies() {
    PolicyRegistry registry = PolicyRegistry.builtIn();
    return registry.types().stream()
        .filter(type -> !type.needs(Need.FUTURE) && !type.needs(Need.HINTS))
        .map(type -> registry.parse(type.name()));
  }

  @ParameterizedTest
  @MethodSource("onlinePolicies")
  void sameHitsAndWriteBacks(PolicySpec policy) throws IOException {
    for (String pattern : List.of("zipf:pages=1000", "mixed:local=40")) {
      Workload workload = Workloads.generator(pattern + ":requests=6000:writes=0.3");
      var replay = HeldTrace.load(workload, SEED);
      for (int size : new int[] {1, 3, 10, 64}) {
        Score simulated = replay.count(policy, size, SEED, Counting.ALL);
        assertThat(live(workload, policy, size))
            .as("%s at %d", pattern, size)
            .isEqualTo(List.of(simulated.requests(), simulated.hits(), simulated.writeBacks()));
      }
    }
  }

  private static List<Long> live(Workload workload, PolicySpec policy, int size)
      throws IOException {
    var batch = new RequestBatch();
    byte[] buffer = new byte[1];
    try (RequestReader reader = workload.open(SEED);
        var cache =
            BlockCache.over(new MemoryDevice(1, 1001), policy, size, WriteMode.WRITE_BACK, SEED)) {
      while (reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          if (batch.isWrite(i)) {
            cache.write(batch.key(i), buffer);
          } else {
            cache.read(batch.key(i), buffer);
          }
        }
      }
      CacheStats stats = cache.stats();
      return List.of(stats.hits() + stats.misses(), stats.hits(), stats.writeBacks());
    }
  }
}
