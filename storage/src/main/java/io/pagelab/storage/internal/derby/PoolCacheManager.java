package io.pagelab.storage.internal.derby;

import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.AlreadyCachedException;
import io.pagelab.storage.internal.pool.BufferPool;
import io.pagelab.storage.internal.pool.Frame;
import io.pagelab.storage.internal.pool.Loader;
import io.pagelab.storage.spi.PoolStats;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.apache.derby.iapi.services.cache.CacheManager;
import org.apache.derby.iapi.services.cache.Cacheable;
import org.apache.derby.iapi.services.cache.CacheableFactory;
import org.apache.derby.iapi.services.daemon.DaemonService;
import org.apache.derby.iapi.services.monitor.Monitor;
import org.apache.derby.iapi.util.Matchable;
import org.apache.derby.shared.common.error.StandardException;
import org.jspecify.annotations.Nullable;

/**
 * Derby's page cache on a {@link BufferPool}: what Derby calls keeping a page is a pin.
 *
 * <p>Derby takes anything thrown while it fetches a row's page to mean that the row is gone, and
 * answers the query without it. So a find fails only if its own page cannot be had.
 */
public final class PoolCacheManager implements CacheManager, PoolStats.Source {
  // Ten seconds in all. The reopening thread may need a monitor that the waiting one holds.
  private static final int MOST_TRIES = 1000;
  private static final long PAUSE_NANOS = 10_000_000;

  private final Object store;
  private final Holders holders;
  private final PolicySpec policy;
  private final int capacity;
  private final @Nullable Recorder recorder;
  private final BufferPool<Object, Cacheable, StandardException> pool;
  private final Loader<Object, Cacheable, StandardException> reader;
  private final Cleaner cleaner;
  private volatile @Nullable CacheBean bean;
  private volatile @Nullable String failure;

  /**
   * Makes an empty cache.
   *
   * @param trace where its references are recorded, if at all
   */
  public PoolCacheManager(
      CacheableFactory store, PolicySpec policy, int capacity, long seed, @Nullable Path trace) {
    this.store = store;
    this.policy = policy;
    this.capacity = capacity;
    holders = new Holders(store, this);
    recorder = trace == null ? null : new Recorder();
    cleaner = new Cleaner(this::tidy, this::policyFailed);
    pool = new BufferPool<>(policy, capacity, seed, new Pages(recorder), recorder, cleaner);
    reader = (key, spare) -> loaded(holders.next(spare).setIdentity(key));
    // Last, so that a policy which refuses to start leaves no file behind.
    if (recorder != null && trace != null) {
      recorder.start(trace);
    }
  }

  public PolicySpec policy() {
    return policy;
  }

  private void policyFailed(Throwable cause) {
    failure = "the policy " + policy + " failed, and FIFO has taken its place: " + cause;
    Monitor.logMessage("Pagelab page cache: " + failure);
  }

  /** Returns the counts; once the policy has failed they are not its own, and are refused. */
  @Override
  public PoolStats stats() {
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
    return pool.stats();
  }

  @Override
  public @Nullable Cacheable find(Object key) throws StandardException {
    Cacheable page;
    try {
      page = page(findDespiteInterrupts(key));
    } catch (Throwable e) {
      cannotSupply(key, e);
      throw e;
    }
    if (page == null) {
      cannotSupply(key, null);
    }
    return page;
  }

  /**
   * While one thread reopens a file after an interrupt, Derby fails others' reads of its allocation
   * page, to try again. But FileContainer.newPage tries again with a blank one, which empties the
   * table. So the read is tried again here.
   */
  private @Nullable Frame<Object, Cacheable> findDespiteInterrupts(Object key)
      throws StandardException {
    for (int tries = 1; ; tries++) {
      try {
        return pool.find(key, reader);
      } catch (Throwable e) {
        if (!Release.LOADED.meansTryAgain(e) || tries == MOST_TRIES) {
          throw e;
        }
        pause();
      }
    }
  }

  private static void pause() {
    boolean interrupted = Thread.interrupted();
    LockSupport.parkNanos(PAUSE_NANOS);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void cannotSupply(Object key, @Nullable Throwable cause) {
    // Recovery asks for pages that it expects to be missing.
    if (cleaner.isStarted() && Release.LOADED.stopRequester(store, cause)) {
      String reason = cause == null ? "the database is shut down" : cause.toString();
      Monitor.logMessage("Pagelab page cache: cannot supply " + key + ": " + reason);
    }
  }

  @Override
  public @Nullable Cacheable findCached(Object key) throws StandardException {
    return page(pool.findIfCached(key));
  }

  @Override
  public @Nullable Cacheable create(Object key, Object parameter) throws StandardException {
    try {
      return page(
          pool.create(
              key, (same, spare) -> loaded(holders.next(spare).createIdentity(key, parameter))));
    } catch (AlreadyCachedException e) {
      throw Release.<StandardException>raise(Release.LOADED.alreadyCached(key));
    }
  }

  @Override
  public void release(Cacheable page) {
    if (recorder != null) {
      recorder.released(page);
    }
    pool.release(pool.pinnedFrame(page.getIdentity()));
  }

  @Override
  public void remove(Cacheable page) throws StandardException {
    pool.remove(pool.pinnedFrame(page.getIdentity()));
  }

  @Override
  public void cleanAll() throws StandardException {
    clean(null);
  }

  @Override
  public void clean(@Nullable Matchable keys) throws StandardException {
    pool.cleanAll(matching(keys));
  }

  @Override
  public void ageOut() {
    pool.ageOut(matching(null));
  }

  /**
   * Derby discards all pages only as it marks the database corrupt, after which it writes none.
   * They stay all the same: a query that is still running would read a stale page in a dirty one's
   * place.
   */
  @Override
  public boolean discard(@Nullable Matchable keys) {
    if (keys == null) {
      holders.layIn(pool.values().stream().filter(Cacheable::isDirty).count());
      return false;
    }
    return pool.discard(keys::match);
  }

  @Override
  public Collection<Cacheable> values() {
    return pool.values();
  }

  @Override
  public void useDaemonService(DaemonService daemon) {
    cleaner.start(daemon, store);
  }

  @Override
  public void registerMBean(String database) throws StandardException {
    var made = new CacheBean(pool::stats, capacity);
    made.register(database);
    bean = made;
  }

  @Override
  public void deregisterMBean() {
    CacheBean registered = bean;
    if (registered != null) {
      registered.deregister();
    }
  }

  @Override
  public void shutdown() throws StandardException {
    try {
      pool.shutDown();
    } finally {
      if (recorder != null) {
        recorder.finish();
      }
      cleaner.stop();
      deregisterMBean();
    }
  }

  private void tidy() throws StandardException {
    pool.tidy();
  }

  private @Nullable Cacheable loaded(@Nullable Cacheable page) {
    if (recorder != null && page != null) {
      recorder.loaded(page);
    }
    return page;
  }

  private static @Nullable Cacheable page(@Nullable Frame<Object, Cacheable> frame) {
    return frame == null ? null : frame.value();
  }

  private static Predicate<Object> matching(@Nullable Matchable keys) {
    return keys == null ? key -> true : keys::match;
  }
}
