package io.pagelab.analysis.internal.stats;

import io.pagelab.analysis.internal.stats.VariancePrior.Variance;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One side of a {@link ForkPair}. Its mean is above 0, and variances are relative to its square, so
 * that those of different benchmarks can be pooled.
 *
 * @param between of the forks' means
 * @param overall of all iterations
 */
public record Forks(double mean, int count, Variance between, Variance overall) {
  public static Forks of(Samples samples) {
    double mean = samples.mean();
    Samples relative = samples.times(1 / mean);
    return new Forks(
        mean, samples.forkCount(), variance(relative.forkMeans()), variance(relative.raw()));
  }

  /**
   * For a result of which only the mean and its standard error are real. All the spread of its
   * iterations is put down to its forks, which is the most that they can have had.
   */
  public static Forks ofSummary(Samples summary, long iterations, int forks) {
    double squaredError = of(summary).overall.value() / summary.raw().length;
    double freedom = iterations - 1.0;
    return new Forks(
        summary.mean(),
        forks,
        forks == 1
            ? Variance.NONE
            : new Variance(squaredError * freedom * forks / (forks - 1), forks - 1),
        new Variance(squaredError * iterations, freedom));
  }

  private static Variance variance(double[] values) {
    return new Variance(StatUtils.variance(values), values.length - 1);
  }

  double iterations() {
    return overall.freedom() + 1;
  }

  /** The variance of this side's mean, from its own forks or else from what both sides show. */
  double varianceOfMean(Forks other) {
    return count > 1
        ? between.value() / count
        : Math.max(other.between.value(), overall.pooledWith(other.overall).value() / iterations());
  }
}
