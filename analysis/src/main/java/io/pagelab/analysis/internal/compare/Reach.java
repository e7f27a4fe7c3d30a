package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.stats.Resolution;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Shift;
import java.util.OptionalInt;

/**
 * What the data of one result could have shown.
 *
 * @param smallest the least change for the worse that would count, as a share of the base; or NaN
 * @param doubt why a regression of the size that matters is not ruled out; empty if it is, or if
 *     the result has changed
 * @param needed how many samples on each side would settle the doubt, if that is known
 * @param samples what those are: forks, seeds or iterations
 */
public record Reach(double smallest, String doubt, OptionalInt needed, String samples) {
  /** With fewer, the spread that the advice assumes could hardly be checked. */
  private static final int FEWEST_ADVISED = 3;

  /**
   * Judges whether a regression of {@code goal} would have been seen.
   *
   * @param tests how many share the chance of a false alarm
   */
  static Reach of(Match match, Shift shift, Delta.Kind kind, double goal, int tests) {
    String samples = samples(match, shift);
    OptionalInt none = OptionalInt.empty();
    if (kind == Delta.Kind.UNTESTED) {
      boolean finite = match.base().samples().isFinite() && match.next().samples().isFinite();
      String doubt = finite ? "one sample" : "values that are not numbers";
      return new Reach(Double.NaN, doubt, none, samples);
    }
    if (kind == Delta.Kind.NO_CHANGE || shift.kind() == Shift.Kind.EXACT) {
      return new Reach(Double.NaN, "", none, samples);
    }
    int worse = match.worse();
    double smallest = shift.resolution().smallest(worse, tests);
    boolean open = kind == Delta.Kind.NO_EVIDENCE || kind == Delta.Kind.WITHIN_THRESHOLD;
    String doubt = open ? doubt(match, shift, smallest, goal) : "";
    if (doubt.isEmpty() || match.startsFromNothing()) {
      return new Reach(match.startsFromNothing() ? Double.NaN : smallest, doubt, none, samples);
    }
    // A change that was not shown to be real would shrink with more samples.
    double seen = kind == Delta.Kind.WITHIN_THRESHOLD ? worse * (shift.ratio() - 1) : 0;
    OptionalInt needed =
        shift.resolution().samplesFor(goal, seen, worse, tests).stream()
            .map(count -> Math.max(FEWEST_ADVISED, count))
            .findFirst();
    return new Reach(smallest, doubt, needed, samples);
  }

  private static String doubt(Match match, Shift shift, double smallest, double goal) {
    if (match.lacksForks()) {
      Measured thin = match.base().forkCount() == 1 ? match.base() : match.next();
      return thin.lack() + ", so the spread between forks is not known";
    }
    String size = Display.PERCENT.given(goal);
    if (!(smallest <= goal)) {
      long count = Math.min(count(match.base()), count(match.next()));
      return count + " " + samples(match, shift) + " are too few to see " + size;
    }
    double worst = match.worse() > 0 ? shift.high() - 1 : 1 - shift.low();
    return worst > goal ? "the interval reaches beyond " + size : "";
  }

  private static long count(Measured side) {
    return side.dependsOnJvm() ? side.forkCount() : side.measure().count();
  }

  private static String samples(Match match, Shift shift) {
    Samples.Basis basis = match.base().samples().basis();
    if (shift.resolution().logarithmic() || basis == Samples.Basis.FORKS) {
      return match.base().hidesForks() || match.next().hidesForks()
          ? "forks with raw data"
          : "forks";
    }
    return basis == Samples.Basis.SEEDS ? "seeds" : "iterations";
  }

  public boolean cannotTell() {
    return !doubt.isEmpty();
  }

  /** As in "7 forks"; empty where nothing is in doubt, or nothing can be said. */
  String advice() {
    if (!cannotTell() || Double.isNaN(smallest)) {
      return "";
    }
    return (needed.isPresent() ? "" + needed.getAsInt() : "over " + Resolution.MOST_SAMPLES)
        + " "
        + samples;
  }
}
