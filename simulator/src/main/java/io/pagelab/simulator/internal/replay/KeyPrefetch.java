package io.pagelab.simulator.internal.replay;

import io.pagelab.workloads.spi.Requests;
import java.util.function.IntToLongFunction;

/**
 * Touches the keys of a stretch's likely misses in one tight loop, so that the memory's delays
 * overlap. A policy that reads the key of each missed page would wait for them one by one.
 */
final class KeyPrefetch {
  /** Fewer keys stay in the processor's cache. */
  static final int WORTHWHILE_PAGES = 1 << 19;

  private final int[] absent = new int[Tally.LONGEST_STRETCH];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads.
  private long fetched;

  void fetch(IntToLongFunction keys, long[] resident, int[] requests, int from, int to) {
    int count = 0;
    for (int i = from; i < Math.min(to, from + absent.length); i++) {
      int page = Requests.page(requests[i]);
      absent[count] = page;
      count += (int) (~resident[page >>> 6] >>> page & 1);
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += keys.applyAsLong(absent[i]);
    }
    fetched = sum;
  }
}
