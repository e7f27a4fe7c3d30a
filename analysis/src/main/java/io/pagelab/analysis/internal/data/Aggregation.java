package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;

/** How JMH makes one score of a metric's iterations, and so what a {@link Measure}'s mean is. */
public enum Aggregation {
  /** The mean over iterations. */
  MEAN("mean"),
  /** JMH's sum over its number of iterations, so that runs of different lengths compare. */
  SUM("sum per iteration"),
  MAX("maximum"),
  MIN("minimum"),
  /** A percentile or mean of all calls or pauses, which is not the mean of the iterations' own. */
  POOLED("over all events"),
  /** JMH's score, where the file does not show what it is or over how many iterations. */
  AS_GIVEN("as given");

  private static final Pattern SUMS =
      Pattern.compile(
          "gc\\.(count|time)|compiler\\.time\\.profiled|safepoints\\.interval"
              + "|(pauses|safepoints\\.(pause|ttsp))(\\.count)?");
  private static final Pattern MAXIMA =
      Pattern.compile("mempool\\..*|compiler\\.time\\.total|(.*[.:])?p1\\.00");
  private static final Pattern MINIMA = Pattern.compile("(.*[.:])?p0\\.00");
  private static final Pattern POOLS =
      Pattern.compile("(.*[.:])?p0\\.\\d+|(pauses|safepoints\\.\\w+)\\.avg");

  private final String words;

  Aggregation(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** JMH's own metrics are known by name, counters of events by their unit. */
  static Aggregation of(String name, JmhMetric metric) {
    if (MAXIMA.matcher(name).matches()) {
      return MAX;
    } else if (MINIMA.matcher(name).matches()) {
      return MIN;
    } else if (POOLS.matcher(name).matches()) {
      return POOLED;
    }
    return SUMS.matcher(name).matches() || metric.unit().equals("#") ? SUM : shownBy(metric);
  }

  /** For other people's profilers. JMH gives an error for a mean of three values or more only. */
  private static Aggregation shownBy(JmhMetric metric) {
    if (!Double.isNaN(metric.error())) {
      return MEAN;
    }
    if (!metric.hasRawData()) {
      boolean tooSmallForAnError = Math.abs(metric.score()) <= 2 * metric.rounding();
      return metric.count() > 2 && !tooSmallForAnError ? AS_GIVEN : MEAN;
    }
    DoubleSummaryStatistics raw =
        metric.forks().stream()
            .flatMap(List::stream)
            .mapToDouble(JmhMetric.Iteration::mean)
            .summaryStatistics();
    if (isScore(raw.getAverage(), metric, 1)) {
      return MEAN;
    } else if (isScore(raw.getMax(), metric, 1)) {
      return MAX;
    } else if (isScore(raw.getSum(), metric, raw.getCount())) {
      return SUM;
    }
    return isScore(raw.getMin(), metric, 1) ? MIN : MEAN;
  }

  /** Whether a value made of so many printed ones is the metric's score. */
  static boolean isScore(double value, JmhMetric metric, long terms) {
    double slack = 1e-6 * Math.abs(value) + (terms + 1) * metric.rounding();
    return Math.abs(value - metric.score()) <= slack;
  }
}
