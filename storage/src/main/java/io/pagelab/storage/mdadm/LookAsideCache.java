package io.pagelab.storage.mdadm;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.BufferPool;
import io.pagelab.storage.internal.pool.Frame;
import io.pagelab.storage.internal.pool.ReadOnly;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A cache of {@link Jbod} blocks that never touches the disks: its user looks a block up, reads it
 * on a miss and inserts it, and updates it after each write.
 *
 * <p>Each call is thread-safe; keeping the cache and the disks in step is the user's job, which
 * {@link LinearSpace} does. A bad disk, block or buffer length is an {@link
 * IllegalArgumentException}, and use after {@link #close} an {@link IllegalStateException}.
 */
public final class LookAsideCache implements AutoCloseable {
  private static final int MIN_ENTRIES = 2;
  private static final int MAX_ENTRIES = 4096;

  private final LongAdder lookups = new LongAdder();
  private final LongAdder hits = new LongAdder();
  private final @Nullable BufferPool<Long, byte[], RuntimeException> pool;
  private volatile boolean closed;

  private LookAsideCache(@Nullable BufferPool<Long, byte[], RuntimeException> pool) {
    this.pool = pool;
  }

  /**
   * Makes an empty cache.
   *
   * @param seed for a policy that makes random choices
   * @throws IllegalArgumentException unless there are 2 to 4,096 entries and the policy is online
   */
  public static LookAsideCache of(PolicySpec policy, int entries, long seed) {
    if (entries < MIN_ENTRIES || entries > MAX_ENTRIES) {
      throw new InputException(
          "the cache must have " + MIN_ENTRIES + " to " + MAX_ENTRIES + " entries, not " + entries);
    }
    return new LookAsideCache(new BufferPool<>(policy, entries, seed, new ReadOnly<>()));
  }

  /** Makes a cache that is not enabled: it holds nothing, and every lookup misses. */
  public static LookAsideCache off() {
    return new LookAsideCache(null);
  }

  /** Whether the cache can hold blocks: it is neither {@link #off} nor closed. */
  public boolean enabled() {
    return pool != null && !closed;
  }

  /** Copies a block into the buffer and returns true, if it is cached. That is a use of it. */
  public boolean lookup(int disk, int block, byte[] buffer) {
    long key = key(disk, block, buffer);
    lookups.increment();
    boolean hit = copyIfCached(key, buffer, false);
    if (hit) {
      hits.increment();
    }
    return hit;
  }

  /** Caches a block, evicting another if the cache is full; updates it if it is cached already. */
  public void insert(int disk, int block, byte[] buffer) {
    long key = key(disk, block, buffer);
    if (pool != null) {
      byte[] fresh = buffer.clone();
      Frame<Long, byte[]> frame = Objects.requireNonNull(pool.find(key, (missed, spare) -> fresh));
      if (frame.value() != fresh) {
        copy(frame.value(), buffer, true);
      }
      pool.release(frame);
    }
  }

  /** Replaces a block's content if it is cached. That is a use of it, but not a lookup. */
  public void update(int disk, int block, byte[] buffer) {
    copyIfCached(key(disk, block, buffer), buffer, true);
  }

  /** The calls of {@link #lookup} so far. */
  public long lookups() {
    return lookups.sum();
  }

  /** The lookups that found their block. */
  public long hits() {
    return hits.sum();
  }

  /**
   * Drops all blocks; the counts stay readable.
   *
   * @throws IllegalStateException if it is closed already, as the assignment asks
   */
  @Override
  public synchronized void close() {
    requireOpen();
    closed = true;
    if (pool != null) {
      pool.ageOut(key -> true);
    }
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the cache is closed");
    }
  }

  private boolean copyIfCached(long key, byte[] buffer, boolean intoCache) {
    if (pool == null) {
      return false;
    }
    Frame<Long, byte[]> frame = pool.findIfCached(key);
    if (frame != null) {
      copy(frame.value(), buffer, intoCache);
      pool.release(frame);
    }
    return frame != null;
  }

  private static void copy(byte[] entry, byte[] buffer, boolean intoCache) {
    synchronized (entry) {
      System.arraycopy(intoCache ? buffer : entry, 0, intoCache ? entry : buffer, 0, entry.length);
    }
  }

  private long key(int disk, int block, byte[] buffer) {
    requireOpen();
    if (disk < 0 || disk >= Jbod.DISKS || block < 0 || block >= Jbod.BLOCKS_PER_DISK) {
      throw new IllegalArgumentException(
          "there is no block %s on disk %s; disks are 0 to 15, blocks 0 to 255"
              .formatted(block, disk));
    }
    long key = (long) disk * Jbod.BLOCKS_PER_DISK + block;
    Jbod.GEOMETRY.check(key, buffer);
    return key;
  }
}
