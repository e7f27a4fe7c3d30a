package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Term;
import java.util.List;

/** What a rule tests: a quantity at one point, or its mean over several. */
record Case(String point, Estimate estimate, Display display) {
  /** A case for each amount, or one for their mean. */
  static List<Case> of(List<Amount> amounts, Quorum quorum, boolean exact) {
    Amount first = amounts.get(0);
    amounts.forEach(first::requireLike);
    if (quorum != Quorum.MEAN || amounts.size() == 1) {
      return amounts.stream()
          .map(each -> new Case(each.point(), each.term().estimate(exact), each.display()))
          .toList();
    }
    List<Term> traces = Amount.byTrace(amounts);
    Estimate within = Term.mean(traces).estimate(exact);
    if (traces.size() == 1) {
      return List.of(new Case("mean of " + amounts.size() + " points", within, first.display()));
    }
    double[] values = traces.stream().mapToDouble(trace -> trace.estimate().value()).toArray();
    Estimate across = Term.of(Samples.ofTraces(values)).estimate();
    // The spread of the traces holds the noise within each, unless they share it, as seeds can.
    Estimate wider = width(within) > width(across) ? within : across;
    return List.of(new Case("mean of " + traces.size() + " traces", wider, first.display()));
  }

  private static double width(Estimate estimate) {
    return estimate.hasInterval() ? estimate.high() - estimate.low() : 0;
  }

  Finding found(double p, Outcome outcome) {
    return new Finding(point, estimate, display, p, outcome);
  }

  Case against(Quantity rival) {
    return new Case((point + " against " + rival).strip(), estimate, display);
  }
}
