package io.pagelab.storage;

import io.pagelab.storage.spi.PoolStats;
import java.time.Duration;

/** The counts of a {@link BlockCache} since it was made. Immutable. */
public final class CacheStats {
  private final PoolStats pool;
  private final long bypasses;
  private final long writeBacks;
  private final MeteredDevice.Usage device;

  CacheStats(PoolStats pool, long bypasses, long writeBacks, MeteredDevice.Usage device) {
    this.pool = pool;
    this.bypasses = bypasses;
    this.writeBacks = writeBacks;
    this.device = device;
  }

  /** Reads and writes of a block that was cached, or that another thread was just loading. */
  public long hits() {
    return pool.hits();
  }

  /** All other reads and writes; with the cache off, all of them. */
  public long misses() {
    return pool.misses() + bypasses;
  }

  /** Dirty blocks written to the device, on eviction or on a sync. */
  public long writeBacks() {
    return writeBacks;
  }

  /** Blocks read from the device. */
  public long deviceReads() {
    return device.reads();
  }

  /** Blocks written to the device, for any reason. */
  public long deviceWrites() {
    return device.writes();
  }

  /** The device's modelled time, or else the real time of all calls to it, added over threads. */
  public Duration deviceTime() {
    return device.time();
  }

  /** Whether {@link #deviceTime} comes from the device's model and not from a clock. */
  public boolean isDeviceTimeModelled() {
    return device.modelled();
  }

  /** The blocks now cached. */
  public int size() {
    return pool.size();
  }

  @Override
  public String toString() {
    return hits()
        + " hits, "
        + misses()
        + " misses, "
        + writeBacks
        + " write-backs, "
        + deviceTime().toMillis()
        + (isDeviceTimeModelled() ? " ms of modelled device time" : " ms of device time");
  }
}
