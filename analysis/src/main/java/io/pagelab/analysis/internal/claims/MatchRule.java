package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.claims.Quantity.Selection;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;

/** Our values are within a tolerance of published ones. */
record MatchRule(
    Scope scope, List<Published> published, double tolerance, boolean relative, Quorum quorum)
    implements Rule {

  static Rule parse(Node node, Scope scope) {
    boolean relative = node.find("relative_tolerance").isPresent();
    if (relative == node.find("tolerance").isPresent()) {
      throw node.error("'matches' needs either 'tolerance' or 'relative_tolerance'");
    }
    List<Published> published = Published.parse(node.get("published"));
    if (relative && published.stream().anyMatch(entry -> entry.value() == 0)) {
      throw node.get("published").error("a published 0 needs 'tolerance', not a relative one");
    }
    return new MatchRule(
        scope,
        published,
        Claim.tolerance(node.get(relative ? "relative_tolerance" : "tolerance")),
        relative,
        Quorum.parse(node, "all", "most", "any", "mean"));
  }

  @Override
  public Judgement judge(Dataset data, Traces traces) {
    var gaps = new ArrayList<Amount>();
    for (Published entry : published) {
      Selection ours = Selection.of(entry.where(), scope);
      for (Amount amount : new Points(data, traces, scope, List.of(ours)).amounts(ours)) {
        Term gap = amount.term().minus(Term.constant(entry.value()));
        String point =
            (ours + " " + amount.point()).strip()
                + ", "
                + amount.display().measured(amount.term().estimate().value())
                + " against "
                + amount.display().given(entry.value());
        gaps.add(
            relative
                ? amount.with(
                    point, gap.over(Term.constant(Math.abs(entry.value()))), Display.PERCENT)
                : amount.with(point, gap, amount.display().ofDifference()));
      }
    }
    Band band = Band.around(tolerance);
    List<Amount> counted = Amount.once(gaps, traces, quorum);
    List<Finding> findings = band.judge(Case.of(counted, quorum, scope.exact()), quorum);
    String rule =
        gaps.get(0).metric()
            + " is within "
            + gaps.get(0).display().given(tolerance)
            + " of the published value"
            + quorum.words(counted.size() > 1 ? List.of("point") : List.of())
            + scope.words()
            + Judgement.method("by its 95% interval", findings);

    return Judgement.of(quorum, rule, "ours minus published", findings, band.tally(counted));
  }
}
