package io.pagelab.analysis.internal.stats;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the variances of a suite say about any one of them: Smyth's empirical Bayes prior, fitted by
 * the moments of their logarithms as in limma's {@code fitFDist}.
 */
final class VariancePrior {
  /** A variance and its degrees of freedom. */
  record Variance(double value, double freedom) {
    static final Variance NONE = new Variance(0, 0);

    Variance limitedTo(double mostFreedom) {
      return new Variance(value, Math.min(freedom, mostFreedom));
    }

    Variance pooledWith(Variance other) {
      double total = freedom + other.freedom;
      return total == 0
          ? NONE
          : new Variance((freedom * value + other.freedom * other.value) / total, total);
    }
  }

  private static final int MOST_STEPS = 200;
  private static final double FEWEST_FREEDOM = 1e-3;
  private static final double ENDLESS_FREEDOM = 1e6;

  private VariancePrior() {}

  /**
   * The more alike the variances are, the more degrees of freedom the prior has, but at most half
   * of what all but one of them have together: in a small suite it is itself uncertain.
   */
  static Variance fit(List<Variance> suite) {
    List<Variance> seen = suite.stream().filter(each -> each.value > 0).toList();
    if (seen.size() < 2) {
      return Variance.NONE;
    }
    double[] logs =
        seen.stream().mapToDouble(each -> Math.log(each.value) + bias(each.freedom)).toArray();
    double byChance =
        seen.stream().mapToDouble(each -> Gamma.trigamma(each.freedom / 2)).sum() / seen.size();
    double excess = StatUtils.variance(logs) - byChance;
    var freedoms = seen.stream().mapToDouble(Variance::freedom).summaryStatistics();
    double most = (freedoms.getSum() - freedoms.getMax()) / 2;
    if (excess <= Gamma.trigamma(ENDLESS_FREEDOM / 2)) {
      return new Variance(seen.stream().mapToDouble(Variance::value).sum() / seen.size(), most);
    }
    double freedom =
        new BrentSolver()
            .solve(
                MOST_STEPS, df -> Gamma.trigamma(df / 2) - excess, FEWEST_FREEDOM, ENDLESS_FREEDOM);
    return new Variance(Math.exp(StatUtils.mean(logs) - bias(freedom)), freedom).limitedTo(most);
  }

  /** By how much the logarithm of a sample variance falls short, on average. */
  private static double bias(double freedom) {
    return Math.log(freedom / 2) - Gamma.digamma(freedom / 2);
  }
}
