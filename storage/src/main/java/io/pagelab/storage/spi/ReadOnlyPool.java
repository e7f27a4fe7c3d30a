package io.pagelab.storage.spi;

import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.BufferPool;
import io.pagelab.storage.internal.pool.Frame;
import io.pagelab.storage.internal.pool.Loader;
import io.pagelab.storage.internal.pool.ReadOnly;
import java.util.Objects;
import java.util.function.Function;

/** The buffer pool on its own, over pages that are never written. Thread-safe. */
public final class ReadOnlyPool<V> {
  private final BufferPool<Long, V, RuntimeException> pool;
  private final Loader<Long, V, RuntimeException> loader;

  /** Makes an empty pool, in which {@code load} gives the value of a missed key. */
  public ReadOnlyPool(PolicySpec policy, int capacity, long seed, Function<Long, V> load) {
    pool = new BufferPool<>(policy, capacity, seed, new ReadOnly<>());
    loader = (key, spare) -> load.apply(key);
  }

  /** Pins a page, loading it on a miss, and releases it again. */
  public V get(Long key) {
    Frame<Long, V> frame = Objects.requireNonNull(pool.find(key, loader));
    V value = frame.value();
    pool.release(frame);
    return value;
  }

  public PoolStats stats() {
    return pool.stats();
  }
}
