package io.pagelab.storage.internal.pool;

/**
 * Sees a pool's references in the order that its policy does. It runs under the pool's lock, which
 * then every hit takes, so it must be quick, must not throw and must not call the pool.
 */
public interface PoolObserver<K> {
  /** How a page was referenced. */
  enum Event {
    HIT,
    MISS,
    CREATE
  }

  void on(Event event, K key);
}
