package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import io.pagelab.analysis.internal.stats.Samples;
import java.util.Arrays;

/** Arithmetic on a metric's values by fork and iteration. */
final class ForkValues {
  private ForkValues() {}

  static double[][] of(JmhMetric metric) {
    return metric.forks().stream()
        .filter(fork -> !fork.isEmpty())
        .map(fork -> fork.stream().mapToDouble(JmhMetric.Iteration::mean).toArray())
        .toArray(double[][]::new);
  }

  /** An iteration without a pause has NaN for their sum and their percentiles. */
  static double[][] numbers(double[][] raw) {
    double[][] numbers =
        Arrays.stream(raw)
            .map(fork -> Arrays.stream(fork).filter(value -> !Double.isNaN(value)).toArray())
            .filter(fork -> fork.length > 0)
            .toArray(double[][]::new);
    return numbers.length == 0 ? raw : numbers;
  }

  /**
   * Values around JMH's extreme whose standard error is the spread of the forks' own extremes: an
   * extreme does not become more certain with more forks.
   */
  static double[][] extremes(double[][] raw, boolean highest) {
    double[] own =
        Arrays.stream(raw)
            .map(fork -> Arrays.stream(fork).summaryStatistics())
            .mapToDouble(fork -> highest ? fork.getMax() : fork.getMin())
            .toArray();
    double mean = mean(new double[][] {own});
    double score = Arrays.stream(own).reduce(highest ? Math::max : Math::min).orElseThrow();
    return Arrays.stream(own)
        .mapToObj(value -> new double[] {score + (value - mean) * Math.sqrt(own.length)})
        .toArray(double[][]::new);
  }

  /** JMH's value, with the relative spread of the iterations' own. */
  static double[][] scaledTo(double score, double[][] raw) {
    double factor = score / mean(raw);
    return factor > 0 && Double.isFinite(factor)
        ? Arrays.stream(raw)
            .map(fork -> Arrays.stream(fork).map(value -> value * factor).toArray())
            .toArray(double[][]::new)
        : raw;
  }

  static double mean(double[][] forks) {
    return Samples.of(forks, forks).mean();
  }
}
