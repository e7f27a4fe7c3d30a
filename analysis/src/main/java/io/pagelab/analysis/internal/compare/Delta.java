package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Shift;

/**
 * One result before and after, in the unit that it had before.
 *
 * @param row the result before
 * @param next the result after
 * @param revised whether they are, or may be, of different revisions of one policy
 * @param p of no difference, after Holm's correction; NaN where no t test was made
 */
public record Delta(
    Row row,
    Row next,
    boolean revised,
    Measure before,
    Measure after,
    Shift shift,
    double p,
    Delta.Kind kind,
    Reach reach) {

  /** What the change amounts to. */
  public enum Kind {
    WORSE,
    BETTER,
    /** Real, in a metric that has no better direction. */
    DIFFERENT,
    WITHIN_THRESHOLD,
    NO_EVIDENCE,
    /** By less than the harness allocates, or than printing rounds. */
    NO_CHANGE,
    /** One sample, or values that are not numbers. */
    UNTESTED
  }

  public String verdict() {
    return revised ? word() + " (" + revisions() + ")" : word();
  }

  /** The verdict, and what it would take if the data cannot tell. */
  public String verdictWithDoubt() {
    String needs = reach.advice().isEmpty() ? "" : ", needs " + reach.advice();
    return verdict() + (reach.cannotTell() ? "; cannot tell" + needs : "");
  }

  String revisions() {
    return "revision " + row.revision().text() + " to " + next.revision().text();
  }

  private String word() {
    boolean speed = before.name().equals(Measure.SCORE);
    return switch (kind) {
      case WORSE -> speed ? "slower" : "worse";
      case BETTER -> speed ? "faster" : "better";
      case DIFFERENT -> after.samples().mean() > before.samples().mean() ? "higher" : "lower";
      case WITHIN_THRESHOLD -> "within threshold";
      case NO_EVIDENCE -> "no evidence";
      case NO_CHANGE -> "no change";
      case UNTESTED -> "no evidence (no interval)";
    };
  }
}
