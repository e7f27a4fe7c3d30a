package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Holm;
import java.util.ArrayList;
import java.util.List;

/** A range with its ends, of which one may be infinite. */
record Band(double min, double max) {
  static Band around(double tolerance) {
    return new Band(-tolerance, tolerance);
  }

  /** On how many traces the amounts are in the band. */
  String tally(List<Amount> amounts) {
    return Tally.of(
        amounts,
        "in the band",
        "outside it",
        each -> isBeyond(each, min, -1) || isBeyond(each, max, 1) ? -1 : 1);
  }

  private static boolean isBeyond(Estimate estimate, double end, int outward) {
    return Double.isFinite(end) && estimate.against(end).sign() == outward;
  }

  List<Finding> judge(List<Case> cases, Quorum quorum) {
    List<Estimate> estimates = cases.stream().map(Case::estimate).toList();
    List<Double> inside = estimates.stream().map(this::pInside).toList();
    double[] insideOfMany = Holm.adjust(inside);
    double[] outside = Holm.adjust(estimates.stream().map(this::pOutside).toList());
    var findings = new ArrayList<Finding>();
    for (int i = 0; i < estimates.size(); i++) {
      // Where all points must hold, each further one only makes the claim harder to meet.
      double p = quorum == Quorum.ALL ? inside.get(i) : insideOfMany[i];
      Outcome outcome = Outcome.INCONCLUSIVE;
      if (p < Estimate.LEVEL) {
        outcome = Outcome.REPRODUCED;
      } else if (outside[i] < Estimate.LEVEL) {
        outcome = Outcome.NOT_REPRODUCED;
      }
      findings.add(cases.get(i).found(Double.NaN, outcome));
    }
    return findings;
  }

  private double pInside(Estimate estimate) {
    return Math.max(pInward(estimate, min, 1), pInward(estimate, max, -1));
  }

  private static double pInward(Estimate estimate, double end, int inward) {
    if (Double.isInfinite(end)) {
      return 0;
    }
    Estimate.Test test = estimate.against(end);
    return test.sign() == -inward ? 1 : test.p();
  }

  private double pOutside(Estimate estimate) {
    return Math.min(pOutward(estimate, min, -1), pOutward(estimate, max, 1));
  }

  private static double pOutward(Estimate estimate, double end, int outward) {
    if (Double.isInfinite(end)) {
      return 1;
    }
    Estimate.Test test = estimate.against(end);
    return test.sign() == outward ? test.p() : 1;
  }

  String words(Display display) {
    if (Double.isInfinite(min)) {
      return "at most " + display.given(max);
    }
    return Double.isInfinite(max)
        ? "at least " + display.given(min)
        : "from " + display.given(min) + " to " + display.given(max);
  }
}
