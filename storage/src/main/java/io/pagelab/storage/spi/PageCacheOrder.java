package io.pagelab.storage.spi;

import io.pagelab.policies.PolicySpec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A booting database's call for its page cache. Holders and caches are Derby's {@code
 * CacheableFactory} and {@code CacheManager}, which are other classes in each release.
 */
public interface PageCacheOrder {
  /** What makes the objects that pages are read into. */
  Object holders();

  int pages();

  /** Makes the release's own cache, over these holders or a stand-in for them. */
  Object stockCache(Object holders);

  /**
   * Makes a policy's cache, which is also a {@link PoolStats.Source}.
   *
   * @param trace where its references are recorded, if at all
   */
  Object poolCache(Object holders, PolicySpec policy, long seed, @Nullable Path trace);
}
