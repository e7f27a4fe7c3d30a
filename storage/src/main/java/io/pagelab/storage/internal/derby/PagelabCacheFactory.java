package io.pagelab.storage.internal.derby;

import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.spi.PageCacheOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.derby.iapi.services.cache.CacheFactory;
import org.apache.derby.iapi.services.cache.CacheManager;
import org.apache.derby.iapi.services.cache.CacheableFactory;
import org.apache.derby.iapi.services.monitor.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The module that Derby finds through {@code org/apache/derby/modules.properties}. It supplies the
 * page cache if a policy is set, and leaves every other cache to Derby's own factory.
 */
public final class PagelabCacheFactory implements CacheFactory {

  private static volatile @Nullable Function<PageCacheOrder, Object> maker;

  private final CacheFactory stock = Release.LOADED.stockFactory();

  /** Called by name, since each release of Derby has its own copy of this class. */
  public static void takeOrders(Function<PageCacheOrder, Object> pageCaches) {
    maker = pageCaches;
  }

  @Override
  public CacheManager newCacheManager(
      CacheableFactory holders, String name, int initialSize, int maximumSize) {
    Function<PageCacheOrder, Object> chosen = maker;
    if (chosen != null && name.equals(Release.PAGE_CACHE)) {
      return (CacheManager) chosen.apply(new Order(stock, holders, initialSize, maximumSize));
    }
    Optional<CacheManager> ours =
        name.equals(Release.PAGE_CACHE) ? pageCache(holders, maximumSize) : Optional.empty();
    return ours.orElseGet(() -> stock.newCacheManager(holders, name, initialSize, maximumSize));
  }

  /** Part of the interface in Derby 10.1 only. */
  public CacheManager newSizedCacheManager(
      CacheableFactory holders, String name, int initialSize, long maximumBytes) {
    return (CacheManager) Release.newSizedCache(stock, holders, name, initialSize, maximumBytes);
  }

  private static Optional<CacheManager> pageCache(CacheableFactory dataFactory, int capacity) {
    ActiveCaches.moduleIsLoaded = true;
    return CacheSettings.fromProperties()
        .map(
            settings -> {
              var cache =
                  new PoolCacheManager(
                      dataFactory, settings.policy(), capacity, settings.seed(), settings.trace());
              ActiveCaches.add(dataFactory, cache);
              Monitor.logMessage(
                  String.format(
                      Locale.ROOT,
                      "Pagelab page cache: %s, %d pages, %s",
                      settings.policy(),
                      capacity,
                      Monitor.getMonitor().getServiceName(dataFactory)));
              return cache;
            });
  }

  private record Order(CacheFactory stock, Object holders, int initialPages, int pages)
      implements PageCacheOrder {
    @Override
    public Object stockCache(Object over) {
      return stock.newCacheManager(
          (CacheableFactory) over, Release.PAGE_CACHE, initialPages, pages);
    }

    @Override
    public Object poolCache(Object over, PolicySpec policy, long seed, @Nullable Path trace) {
      return new PoolCacheManager((CacheableFactory) over, policy, pages, seed, trace);
    }
  }
}
