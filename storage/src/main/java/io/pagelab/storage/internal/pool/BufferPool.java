package io.pagelab.storage.internal.pool;

import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.PoolObserver.Event;
import io.pagelab.storage.spi.PoolStats;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe buffer pool over any online policy. A method that returns a {@link Frame} has
 * pinned it, and the caller must {@link #release} or {@link #remove} it.
 *
 * <p>Loads and writes run outside the lock. While a page is loaded, or written as a victim, its
 * frame stays in the table as a placeholder on which other finders wait: so a page is loaded once,
 * and never read back before its write has ended. If every page is pinned the pool grows; the next
 * miss, or {@link #trim}, shrinks it.
 *
 * <p>By default a request bears the failures around it. A victim that cannot be written stays, and
 * the find that needed its room fails. If the policy fails, that call and every later miss throw
 * {@link IllegalStateException}, but no page is lost: hits, cleaning and removal go on.
 *
 * <p>With a {@link Caretaker} it does not. FIFO replaces a policy that fails, and a dirty victim
 * waits in a {@link Backlog} for {@link #tidy}. Finding it there is a hit, but a miss to the
 * policy.
 *
 * @param <K> an immutable key with {@code equals} and {@code hashCode}
 * @param <E> what a failed load or write throws
 */
public final class BufferPool<K, V, E extends Exception> {
  /** Work on a page that is not in the pool. */
  public interface Bypass<E extends Exception> {
    void run() throws E;
  }

  private final ConcurrentHashMap<K, Frame<K, V>> table = new ConcurrentHashMap<>();
  private final LongAdder hits = new LongAdder();
  private final Backing<K, V, E> backing;
  private final Director<K, V> director;
  private final Backlog<K, V> backlog;
  private final Victims<K, V, E> victims;
  private final @Nullable Caretaker caretaker;
  private volatile boolean shutDown;

  public BufferPool(PolicySpec policy, int capacity, long seed, Backing<K, V, E> backing) {
    this(policy, capacity, seed, backing, null, null);
  }

  public BufferPool(
      PolicySpec policy,
      int capacity,
      long seed,
      Backing<K, V, E> backing,
      @Nullable PoolObserver<K> observer,
      @Nullable Caretaker caretaker) {
    this.backing = backing;
    this.caretaker = caretaker;
    director =
        new Director<>(
            policy,
            capacity,
            seed,
            observer,
            caretaker == null ? cause -> {} : caretaker::policyFailed);
    backlog = new Backlog<>(capacity);
    victims = new Victims<>(table, backing, director, backlog, caretaker);
  }

  /** Pins a page, loading it on a miss; null if the loader gives null or the pool is shut down. */
  public @Nullable Frame<K, V> find(K key, Loader<K, V, E> loader) throws E {
    while (!shutDown) {
      Frame<K, V> frame = access(key);
      if (frame != null) {
        return frame;
      }
      victims.writeParked(backlog.collectDebt());
      frame = director.newFrame(key);
      if (table.putIfAbsent(key, frame) == null) {
        return load(frame, loader, Event.MISS);
      }
    }
    return null;
  }

  /**
   * Pins a page if it is there, as a hit. Its absence is not counted and the policy sees nothing.
   */
  public @Nullable Frame<K, V> findIfCached(K key) throws E {
    return shutDown ? null : access(key);
  }

  /**
   * As {@link #findIfCached}, but for an absent page runs {@code bypass} while none can load it.
   */
  public @Nullable Frame<K, V> findOrBypass(K key, Bypass<E> bypass) throws E {
    while (true) {
      Frame<K, V> frame = access(key);
      if (frame != null) {
        return frame;
      }
      frame = director.newFrame(key);
      if (table.putIfAbsent(key, frame) == null) {
        try {
          bypass.run();
          return null;
        } finally {
          victims.vacate(frame);
        }
      }
    }
  }

  /** Admits and pins a new page; null if the loader gives null or the pool is shut down. */
  public @Nullable Frame<K, V> create(K key, Loader<K, V, E> loader)
      throws E, AlreadyCachedException {
    victims.writeParked(backlog.collectDebt());
    while (!shutDown) {
      Frame<K, V> frame = director.newFrame(key);
      Frame<K, V> present = table.putIfAbsent(key, frame);
      if (present == null) {
        return load(frame, loader, Event.CREATE);
      }
      if (pin(present)) {
        present.unpin();
        throw new AlreadyCachedException(key);
      }
      if (present.state() == Frame.PARKED) {
        throw new AlreadyCachedException(key);
      }
    }
    return null;
  }

  /** Returns the frame of a page that the caller has pinned, for callers that keep only values. */
  public Frame<K, V> pinnedFrame(K key) {
    Frame<K, V> frame = table.get(key);
    if (frame == null) {
      throw new IllegalStateException(key + " is not pinned");
    }
    return frame;
  }

  /** Gives up one pin. It does no I/O. A policy that heeds dirtiness learns of it here. */
  public void release(Frame<K, V> frame) {
    frame.requirePinnable();
    try {
      if (director.heedsDirtiness()) {
        boolean dirty = backing.isDirty(frame.value());
        if (dirty != frame.knownDirty) {
          director.setDirty(frame, dirty);
        }
      }
      if (frame.onCredit) {
        chargeIfChanged(frame);
      }
    } finally {
      frame.unpin();
    }
    if (caretaker != null && director.isOverfull()) {
      caretaker.workIsDue();
    }
  }

  /**
   * Gives up the caller's pin, waits for all others, calls {@link Backing#writeForRemoval} and
   * drops the page. If that call fails the page stays. A second remover at the same time only
   * unpins.
   */
  public void remove(Frame<K, V> frame) throws E {
    frame.requirePinnable();
    if (!frame.startRemoval()) {
      frame.unpin();
      return;
    }
    while (!director.tryOwn(frame, 1)) {
      frame.awaitLastPin();
    }
    boolean written = false;
    try {
      backing.writeForRemoval(frame.value());
      written = true;
    } finally {
      dropOrKeep(frame, written);
    }
  }

  /** Writes a page if it is there and dirty, pinned or not, and keeps it unless it was parked. */
  public void clean(K key) throws E {
    Frame<K, V> frame = table.get(key);
    // A victim on its way out is waited for; a page still on its way in has nothing to write.
    if (frame == null || (frame.state() == Frame.BUSY && !frame.isLoaded())) {
      return;
    }
    while (frame.state() != Frame.GONE && !isResidentAndClean(frame)) {
      if (pin(frame)) {
        try {
          if (backing.isDirty(frame.value())) {
            backing.write(frame.value());
          }
          return;
        } finally {
          release(frame);
        }
      }
      if (backlog.take(frame)) {
        victims.writeTaken(frame);
        return;
      }
    }
  }

  /** {@linkplain #clean Cleans} the matching pages, up to the first failure. */
  public void cleanAll(Predicate<? super K> matches) throws E {
    for (K key : table.keySet()) {
      if (matches.test(key)) {
        clean(key);
      }
    }
  }

  /**
   * Drops the matching pages without writing them, and without waiting.
   *
   * @return false if one had to stay, because it is pinned, being loaded or being written
   */
  public boolean discard(Predicate<? super K> matches) {
    boolean all = true;
    for (Frame<K, V> frame : table.values()) {
      if (matches.test(frame.key)) {
        if (director.tryOwn(frame, 0)) {
          dropOrKeep(frame, true);
        } else if (backlog.take(frame)) {
          victims.dropTaken(frame);
        } else {
          all &= frame.state() == Frame.GONE;
        }
      }
    }
    return all;
  }

  /** Drops the matching pages that are clean and not pinned, without waiting. */
  public void ageOut(Predicate<? super K> matches) {
    for (Frame<K, V> frame : table.values()) {
      if (matches.test(frame.key) && director.tryOwn(frame, 0)) {
        boolean clean = false;
        try {
          clean = !backing.isDirty(frame.value());
        } finally {
          dropOrKeep(frame, clean);
        }
      }
    }
  }

  /** Evicts what the pool holds beyond its capacity, as far as pins allow. */
  public void trim() throws E {
    victims.evict(director.shrink());
  }

  /** A {@link Caretaker}'s work: trims the pool, and writes the pages that are parked now. */
  public void tidy() throws E {
    trim();
    victims.writeParked(backlog.size());
  }

  /** Waits for the loads, bypasses and evictions that are under way. */
  public void awaitTransfers() {
    table.values().forEach(Frame::awaitSettled);
  }

  /** Makes later finds and creates return null, writes all pages and drops those not pinned. */
  public void shutDown() throws E {
    shutDown = true;
    cleanAll(key -> true);
    ageOut(key -> true);
  }

  /** Returns a copy of the keys, with those of pages on their way in or out. */
  public List<K> keys() {
    return new ArrayList<>(table.keySet());
  }

  /** Returns a copy of the values, for diagnostics: they are not pinned. */
  public List<V> values() {
    return table.values().stream()
        .filter(frame -> frame.state() >= Frame.CLAIMED || frame.state() == Frame.PARKED)
        .map(Frame::value)
        .toList();
  }

  public PoolStats stats() {
    return director.stats(hits.sum(), backlog.size());
  }

  /** Pins a frame, waiting while it is busy; false if it is parked or has left the table. */
  private boolean pin(Frame<K, V> frame) {
    while (!frame.tryPin()) {
      int state = frame.state();
      if (state == Frame.CLAIMED) {
        state = director.unclaimedState(frame);
      }
      if (state == Frame.GONE || state == Frame.PARKED) {
        return false;
      }
      if (state == Frame.BUSY) {
        frame.awaitSettled();
      }
    }
    return true;
  }

  /** Looks without a pin, which would make a {@link #discard} at the same moment skip the page. */
  private boolean isResidentAndClean(Frame<K, V> frame) {
    return frame.state() >= 0
        && !frame.knownDirty
        && !backing.isDirty(frame.value())
        && frame.state() >= 0;
  }

  /** Pins a page for a request, which is a hit; null if it is absent. */
  private @Nullable Frame<K, V> access(K key) throws E {
    for (Frame<K, V> frame = table.get(key); frame != null; frame = table.get(key)) {
      if (pin(frame)) {
        if (!director.hit(frame) && caretaker == null) {
          frame.unpin();
          throw director.failure();
        }
      } else if (backlog.take(frame)) {
        recall(frame);
      } else {
        continue;
      }
      hits.increment();
      return frame;
    }
    return null;
  }

  /** Makes a frame from the backlog resident again, and pins it. */
  private void recall(Frame<K, V> frame) throws E {
    List<Frame<K, V>> displaced;
    try {
      displaced = director.admit(frame, backing.number(frame.key), Event.HIT);
    } catch (RuntimeException | Error e) {
      backlog.putBack(frame);
      throw e;
    }
    backlog.settled();
    frame.open(frame.value());
    victims.evict(displaced);
  }

  private @Nullable Frame<K, V> load(Frame<K, V> frame, Loader<K, V, E> loader, Event event)
      throws E {
    V value = null;
    try {
      requirePolicy(List.of());
      List<Frame<K, V>> displaced = director.admit(frame, backing.number(frame.key), event);
      requirePolicy(displaced);
      V spare = victims.evict(displaced);
      if (backlog.isFull()) {
        frame.onCredit = true;
      }
      value = loader.load(frame.key, spare);
    } finally {
      if (value == null) {
        dropOrKeep(frame, true);
      } else {
        frame.open(value);
      }
    }
    return value == null ? null : frame;
  }

  /** Without a caretaker to tell, going on under FIFO would pass its counts off as the policy's. */
  private void requirePolicy(List<Frame<K, V>> displaced) {
    if (caretaker == null && director.hasFailed()) {
      displaced.forEach(victims::takeBack);
      throw director.failure();
    }
  }

  private void chargeIfChanged(Frame<K, V> frame) {
    if (!backlog.isFull()) {
      frame.onCredit = false;
    } else if (backing.isDirty(frame.value())) {
      frame.onCredit = false;
      backlog.charge();
    }
  }

  /** Settles a frame that this thread owns and that is not a victim. */
  private void dropOrKeep(Frame<K, V> frame, boolean drop) {
    if (!drop) {
      frame.reopen();
      return;
    }
    try {
      director.remove(frame);
    } finally {
      victims.vacate(frame);
    }
  }
}
