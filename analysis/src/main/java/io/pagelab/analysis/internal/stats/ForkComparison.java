package io.pagelab.analysis.internal.stats;

import io.pagelab.analysis.internal.stats.VariancePrior.Variance;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;

/**
 * Tests one metric of a whole suite on the logarithms of its ratios. A few forks say little about
 * their own spread, so each result borrows from the others. docs/compare.md gives the reasons.
 */
public final class ForkComparison {
  /** The least ratio of times that counts as far: halfway from no change to a doubling. */
  public static final double FAR_TIME = Math.sqrt(2);

  /** As a multiple of a result's own freedom: a suite of calm benchmarks may hold a noisy one. */
  private static final double MOST_BORROWED = 2;

  /** Beyond so many results the least far change grows, as the largest of their errors does. */
  private static final int SMALL_SUITE = 10;

  /** The share of the suite's spread under which a result is calm. */
  private static final double CALM = 0.5;

  /** Forks agree by chance too, and most of the false alarms that follow are smaller than this. */
  private static final double LEAST_RATIO_ALONE = 1.07;

  private static final double FAR_ERRORS = 4;
  private static final double NOISY_QUANTILE = 0.95;
  private static final double MOST_DRIFT = 2;
  private static final double NORMAL_QUARTILE = 0.6745;
  private static final int FEWEST_FOR_SCATTER = 4;

  /** The least spread of unseen forks that advice on their number assumes. */
  private static final double USUAL_SPREAD = 0.03;

  private final double leastFar;
  private final Variance prior;
  private final double noisySpread;
  private final double drift;
  private final double unseenSpread;

  private ForkComparison(List<ForkPair> suite, double leastFarRatio) {
    leastFar = Math.log(leastFarRatio) * Math.max(1, extreme(suite.size()) / extreme(SMALL_SUITE));
    List<ForkPair> forked = suite.stream().filter(ForkPair::showsForks).toList();
    prior = VariancePrior.fit(forked.stream().map(pair -> pair.between()).toList());
    noisySpread = quantile(forked, pair -> Math.sqrt(pair.between().value()), NOISY_QUANTILE);
    double scatter =
        scatter(forked, pair -> pair.distance() == 0 ? 0 : pair.distance() / error(pair));
    drift = Math.min(MOST_DRIFT, Math.max(1, scatter));
    unseenSpread =
        Math.max(
            quantile(suite, ForkPair::iterationSpread, 0.5),
            scatter(suite, pair -> pair.distance() / pair.weight()));
  }

  /**
   * Returns the shifts in the order given.
   *
   * @param leastFarRatio by which a value must change to count without a t test
   */
  public static List<Shift> of(List<ForkPair> suite, double leastFarRatio) {
    var whole = new ForkComparison(suite, leastFarRatio);
    return suite.stream()
        .map(pair -> pair.showsForks() ? whole.withForks(pair) : whole.withoutForks(pair))
        .toList();
  }

  private static double extreme(int results) {
    return Math.sqrt(2) * Erf.erfcInv(Estimate.LEVEL / results);
  }

  private Variance moderated(ForkPair pair) {
    return pair.between().pooledWith(prior.limitedTo(MOST_BORROWED * pair.between().freedom()));
  }

  /** Borrowing may raise a result's error, but never lowers it. */
  private double error(ForkPair pair) {
    return Math.max(pair.ownError(), pair.weight() * Math.sqrt(moderated(pair).value()));
  }

  private Shift withForks(ForkPair pair) {
    Shift borrowed = tested(pair, error(pair), moderated(pair).freedom());
    if (!isClearAlone(pair)) {
      return borrowed;
    }
    Shift alone = tested(pair, pair.ownError(), pair.ownFreedom());
    return alone.p() < borrowed.p() ? alone : borrowed;
  }

  /** Noisy benchmarks must not hide a plain change in a calm one. */
  private boolean isClearAlone(ForkPair pair) {
    return pair.ownFreedom() > 0
        && pair.between().value() < CALM * CALM * prior.value()
        && Math.abs(pair.distance()) > Math.log(LEAST_RATIO_ALONE);
  }

  private Shift tested(ForkPair pair, double errorOfForks, double freedom) {
    double error = drift * errorOfForks;
    double far = far(Math.max(pair.ownError(), pair.weight() * noisySpread));
    double t = pair.distance() == 0 ? 0 : Math.abs(pair.distance()) / error;
    double p = Estimate.p(t, freedom);
    return shift(pair, p, new Resolution(true, error, freedom, pair.forks(), far));
  }

  private Shift withoutForks(ForkPair pair) {
    double spread = Math.max(pair.iterationSpread(), unseenSpread);
    double guess = pair.weight() * Math.max(spread, USUAL_SPREAD);
    return shift(pair, 1, new Resolution(true, guess, 0, 1, far(pair.weight() * spread)));
  }

  private double far(double error) {
    return Math.max(leastFar, FAR_ERRORS * error);
  }

  private static Shift shift(ForkPair pair, double p, Resolution resolution) {
    double ratio = pair.ratio();
    double margin =
        pair.showsForks() && resolution.error() > 0
            ? Math.exp(resolution.error() * Estimate.quantile(resolution.freedom()))
            : Double.NaN;
    return new Shift(
        pair.showsForks() ? Shift.Kind.T_TEST : Shift.Kind.FAR_ONLY,
        ratio,
        ratio / margin,
        ratio * margin,
        (int) Math.signum(Linear.snap(pair.distance(), 1)),
        p,
        Math.abs(pair.distance()) > resolution.far(),
        resolution);
  }

  /**
   * A standard deviation from the nearer of the two quartiles. Noise moves results both ways, so
   * changes in one direction, however many, do not pass for it.
   */
  private static double scatter(List<ForkPair> suite, ToDoubleFunction<ForkPair> value) {
    if (suite.size() < FEWEST_FOR_SCATTER) {
      return 0;
    }
    double[] rising = suite.stream().mapToDouble(value).sorted().toArray();
    int outer = Math.max(1, (rising.length - 1) / 4);
    double nearer = Math.min(-rising[outer], rising[rising.length - 1 - outer]);
    return Math.max(0, nearer) / NORMAL_QUARTILE;
  }

  private static double quantile(
      List<ForkPair> suite, ToDoubleFunction<ForkPair> value, double share) {
    double[] rising = suite.stream().mapToDouble(value).sorted().toArray();
    return rising.length == 0 ? 0 : rising[(int) Math.ceil(share * rising.length) - 1];
  }
}
