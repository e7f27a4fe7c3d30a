package io.pagelab.workloads.spi;

/**
 * LRU's miss ratios estimated from a share of the pages, by Waldspurger, Park, Garthwaite and
 * Ahmad's "Efficient MRC Construction with SHARDS", at a fixed rate and with their adjustment: what
 * the sample has too many or too few requests is put down to hits at the smallest distance.
 *
 * @param sample the exact curve of the requests for sampled pages
 * @param requests of the whole trace
 */
public record SampledCurve(MissCurve sample, double rate, long requests) {
  /** The absolute differences from the exact miss ratio, over all sizes up to the whole trace. */
  public record Deviation(double mean, double largest) {}

  public long estimatedPages() {
    return Math.round(sample.pages() / rate);
  }

  public double missRatio(long size) {
    long scaled = Math.round(size * rate);
    return Math.min(1, sample.misses(scaled) / (requests * rate));
  }

  public Deviation deviationFrom(MissCurve exact) {
    double sum = 0;
    double largest = 0;
    for (int size = 1; size <= exact.pages(); size++) {
      double error = Math.abs(missRatio(size) - exact.missRatio(size));
      sum += error;
      largest = Math.max(largest, error);
    }
    return new Deviation(sum / exact.pages(), largest);
  }
}
