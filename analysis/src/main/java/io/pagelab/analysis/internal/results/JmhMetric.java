package io.pagelab.analysis.internal.results;

import java.util.List;
import java.util.Map;

/**
 * A primary or secondary metric of a JMH result.
 *
 * @param error JMH's half-width of a 99.9% interval that takes all values as independent, or NaN
 * @param count the values behind the score: iterations, or in sample mode calls; 0 if not known
 * @param rounding how far printing may have moved a value; 0 in JSON
 * @param forks the iterations of each fork; empty where the file has no raw data. A secondary
 *     metric may lack some iterations, or all of a fork's
 */
public record JmhMetric(
    double score,
    double error,
    long count,
    double rounding,
    String unit,
    Map<Double, Double> percentiles,
    List<List<Iteration>> forks) {

  /** One iteration: a single value, or in sample mode the number of its calls and their mean. */
  public record Iteration(double count, double mean) {}

  public JmhMetric {
    unit = JmhUnits.current(unit);
  }

  public boolean hasRawData() {
    return forks.stream().anyMatch(fork -> !fork.isEmpty());
  }

  JmhMetric withCount(long values) {
    return new JmhMetric(score, error, values, rounding, unit, percentiles, forks);
  }

  JmhMetric withPercentiles(Map<Double, Double> all) {
    return new JmhMetric(score, error, count, rounding, unit, all, forks);
  }

  JmhMetric withForks(List<List<Iteration>> raw) {
    return new JmhMetric(score, error, count, rounding, unit, percentiles, raw);
  }
}
