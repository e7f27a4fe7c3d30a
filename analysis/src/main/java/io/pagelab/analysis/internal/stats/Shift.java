package io.pagelab.analysis.internal.stats;

/**
 * The evidence that one value moved.
 *
 * @param ratio after over before, with the ends of its 95% interval, which are NaN if it has none
 * @param sign of after minus before
 * @param p of no change, uncorrected: 0 if exact, even for a tie, and 1 without a t test
 * @param far whether the change is far beyond all the spread seen, which needs no t test
 */
public record Shift(
    Shift.Kind kind,
    double ratio,
    double low,
    double high,
    int sign,
    double p,
    boolean far,
    Resolution resolution) {

  /** What the evidence rests on. */
  public enum Kind {
    EXACT,
    T_TEST,
    /** Neither side shows how forks differ, so only a far change counts. */
    FAR_ONLY,
    /** One sample, or values that are not numbers. */
    UNTESTED
  }

  /** By the results' own samples alone: paired over shared seeds, else by Welch's test. */
  public static Shift between(Samples before, Samples after, boolean exact) {
    Estimate difference = Term.of(after).minus(Term.of(before)).estimate(exact);
    Estimate ratio = Term.of(after).over(Term.of(before)).estimate(exact);
    Estimate.Test test = difference.against(0);
    Kind kind =
        switch (difference.kind()) {
          case INTERVAL -> Kind.T_TEST;
          case EXACT -> Kind.EXACT;
          case UNKNOWN -> Kind.UNTESTED;
        };
    Resolution resolution =
        Resolution.ofDifference(
            difference.standardError() / Math.abs(before.mean()),
            difference.freedom(),
            Math.min(before.values().length, after.values().length));
    return new Shift(
        kind, ratio.value(), ratio.low(), ratio.high(), test.sign(), test.p(), false, resolution);
  }

  /** Whether the value moved, given its p after the correction for the whole suite. */
  public boolean isReal(double correctedP) {
    return sign != 0 && (far || correctedP < Estimate.LEVEL);
  }
}
