package io.pagelab.storage.internal.pool;

import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.PoolObserver.Event;
import io.pagelab.storage.spi.PoolStats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes all of a pool's calls to its policy. Its monitor is the pool's one lock, and no I/O happens
 * under it.
 *
 * <p>A policy that throws or breaks its contract is never called again: a {@link StandIn} finishes
 * the call and serves all later ones. What to make of that is left to the pool.
 */
final class Director<K, V> {
  private final PinCounts pins = new PinCounts();
  private final PolicySpec spec;
  private final PageNumbers<K, V> numbers;
  private final @Nullable PoolObserver<K> observer;
  private final Consumer<Throwable> onFault;
  private final boolean hitsNeedNoLock;
  private final boolean heedsDirtiness;
  private volatile Policy policy;
  private volatile @Nullable Throwable fault;
  private volatile boolean overfull;
  private int size;
  private int peakSize;
  private long misses;
  private long creates;
  private long evictions;

  Director(
      PolicySpec spec,
      int capacity,
      long seed,
      @Nullable PoolObserver<K> observer,
      Consumer<Throwable> onFault) {
    this.spec = spec.requireOnline();
    this.numbers = new PageNumbers<>(capacity, seed, pins);
    this.policy = spec.create(numbers);
    this.observer = observer;
    this.onFault = onFault;
    this.hitsNeedNoLock = observer == null && policy.allowsConcurrentHits();
    this.heedsDirtiness = overrides(policy, "onDirty") || overrides(policy, "onClean");
  }

  /** Whether the policy listens for dirtiness; if not, a release need not ask the value. */
  boolean heedsDirtiness() {
    return heedsDirtiness;
  }

  /** Whether pins kept the pool from making room, and it has not shrunk since. */
  boolean isOverfull() {
    return overfull;
  }

  boolean hasFailed() {
    return fault != null;
  }

  /** Describes the failure of a policy that {@linkplain #hasFailed has failed}. */
  IllegalStateException failure() {
    Throwable cause = fault;
    String reason =
        cause instanceof IllegalStateException ? cause.getMessage() : String.valueOf(cause);
    return new IllegalStateException("the policy " + spec + " failed: " + reason, cause);
  }

  /** Makes a placeholder, which this thread owns. */
  Frame<K, V> newFrame(K key) {
    return new Frame<>(key, pins);
  }

  /** Makes a frame busy for this thread, if it is open and has no pins but the thread's own. */
  synchronized boolean tryOwn(Frame<K, V> frame, int ownPins) {
    boolean claimed = frame.tryClaim(ownPins);
    if (claimed) {
      frame.own(ownPins);
    }
    return claimed;
  }

  /** Reports a hit on a pinned frame; false if the policy failed at it. */
  boolean hit(Frame<K, V> frame) {
    if (!hitsNeedNoLock) {
      return hitUnderLock(frame);
    }
    try {
      policy.onHit(frame.page);
      return true;
    } catch (Throwable e) {
      replacePolicy(e);
      return false;
    }
  }

  private synchronized boolean hitUnderLock(Frame<K, V> frame) {
    observe(Event.HIT, frame);
    return attempt(() -> policy.onHit(frame.page));
  }

  /**
   * Admits a busy frame and returns its victims, which are busy and the caller's to settle.
   *
   * @param event {@code HIT} for a victim that is wanted again before it has left
   */
  synchronized List<Frame<K, V>> admit(Frame<K, V> frame, long number, Event event) {
    observe(event, frame);
    List<Frame<K, V>> victims = new ArrayList<>(1);
    seat(frame, number, () -> makeRoom(victims));
    if (event == Event.CREATE) {
      creates++;
    } else if (event == Event.MISS) {
      misses++;
    }
    return victims;
  }

  /** Returns the victims that bring the pool back to its capacity, as far as pins allow. */
  synchronized List<Frame<K, V>> shrink() {
    List<Frame<K, V>> victims = new ArrayList<>();
    attempt(
        () -> {
          while (excess() > 0 && evictInto(victims)) {
            numbers.recycleForgotten();
          }
          overfull = excess() > 0;
        });
    return victims;
  }

