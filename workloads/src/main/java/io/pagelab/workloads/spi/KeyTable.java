package io.pagelab.workloads.spi;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbers keys in order of first use, and hands out released numbers again.
 *
 * <p>Open addressing with linear probing. A slot holds 31 bits of the key's hash, whether the key
 * is named, and its page number plus one. The hash's top bits are the home slot, so the table
 * doubles in one sequential pass that never looks at a key.
 */
public final class KeyTable {
  /** The most distinct pages at one time. */
  public static final int MAX_PAGES = 500_000_000;

  private static final int FIRST_BITS = 10;
  private static final int PROBES_AT_ONCE = 128;
  private static final long HASH = -1L << 33;
  private static final long NAMED = 1L << 32;
  private static final long TAG = HASH | NAMED;

  private final long[] tags = new long[PROBES_AT_ONCE];
  private final BitSet named = new BitSet();
  private long[] slots = new long[1 << FIRST_BITS];
  private int shift = Long.SIZE - FIRST_BITS;
  private long[] keys = new long[PROBES_AT_ONCE];
  private int pageLimit;
  private int[] released = new int[0];
  private int releasedCount;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fetch ahead.
  private long fetched;

  /** One more than the largest page number ever given out. */
  public int pageLimit() {
    return pageLimit;
  }

  public long key(int page) {
    return keys[page];
  }

  public long[] keys() {
    return keys;
  }

  public BitSet named() {
    return named;
  }

  /** Writes the batch's {@linkplain Requests requests} into {@code requests}, from an offset on. */
  public void number(RequestBatch batch, int[] requests, int offset) {
    for (int from = 0; from < batch.size(); from += PROBES_AT_ONCE) {
      int count = Math.min(PROBES_AT_ONCE, batch.size() - from);
      reserve(count);
      fetchAhead(batch, from, count);
      for (int i = 0; i < count; i++) {
        int page = pageOf(batch.key(from + i), tags[i]);
        requests[offset + from + i] = Requests.of(page, batch.isWrite(from + i));
      }
    }
  }

  /** Returns the number of one key that is not named. */
  public int number(long key) {
    reserve(1);
    return pageOf(key, tag(key, false));
  }

  /** Touches the home slots with no branch on their content, so that the cache misses overlap. */
  private void fetchAhead(RequestBatch batch, int from, int count) {
    for (int i = 0; i < count; i++) {
      tags[i] = tag(batch.key(from + i), batch.isNamed(from + i));
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[home(tags[i])];
    }
    for (int i = 0; i < count; i++) {
      sum += keys[Math.max(0, page(slots[home(tags[i])]))];
    }
    fetched = sum;
  }

  private int pageOf(long key, long tag) {
    int mask = slots.length - 1;
    for (int at = home(tag); ; at = (at + 1) & mask) {
      long slot = slots[at];
      if (slot == 0) {
        return add(key, tag, at);
      }
      if ((slot & TAG) == tag && keys[page(slot)] == key) {
        return page(slot);
      }
    }
  }

  private int add(long key, long tag, int at) {
    int page = releasedCount > 0 ? released[--releasedCount] : pageLimit++;
    slots[at] = tag | (page + 1);
    keys[page] = key;
    if ((tag & NAMED) != 0) {
      named.set(page);
    }
    return page;
  }

  /** Drops a page's key; its number may then stand for another. False if it has none. */
  public boolean release(int page) {
    int mask = slots.length - 1;
    boolean isNamed = named.get(page);
    int gap = home(tag(keys[page], isNamed));
    while (page(slots[gap]) != page) {
      if (slots[gap] == 0) {
        return false;
      }
      gap = (gap + 1) & mask;
    }
    for (int at = (gap + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
      if (((at - home(slots[at])) & mask) >= ((at - gap) & mask)) {
        slots[gap] = slots[at];
        gap = at;
      }
    }
    slots[gap] = 0;
    if (isNamed) {
      named.clear(page);
    }
    if (releasedCount == released.length) {
      released = Arrays.copyOf(released, Math.max(PROBES_AT_ONCE, 2 * releasedCount));
    }
    released[releasedCount++] = page;
    return true;
  }

  private void reserve(int more) {
    if (pageLimit + more > keys.length) {
      if (pageLimit + more > MAX_PAGES) {
        throw new IllegalStateException("more than " + MAX_PAGES + " distinct pages at one time");
      }
      keys = Arrays.copyOf(keys, (int) Math.min(MAX_PAGES, 2L * keys.length));
    }
    if (pageLimit - releasedCount + more > slots.length / 8 * 5) {
      doubleSlots();
    }
  }

  private void doubleSlots() {
    long[] old = slots;
    slots = new long[2 * old.length];
    shift--;
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int at = home(slot);
        while (slots[at] != 0) {
          at = (at + 1) & mask;
        }
        slots[at] = slot;
      }
    }
  }

  private int home(long tagOrSlot) {
    return (int) (tagOrSlot >>> shift);
  }

  private static long tag(long key, boolean isNamed) {
    return (SeededRandom.mix(key) & HASH) | (isNamed ? NAMED : 0);
  }

  private static int page(long slot) {
    return (int) slot - 1;
  }
}
