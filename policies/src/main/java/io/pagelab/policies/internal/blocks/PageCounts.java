package io.pagelab.policies.internal.blocks;

import io.pagelab.policies.PolicyHost;
import java.util.Arrays;

/**
 * A count of 0 to 255 for each page. Counts share no storage, so a concurrent hit may raise one.
 */
public final class PageCounts {
  private final boolean multithreaded;
  private byte[] counts = new byte[0];

  public PageCounts(PolicyHost host) {
    multithreaded = host.isMultithreaded();
    host.onGrowth(pages -> counts = Arrays.copyOf(counts, pages));
  }

  public int get(int page) {
    return Byte.toUnsignedInt(counts[page]);
  }

  public void set(int page, int count) {
    counts[page] = (byte) count;
  }

  /** Adds 1, up to the limit. */
  public void raise(int page, int limit) {
    int count = get(page);
    // On one thread the store is cheaper than a branch that cannot be predicted.
    if (!multithreaded || count < limit) {
      set(page, Math.min(count + 1, limit));
    }
  }
}
