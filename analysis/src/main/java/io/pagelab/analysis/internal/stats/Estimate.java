package io.pagelab.analysis.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A value with its 95% interval: Student's, or Fieller's for a ratio. The ends are NaN where there
 * is one sample or no spread, for an interval of width zero would claim a precision that was not
 * measured.
 */
public final class Estimate {
  /** The level of every test, and one minus the confidence of every interval. */
  public static final double LEVEL = 0.05;

  private static final Map<Double, Double> QUANTILES = new ConcurrentHashMap<>();

  /** How much is known about the value's error. */
  public enum Kind {
    INTERVAL,
    /** The same in every sample, or declared not to be random. */
    EXACT,
    /** One sample, or values that are not numbers. */
    UNKNOWN
  }

  /**
   * A two-sided test against a given value.
   *
   * @param sign of the estimate minus that value
   * @param p 0 for an exact estimate, even one that ties, and 1 for an unknown error
   */
  public record Test(int sign, double p) {}

  private final Linear top;
  private final Linear bottom;
  private final Kind kind;
  private final double freedom;
  private final String basis;
  private double low = Double.NaN;
  private double high = Double.NaN;

  Estimate(Linear top, Linear bottom, boolean exact) {
    this.top = top;
    this.bottom = bottom;
    Linear residual = distanceFrom(bottom.value == 0 ? 0 : value());
    double variance = residual.covariance(residual);
    boolean single = residual.single && !exact;
    if (single || Double.isNaN(value()) || !Double.isFinite(top.value + bottom.value + variance)) {
      kind = Kind.UNKNOWN;
    } else {
      kind = variance == 0 ? Kind.EXACT : Kind.INTERVAL;
    }
    basis = single ? "one sample" : residual.basis();
    freedom = residual.degreesOfFreedom();
    if (kind == Kind.INTERVAL && bottom.value != 0) {
      findInterval(residual);
    }
  }

  private Linear distanceFrom(double ratio) {
    return Linear.sum(List.of(top, bottom), List.of(1.0, -ratio));
  }

  /** Solves for the distances from the value at which the t test just fails to reject. */
  private void findInterval(Linear residual) {
    double t = quantile(freedom);
    double a = bottom.value * bottom.value - t * t * bottom.covariance(bottom);
    double b = t * t * residual.covariance(bottom);
    double root = Math.sqrt(b * b + a * t * t * residual.covariance(residual));
    double first = (-b - root) / a;
    double second = (-b + root) / a;
    if (a > 0) {
      low = value() + first;
      high = value() + second;
    } else {
      // The denominator could be 0, so one side or both have no end.
      low = first < 0 ? value() + first : Double.NEGATIVE_INFINITY;
      high = second > 0 ? value() + second : Double.POSITIVE_INFINITY;
    }
  }

  static double quantile(double freedom) {
    double whole = Math.rint(freedom);
    return Math.abs(freedom - whole) < 1e-9
        ? QUANTILES.computeIfAbsent(whole, key -> quantile(key, LEVEL))
        : quantile(freedom, LEVEL);
  }

  /** The t beyond which a two-sided test rejects. */
  static double quantile(double freedom, double level) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(1 - level / 2);
  }

  /** The two-sided p-value of a t of 0 or more. */
  static double p(double t, double freedom) {
    return 2 * new TDistribution(null, freedom).cumulativeProbability(-t);
  }

  public double value() {
    return top.value / bottom.value;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  public Kind kind() {
    return kind;
  }

  public boolean hasInterval() {
    return kind == Kind.INTERVAL;
  }

  double standardError() {
    return Math.sqrt(top.covariance(top)) / Math.abs(bottom.value);
  }

  double freedom() {
    return freedom;
  }

  /** Names the samples, as in "10 seeds". */
  public String basis() {
    return basis;
  }

  public Test against(double other) {
    Linear distance = distanceFrom(other);
    int sign = (int) Math.signum(bottom.value < 0 ? -distance.value : distance.value);
    if (kind != Kind.INTERVAL) {
      return new Test(sign, kind == Kind.EXACT ? 0 : 1);
    }
    double t = Math.abs(distance.value) / Math.sqrt(distance.covariance(distance));
    if (!Double.isFinite(t)) {
      return new Test(sign, sign == 0 ? 1 : 0);
    }
    return new Test(sign, p(t, freedom));
  }
}
