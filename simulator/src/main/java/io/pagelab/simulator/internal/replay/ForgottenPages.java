package io.pagelab.simulator.internal.replay;

import io.pagelab.workloads.spi.KeyTable;
import java.util.Arrays;

/**
 * The pages that a policy forgot during one batch. The batch is numbered before it is replayed, so
 * a page's number can be released only after it, and only if the page has not come back.
 */
final class ForgottenPages {
  private boolean[] isForgotten = new boolean[0];
  private int[] pages = new int[1024];
  private int count;

  void growTo(int limit) {
    isForgotten = Arrays.copyOf(isForgotten, limit);
  }

  void add(int page) {
    if (count == pages.length) {
      pages = Arrays.copyOf(pages, 2 * count);
    }
    pages[count++] = page;
    isForgotten[page] = true;
  }

  void cancel(int page) {
    isForgotten[page] = false;
  }

  /** Releases the pages' numbers; returns false if one is resident or was released before. */
  boolean releaseFrom(KeyTable table, SimulatedCache cache) {
    while (count > 0) {
      int page = pages[--count];
      if (isForgotten[page]) {
        if (cache.isResident(page) || !table.release(page)) {
          return false;
        }
        isForgotten[page] = false;
      }
    }
    return true;
  }
}
