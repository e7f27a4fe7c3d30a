package io.pagelab.simulator.spi;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a cache counted after its warm-up.
 *
 * @param checksum of the requests, the warm-up included
 * @param writeBacks evictions of dirty pages; the end flushes nothing
 * @param peakPages the most held at once, also in the warm-up; null if release 0.1.0 counted it
 * @param windowHits the hits in each window, of which the last may be shorter
 */
public record Score(
    String checksum,
    int capacity,
    long requests,
    long hits,
    long writeBacks,
    @Nullable Long peakPages,
    List<Long> windowHits)
    implements Serializable {

  public long misses() {
    return requests - hits;
  }

  /** The most pages held at once, if that is more than the capacity; else 0. */
  public long grownTo() {
    return peakPages != null && peakPages > capacity ? peakPages : 0;
  }
}
