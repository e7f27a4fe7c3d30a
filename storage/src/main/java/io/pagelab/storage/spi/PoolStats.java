package io.pagelab.storage.spi;

/**
 * The counts of a buffer pool since it was made.
 *
 * @param misses finds that ran a loader; a find that waited for another's load is a hit
 * @param size the pages resident, being loaded, or parked until they are written
 * @param peakSize the largest size so far; pins, parked pages or the policy can raise it above the
 *     capacity
 * @param pageNumbers the page numbers ever handed to the policy, which its memory follows
 */
public record PoolStats(
    long hits, long misses, long creates, long evictions, int size, int peakSize, int pageNumbers) {
  /** A cache that runs on a pool, whichever class loader it is from. */
  public interface Source {
    PoolStats stats();
  }
}
