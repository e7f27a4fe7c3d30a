package io.pagelab.bench.jmh;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.storage.BlockCache;
import io.pagelab.storage.BlockDevice;
import io.pagelab.storage.WriteMode;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters of the ThreadOS test, whatever the device. */
@State(Scope.Benchmark)
public abstract class BlockCacheState extends Seeded {
  /** A generator of at least 2,000 requests over at most 1,000 pages. */
  @Param({"even", "localized", "mixed:order=index", "adversary:pages=1000"})
  public String workload;

  /** {@code off}, or {@code on} for a write-back cache. */
  @Param({"off", "on"})
  public String cache;

  @Param("enhanced-second-chance")
  public String policy;

  @Param("10")
  public int size;

  final BlockCache cacheOver(BlockDevice device, long seed) {
    return switch (cache) {
      case "off" -> BlockCache.off(device);
      case "on" ->
          BlockCache.over(
              device, Plugins.registry().parse(policy), size, WriteMode.WRITE_BACK, seed);
      default -> throw Suggestions.unknown("value of cache", cache, List.of("off", "on"));
    };
  }
}
