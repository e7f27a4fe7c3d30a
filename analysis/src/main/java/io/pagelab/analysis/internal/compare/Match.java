package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.stats.ForkPair;
import io.pagelab.analysis.internal.stats.Samples;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** One metric of one result on both sides, in one unit, and which test suits it. */
record Match(Measured base, Measured next) {
  String metric() {
    return base.measure().name();
  }

  boolean isAllocation() {
    return Allocation.is(base.measure());
  }

  /** The direction of a regression; a rise where the metric has none. */
  int worse() {
    return base.measure().better() > 0 ? -1 : 1;
  }

  private boolean both(Predicate<Measured> test) {
    return test.test(base) && test.test(next);
  }

  /** The difference up to which nothing has changed, however steady the values are. */
  private double floor() {
    double rounding = base.measure().reported().rounding() + next.measure().reported().rounding();
    return isAllocation()
        ? Math.max(rounding, Math.max(Allocation.floor(base.row()), Allocation.floor(next.row())))
        : rounding;
  }

  boolean meansAreWithinFloor() {
    return floor() > 0 && Math.abs(next.mean() - base.mean()) < floor();
  }

  /** Whether it allocates the same throughout, which needs no test. */
  boolean isSteadyAllocation() {
    var all =
        DoubleStream.concat(
                Arrays.stream(base.samples().raw()), Arrays.stream(next.samples().raw()))
            .summaryStatistics();
    return isAllocation() && all.getMax() - all.getMin() < floor();
  }

  /** Whether a side allocates nothing of its own, which one value is enough to show. */
  boolean hasIdleSide() {
    return isAllocation() && Math.min(base.mean(), next.mean()) < floor();
  }

  /** Whether the base is as good as 0, so that no share of it means anything. */
  boolean startsFromNothing() {
    return base.mean() == 0 || (isAllocation() && base.mean() < floor());
  }

  /** Whether a side cannot show how much its JVMs differ, although that matters. */
  boolean lacksForks() {
    return both(Measured::dependsOnJvm) && !both(side -> side.forkCount() > 1);
  }

  /** Whether it is judged with the rest of its suite, and not by its own samples alone. */
  boolean borrows(boolean exact) {
    boolean single = both(side -> side.samples().raw().length == 1);
    boolean steady =
        both(side -> side.samples().isConstant())
            && (base.measure().unit().isEmpty()
                || both(side -> side.samples().basis() == Samples.Basis.FORKS));
    // A lone count of collections, or a lone extreme, doubles by chance.
    boolean needsSpread = !metric().equals(Measure.SCORE) && !isAllocation();
    return both(Measured::dependsOnJvm)
        && both(this::hasLogarithm)
        && !steady
        && !(single && (exact || needsSpread))
        && !isSteadyAllocation();
  }

  private boolean hasLogarithm(Measured side) {
    double least = isAllocation() ? floor() : 0;
    return Arrays.stream(side.samples().forkMeans()).allMatch(mean -> mean > least)
        && side.samples().hasFiniteSquares();
  }

  ForkPair forks() {
    return both(side -> !side.samples().seeds().isEmpty())
        ? ForkPair.ofSeeded(base.samples(), next.samples())
        : ForkPair.of(base.forks(), next.forks());
  }
}
