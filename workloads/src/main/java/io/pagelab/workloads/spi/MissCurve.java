package io.pagelab.workloads.spi;

/** LRU's exact hits at every cache size, from a cold start. */
public final class MissCurve {
  private final long[] hitsBySize;
  private final long requests;

  public MissCurve(long[] hitsBySize, long requests) {
    this.hitsBySize = hitsBySize;
    this.requests = requests;
  }

  /** The number of distinct pages; no larger cache has more hits. */
  public int pages() {
    return hitsBySize.length - 1;
  }

  public long requests() {
    return requests;
  }

  public long hits(long size) {
    return hitsBySize[(int) Math.min(size, pages())];
  }

  public long misses(long size) {
    return requests - hits(size);
  }

  public double missRatio(long size) {
    return (double) misses(size) / requests;
  }
}
