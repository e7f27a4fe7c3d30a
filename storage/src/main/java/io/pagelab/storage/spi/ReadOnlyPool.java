package io.pagelab.storage.spi;

import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.BufferPool;
import io.pagelab.storage.internal.pool.Frame;
import io.pagelab.storage.internal.pool.Loader;
import io.pagelab.storage.internal.pool.ReadOnly;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The buffer pool on its own, over pages that are never written. Thread-safe. */
public final class ReadOnlyPool {
  private final BufferPool<Long, Long, RuntimeException> pool;

  public ReadOnlyPool(PolicySpec policy, int capacity, long seed) {
    pool = new BufferPool<>(policy, capacity, seed, new ReadOnly<>());
  }

  /**
   * Returns what pins a key's page, has it loaded on a miss, and releases it. It holds the pool
   * itself, since a hit is so short that one more layer would show in a benchmark.
   */
  public UnaryOperator<Long> lookup(UnaryOperator<Long> load) {
    BufferPool<Long, Long, RuntimeException> pages = pool;
    Loader<Long, Long, RuntimeException> loader = (key, spare) -> load.apply(key);
    return key -> {
      Frame<Long, Long> frame = Objects.requireNonNull(pages.find(key, loader));
      Long value = frame.value();
      pages.release(frame);
      return value;
    };
  }

  public PoolStats stats() {
    return pool.stats();
  }
}
