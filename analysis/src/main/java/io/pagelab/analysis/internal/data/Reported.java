package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import java.util.Arrays;

/**
 * What JMH itself says of a measure, in the measure's unit.
 *
 * @param score JMH's own; for a {@link Aggregation#SUM} the total of all iterations. NaN if none
 * @param error JMH's 99.9% half-width, or NaN
 * @param count the iterations, or in sample mode the calls, behind the score; 0 if not known
 * @param rounding how far printing may have moved the score; 0 in JSON
 * @param asMeasured whether the samples are the iterations' values in their order. If not, only
 *     their mean and spread mean something: do not draw them one by one
 */
public record Reported(
    Aggregation aggregation,
    double score,
    double error,
    long count,
    double rounding,
    boolean asMeasured) {
  /** For what JMH did not report: simulated counts, and quotients. */
  static final Reported NOTHING =
      new Reported(Aggregation.MEAN, Double.NaN, Double.NaN, 0, 0, true);

  static Reported of(JmhMetric metric, Aggregation aggregation, long count, boolean asMeasured) {
    // A log that was cut short does not say the sum.
    double score =
        aggregation == Aggregation.SUM && Double.isNaN(metric.score()) && metric.hasRawData()
            ? Arrays.stream(ForkValues.of(metric)).flatMapToDouble(Arrays::stream).sum()
            : metric.score();
    return new Reported(aggregation, score, metric.error(), count, metric.rounding(), asMeasured);
  }

  Reported times(double factor) {
    return new Reported(
        aggregation, score * factor, error * factor, count, rounding * factor, asMeasured);
  }
}
