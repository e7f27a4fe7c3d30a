package io.pagelab.analysis.internal.stats;

import io.pagelab.analysis.internal.stats.VariancePrior.Variance;

/**
 * One result before and after, as {@link ForkComparison} needs it.
 *
 * @param between the relative variance of the forks' means, pooled over both sides
 * @param overall the same of all iterations
 * @param weight the standard error of the distance, were forks to differ by 1
 * @param ownError that error by this result alone: the larger of the pooled one and Welch's
 */
public record ForkPair(
    double ratio, Variance between, Variance overall, double weight, double ownError) {

  public static ForkPair of(Forks base, Forks next) {
    Variance between = base.between.pooledWith(next.between);
    double weight = Math.sqrt(1.0 / base.count + 1.0 / next.count);
    return new ForkPair(
        next.mean / base.mean,
        between,
        base.overall.pooledWith(next.overall),
        weight,
        Math.max(
            weight * Math.sqrt(between.value()),
            Math.sqrt(base.varianceOfMean(next) + next.varianceOfMean(base))));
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
    return new ForkPair(pair.ratio, pair.between, pair.overall, pair.weight, error);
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
