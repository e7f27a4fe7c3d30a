package io.pagelab.analysis.internal.stats;

import io.pagelab.analysis.internal.stats.VariancePrior.Variance;

/**
 * One result before and after, as {@link ForkComparison} needs it.
 *
 * @param between the relative variance of the forks' means, pooled over both sides
 * @param iterationSpread by how much the noise of the iterations could make two forks differ
 * @param weight the standard error of the distance, were forks to differ by 1
 * @param ownError that error by this result alone: the larger of the pooled one and Welch's
 * @param ownFreedom Welch's degrees of freedom; 0 with under three forks on a side
 */
public record ForkPair(
    double ratio,
    Variance between,
    double iterationSpread,
    double weight,
    double ownError,
    double ownFreedom) {
  /** Iterations follow each other closely, so more of them count as no more than this. */
  private static final int MOST_INDEPENDENT_ITERATIONS = 4;

  private static final int FEWEST_FORKS_ALONE = 3;

  public static ForkPair of(Forks base, Forks next) {
    Variance between = base.between().pooledWith(next.between());
    double weight = Math.sqrt(1.0 / base.count() + 1.0 / next.count());
    double iterations =
        Math.min(MOST_INDEPENDENT_ITERATIONS, Math.min(base.iterations(), next.iterations()));
    double before = base.varianceOfMean(next);
    double after = next.varianceOfMean(base);
    double share = before / (before + after);
    double inverseFreedom =
        share * share / (base.count() - 1) + (1 - share) * (1 - share) / (next.count() - 1);
    boolean standsAlone =
        Math.min(base.count(), next.count()) >= FEWEST_FORKS_ALONE && before + after > 0;
    return new ForkPair(
        next.mean() / base.mean(),
        between,
        Math.sqrt(base.overall().pooledWith(next.overall()).value() / iterations),
        weight,
        Math.max(weight * Math.sqrt(between.value()), Math.sqrt(before + after)),
        standsAlone ? 1 / inverseFreedom : 0);
  }

  /** Over the seeds that both share, if there are several, and with the seeds' noise too. */
  public static ForkPair ofSeeded(Samples before, Samples after) {
    var shared = before.seeds().stream().filter(after.seeds()::contains).toList();
    Samples base = shared.size() > 1 ? before.onSeeds(shared) : before;
    Samples next = shared.size() > 1 ? after.onSeeds(shared) : after;
    ForkPair pair = of(Forks.of(base), Forks.of(next));
    Term difference =
        Term.of(next.times(1 / next.mean())).minus(Term.of(base.times(1 / base.mean())));
    double error = Math.max(pair.ownError, difference.estimate().standardError());
    return new ForkPair(
        pair.ratio, pair.between, pair.iterationSpread, pair.weight, error, pair.ownFreedom);
  }

  double distance() {
    return Math.log(ratio);
  }

  boolean showsForks() {
    return between.freedom() > 0;
  }

  /** The forks on each side, were they as many on both. */
  double forks() {
    return 2 / (weight * weight);
  }
}
