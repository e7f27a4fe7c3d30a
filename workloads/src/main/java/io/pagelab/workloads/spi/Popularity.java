package io.pagelab.workloads.spi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How often each page is requested, by rank. */
public final class Popularity {
  /** Rarer pages are left out of the fit: their counts are mostly chance, and bend the line. */
  private static final int LEAST_FITTED_COUNT = 5;

  private static final int LEAST_FITTED_RANKS = 5;
  private static final double RANK_STEP = 1.05;

  private final long[] ascending;

  /**
   * A straight line through log count by log rank.
   *
   * @param ranks how many of the most popular pages it covers
   * @param rSquared the share of the variance that it explains
   */
  public record ZipfFit(double alpha, double firstCount, double rSquared, int ranks) {
    public double count(int rank) {
      return firstCount * StrictMath.pow(rank, -alpha);
    }
  }

  /** Takes over the array of each page's requests. */
  public Popularity(long[] counts) {
    ascending = counts;
    Arrays.sort(ascending);
  }

  public int pages() {
    return ascending.length;
  }

  /** The requests for the page of a rank, from 1 for the most popular. */
  public long count(int rank) {
    return ascending[ascending.length - rank];
  }

  /** The pages that are requested just once. */
  public int oneHitPages() {
    return pagesBelow(2);
  }

  /** Fits ranks that are evenly spaced on a log scale; null if too few pages are popular enough. */
  public @Nullable ZipfFit zipfFit() {
    int ranks = pages() - pagesBelow(LEAST_FITTED_COUNT);
    if (ranks < LEAST_FITTED_RANKS) {
      return null;
    }
    int[] fitted = logSpaced(ranks, RANK_STEP);
    double[] xs = IntStream.of(fitted).mapToDouble(StrictMath::log).toArray();
    // Relative to the first count, so that equal counts give exact zeros.
    double[] ys =
        IntStream.of(fitted)
            .mapToDouble(r -> StrictMath.log((double) count(r) / count(1)))
            .toArray();
    double slope = covariance(xs, ys) / covariance(xs, xs);
    double spread = covariance(ys, ys);
    double explained = spread == 0 ? 1 : slope * covariance(xs, ys) / spread;
    double firstCount = count(1) * StrictMath.exp(mean(ys) - slope * mean(xs));
    return new ZipfFit(Math.abs(slope), firstCount, explained, ranks);
  }

  /** Returns whole numbers from 1 to {@code last}, each about {@code step} times the one before. */
  public static int[] logSpaced(int last, double step) {
    IntStream below = IntStream.iterate(1, n -> n < last, n -> Math.max(n + 1, (int) (n * step)));
    return IntStream.concat(below, IntStream.of(last)).toArray();
  }

  private int pagesBelow(long count) {
    int pages = 0;
    while (pages < ascending.length && ascending[pages] < count) {
      pages++;
    }
    return pages;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double covariance(double[] xs, double[] ys) {
    double xMean = mean(xs);
    double yMean = mean(ys);
    return IntStream.range(0, xs.length).mapToDouble(i -> (xs[i] - xMean) * (ys[i] - yMean)).sum();
  }
}
