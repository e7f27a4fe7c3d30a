package io.pagelab.analysis.internal.stats;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How small a change some data could show. Changes are shares of the base value, in a direction: 1
 * for a rise and -1 for a fall.
 *
 * @param logarithmic whether distances are logarithms of ratios, and not shares
 * @param error the standard error of the distance
 * @param freedom of that error; 0 where it is a guess that allows no t test
 * @param samples the forks or seeds on each side that gave the error
 * @param far the distance that counts without a t test
 */
public record Resolution(
    boolean logarithmic, double error, double freedom, double samples, double far) {
  public static final int MOST_SAMPLES = 100;

  static Resolution ofDifference(double error, double freedom, double samples) {
    return new Resolution(false, error, freedom, samples, Double.POSITIVE_INFINITY);
  }

  /** The smallest change that would count, were it the only one among so many tests. */
  public double smallest(int direction, int tests) {
    double byTest =
        freedom > 0
            ? error * Estimate.quantile(freedom, Estimate.LEVEL / tests)
            : Double.POSITIVE_INFINITY;
    double distance = Math.min(far, byTest);
    return logarithmic ? Math.abs(Math.expm1(direction * distance)) : distance;
  }

  /**
   * The samples on each side with which a change of {@code goal} would count, and the interval of
   * the change {@code seen} would stop short of it; empty if that takes over {@link #MOST_SAMPLES}.
   */
  public OptionalInt samplesFor(double goal, double seen, int direction, int tests) {
    double distance = distance(goal, direction);
    double room = distance - distance(Math.max(0, seen), direction);
    return IntStream.rangeClosed((int) Math.round(samples) + 1, MOST_SAMPLES)
        .filter(
            count ->
                p(distance, count) <= Estimate.LEVEL / tests && p(room, count) <= Estimate.LEVEL)
        .findFirst();
  }

  private double distance(double change, int direction) {
    return logarithmic ? direction * Math.log1p(Math.max(-1, direction * change)) : change;
  }

  private double p(double distance, int count) {
    // Forks are pooled over both sides, while seeds come in pairs.
    double more = (count - samples) * (logarithmic ? 2 : 1);
    double t = distance / (error * Math.sqrt(samples / count));
    return Estimate.p(t, freedom + more);
  }
}