  /** Makes a victim that may not leave resident again, and settles it. */
  synchronized void takeBack(Frame<K, V> victim, long number, boolean dirty) {
    evictions--;
    seat(victim, number, () -> {});
    setDirty(victim, dirty);
    victim.reopen();
  }

  /** Takes a busy frame away from the policy, if it is seated. */
  synchronized void remove(Frame<K, V> frame) {
    if (numbers.isSeated(frame)) {
      size--;
      Runnable removal =
          () -> {
            policy.onRemove(frame.page);
            numbers.remove(frame.page);
          };
      if (!attempt(removal) && numbers.isSeated(frame)) {
        attempt(removal);
      }
    }
  }

  /** Tells the policy that a frame, pinned or busy, has become dirty or clean. */
  synchronized void setDirty(Frame<K, V> frame, boolean dirty) {
    if (frame.knownDirty != dirty) {
      frame.knownDirty = dirty;
      attempt(dirty ? () -> policy.onDirty(frame.page) : () -> policy.onClean(frame.page));
    }
  }

  /** Returns a frame's state once no call to the policy can be holding a claim on it. */
  synchronized int unclaimedState(Frame<K, V> frame) {
    return frame.state();
  }

  /** Counts victims that the pool still holds towards its peak. */
  synchronized void notePeak(int parked) {
    peakSize = Math.max(peakSize, size + parked);
  }

  synchronized PoolStats stats(long hits, int parked) {
    notePeak(parked);
    return new PoolStats(
        hits, misses, creates, evictions, size + parked, peakSize, numbers.count());
  }

  private void seat(Frame<K, V> frame, long number, Runnable makeRoom) {
    Runnable miss =
        () -> {
          int page = numbers.arrive(frame.key, number);
          policy.onMiss(page);
          makeRoom.run();
          numbers.seat(frame);
          policy.onAdmit(page);
        };
    if (!attempt(miss) && !numbers.isSeated(frame)) {
      attempt(miss);
    }
    peakSize = Math.max(peakSize, ++size);
  }

  private void makeRoom(List<Frame<K, V>> victims) {
    boolean found = true;
    while (found && size > 0 && (excess() >= 0 || policy.needsRoom())) {
      found = evictInto(victims);
    }
    boolean grows = excess() >= 0;
    // Every release reads this flag, so it is not stored unchanged.
    if (grows != overfull) {
      overfull = grows;
    }
  }

  private long excess() {
    int extra = policy.extraPages();
    if (extra < 0) {
      throw new IllegalStateException("it asked for " + extra + " extra pages");
    }
    return (long) size - numbers.capacity() - extra;
  }

  private boolean evictInto(List<Frame<K, V>> victims) {
    Frame<K, V> victim = numbers.takeVictim(policy);
    if (victim == null) {
      return false;
    }
    victims.add(victim);
    size--;
    evictions++;
    return true;
  }

  /** Makes calls to the policy under the lock; false if it failed and has been replaced. */
  private boolean attempt(Runnable calls) {
    numbers.enter();
    try {
      calls.run();
      numbers.recycleForgotten();
      return true;
    } catch (Throwable e) {
      if (fault != null) {
        // The stand-in's own, as when memory has run out.
        throw e;
      }
      replacePolicy(e);
      return false;
    } finally {
      numbers.leave();
    }
  }

  private synchronized void replacePolicy(Throwable cause) {
    if (fault == null) {
      policy = new StandIn(numbers, numbers.abandonPolicy());
      fault = cause;
      onFault.accept(cause);
    }
  }

  private void observe(Event event, Frame<K, V> frame) {
    if (observer != null) {
      observer.on(event, frame.key);
    }
  }

  private static boolean overrides(Policy policy, String method) {
    try {
      return !policy
          .getClass()
          .getMethod(method, int.class)
          .getDeclaringClass()
          .equals(Policy.class);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
