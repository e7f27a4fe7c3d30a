package io.pagelab.analysis.internal.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Signs that a timing had not settled. Each must be both significant and large. */
public final class Stability {
  private static final double LEVEL = 0.01;
  private static final double LARGE_SHARE = 0.05;
  private static final int FEWEST_ITERATIONS = 4;

  private Stability() {}

  /** Whether the iterations rise or fall. Seeded ones differ by design and are not judged. */
  public static boolean drifts(Samples samples) {
    double[] iterations = samples.iterationMeans();
    if (!samples.seeds().isEmpty()
        || iterations.length < FEWEST_ITERATIONS
        || !samples.hasFiniteSquares()) {
      return false;
    }
    var line = new SimpleRegression();
    for (int i = 0; i < iterations.length; i++) {
      line.addData(i, iterations[i]);
    }
    return isLarge(line.getSlope() * (iterations.length - 1), samples)
        && (line.getSlopeStdErr() == 0 || line.getSignificance() < LEVEL);
  }

  /** Whether the forks differ by more than their iterations explain. */
  public static boolean forksDisagree(Samples samples) {
    if (samples.forkCount() < 2
        || samples.iterationMeans().length < 2
        || !samples.hasFiniteSquares()) {
      return false;
    }
    var means = Arrays.stream(samples.forkMeans()).summaryStatistics();
    if (!isLarge(means.getMax() - means.getMin(), samples)) {
      return false;
    }
    var anova = new OneWayAnova();
    double f = anova.anovaFValue(samples.forks());
    // Rounding can turn no spread within the forks into a negative one.
    return f < 0 || Double.isInfinite(f) || anova.anovaPValue(samples.forks()) < LEVEL;
  }

  private static boolean isLarge(double change, Samples samples) {
    return Math.abs(change) > LARGE_SHARE * Math.abs(samples.mean());
  }
}
