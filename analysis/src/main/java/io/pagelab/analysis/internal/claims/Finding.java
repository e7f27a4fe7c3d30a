package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.stats.Estimate;

/**
 * The evidence at one point of a claim.
 *
 * @param p after Holm's correction; NaN where the rule goes by the interval or there is no test
 */
public record Finding(String point, Estimate estimate, Display display, double p, Outcome outcome) {
  Finding opposite() {
    return new Finding(point, estimate, display, p, outcome.opposite());
  }

  @Override
  public String toString() {
    String test = Double.isNaN(p) ? "" : Display.p(p) + ", ";
    return (point.isEmpty() ? "" : point + ": ")
        + display.text(estimate)
        + " ("
        + test
        + outcome.ofPoint()
        + ")";
  }
}
