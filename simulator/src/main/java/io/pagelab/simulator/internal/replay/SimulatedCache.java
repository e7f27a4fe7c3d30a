package io.pagelab.simulator.internal.replay;

import io.pagelab.core.AccessHint;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.StateView;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.internal.trace.NextUse;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The simulator's host: it knows what is resident and dirty, and keeps the score. Nothing is ever
 * pinned. The work for each request is in {@link PolicyLoop}, which shares these fields.
 */
final class SimulatedCache extends PolicyHost {
  private static final Chunk NO_REQUESTS = new Chunk(0, false);

  final Policy policy;
  final @Nullable ForgottenPages forgotten;
  long[] resident = new long[0];
  long[] dirty = new long[0];
  int pages;
  int residentCount;
  int peakPages;
  int dirtyCount;
  long misses;
  long writeBacks;

  /** The index, in the current chunk, of the request being served. */
  int cursor = -1;

  private final PolicySpec spec;
  private final ReplayLoop loop;
  private final IntToLongFunction keys;
  private final @Nullable NextUse future;
  private Chunk chunk = NO_REQUESTS;
  private long chunkStart;
  private long position;
  private @Nullable KeyPrefetch prefetch;

  SimulatedCache(
      PolicySpec spec,
      int capacity,
      long seed,
      IntToLongFunction keys,
      @Nullable NextUse future,
      @Nullable ForgottenPages forgotten) {
    super(capacity, seed);
    this.spec = spec;
    this.keys = keys;
    this.future = future;
    this.forgotten = forgotten;
    onGrowth(this::growBits);
    this.policy = PolicyFailure.create(spec, this);
    this.loop = ReplayLoops.of(policy.getClass());
  }

  private void growBits(int limit) {
    int words = (limit >>> 6) + 1;
    resident = Arrays.copyOf(resident, words);
    dirty = Arrays.copyOf(dirty, words);
    if (forgotten != null) {
      forgotten.growTo(limit);
    }
  }

  /** Makes room for the page numbers below {@code limit}. */
  void expectPages(int limit) {
    try {
      growTo(limit);
    } catch (Throwable e) {
      throw PolicyFailure.at(spec, position + 1, e);
    }
    pages = limit;
  }

  /** Serves the requests of a chunk from index {@code from} up to, not including, {@code to}. */
  void replay(Chunk requests, int from, int to) {
    chunk = requests;
    chunkStart = position - from;
    if (prefetch != null) {
      prefetch.fetch(keys, resident, requests.requests(), from, to);
    }
    try {
      loop.replay(this, requests.requests(), from, to);
    } catch (Throwable e) {
      throw PolicyFailure.at(spec, requestInHand(), e);
    }
    position += to - from;
  }

  void describe(StateView view) {
    try {
      policy.describe(view);
    } catch (Throwable e) {
      throw PolicyFailure.at(spec, position, e);
    }
  }

  /** The number of the request being served, or last served, counted from 1. */
  long requestInHand() {
    return chunkStart + cursor + 1;
  }

  int latestRequest() {
    return chunk.requests()[cursor];
  }

  /** The requests that have been served. */
  long position() {
    return position;
  }

  boolean isResident(int page) {
    return page >= 0 && page < pages && (resident[page >>> 6] & (1L << page)) != 0;
  }

  @Override
  public boolean isPinned(int page) {
    return false;
  }

  @Override
  public void forget(int page) {
    if (forgotten != null) {
      forgotten.add(page);
    }
  }

  @Override
  public long key(int page) {
    if (prefetch == null && pages >= KeyPrefetch.WORTHWHILE_PAGES) {
      prefetch = new KeyPrefetch();
    }
    return keys.applyAsLong(page);
  }

  @Override
  public long nextUse() {
    return Objects.requireNonNull(future, "the policy's type does not declare Need.FUTURE")
        .after(chunkStart + cursor);
  }

  @Override
  public AccessHint hint() {
    return chunk.hint(cursor);
  }
}
