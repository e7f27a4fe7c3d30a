package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import io.pagelab.analysis.internal.stats.Samples;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Samples for a metric of which only the score, JMH's error and a count are known. A t interval or
 * test needs no more than a mean and a variance, so values that have those two stand in for the
 * lost ones. They show nothing else: no order, shape or extreme.
 */
final class StandIns {
  /** Beyond this many values Student's t is as good as normal; their standard error is kept. */
  private static final int MOST = 1000;

  private static final double JMH_QUANTILE = 0.9995;

  private StandIns() {}

  static Samples single(double value) {
    return Samples.of(new Object(), new double[] {value});
  }

  /** An unknown count, 0, is taken as large, which gives the widest interval for an error. */
  static Samples ofIterations(JmhMetric metric, long count) {
    return values(metric, count == 0 ? MOST : count)
        .map(values -> Samples.summarised(new Object(), values))
        .orElseGet(() -> single(metric.score()));
  }

  /** For a profiler that measures once in each fork, as perfnorm does. */
  static Samples ofForks(JmhMetric metric, int forks) {
    return values(metric, forks)
        .map(all -> Arrays.stream(all).mapToObj(one -> new double[] {one}).toArray(double[][]::new))
        .map(each -> Samples.of(new Object(), each))
        .orElseGet(() -> single(metric.score()));
  }

  private static Optional<double[]> values(JmhMetric metric, long count) {
    Double least = metric.percentiles().get(0.0);
    Double most = metric.percentiles().get(100.0);
    // JMH gives no error for two values, but they are its extremes.
    if (count == 2 && least != null && most != null) {
      return Optional.of(new double[] {least, most});
    }
    if (count < 2 || !(metric.error() >= 0) || !Double.isFinite(metric.error() + metric.score())) {
      return Optional.empty();
    }
    double t =
        new TDistribution(null, (double) Math.min(count - 1, 1_000_000))
            .inverseCumulativeProbability(JMH_QUANTILE);
    int n = (int) Math.min(count, MOST);
    int paired = n - n % 2;
    double step = metric.error() / t * Math.sqrt(n * (n - 1.0) / paired);
    var values = new double[n];
    Arrays.setAll(values, i -> metric.score() + (i >= paired ? 0 : i % 2 == 0 ? step : -step));
    return Optional.of(values);
  }
}
