package io.pagelab.storage.internal.derby;

import io.pagelab.storage.spi.PoolStats;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.derby.iapi.services.jmx.ManagementService;
import org.apache.derby.iapi.services.monitor.Monitor;
import org.apache.derby.mbeans.CacheManagerMBean;
import org.apache.derby.shared.common.error.StandardException;
import org.apache.derby.shared.common.reference.Module;
import org.jspecify.annotations.Nullable;

/** The page cache's JMX bean, under Derby's own name, so that monitoring goes on working. */
final class CacheBean implements CacheManagerMBean {
  private final Supplier<PoolStats> stats;
  private final int capacity;
  private final Counter hits = new Counter(PoolStats::hits);
  private final Counter misses = new Counter(PoolStats::misses);
  private final Counter evictions = new Counter(PoolStats::evictions);
  private boolean collecting;
  private volatile @Nullable Runnable deregistration;

  CacheBean(Supplier<PoolStats> stats, int capacity) {
    this.stats = stats;
    this.capacity = capacity;
  }

  void register(String database) throws StandardException {
    if (Monitor.getSystemModule(Module.JMX) instanceof ManagementService service) {
      String name =
          "type=CacheManager,name="
              + Release.PAGE_CACHE
              + ",db="
              + service.quotePropertyValue(database);
      Object handle = service.registerMBean(this, CacheManagerMBean.class, name);
      deregistration = handle == null ? null : () -> service.unregisterMBean(handle);
    }
  }

  void deregister() {
    Runnable pending = deregistration;
    deregistration = null;
    if (pending != null) {
      pending.run();
    }
  }

  @Override
  public synchronized void setCollectAccessCounts(boolean collect) {
    hits.read();
    misses.read();
    evictions.read();
    collecting = collect;
  }

  @Override
  public synchronized boolean getCollectAccessCounts() {
    return collecting;
  }

  @Override
  public synchronized long getHitCount() {
    return hits.read();
  }

  @Override
  public synchronized long getMissCount() {
    return misses.read();
  }

  @Override
  public synchronized long getEvictionCount() {
    return evictions.read();
  }

  @Override
  public long getMaxEntries() {
    return capacity;
  }

  @Override
  public long getAllocatedEntries() {
    return getUsedEntries();
  }

  @Override
  public long getUsedEntries() {
    return stats.get().size();
  }

  /** The pool always counts; the bean shows only what happened while collection was on. */
  private final class Counter {
    private final ToLongFunction<PoolStats> source;
    private long seen;
    private long collected;

    Counter(ToLongFunction<PoolStats> source) {
      this.source = source;
    }

    long read() {
      long now = source.applyAsLong(stats.get());
      collected += collecting ? now - seen : 0;
      seen = now;
      return collected;
    }
  }
}
