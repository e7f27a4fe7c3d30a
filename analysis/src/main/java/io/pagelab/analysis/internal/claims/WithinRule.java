package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.spi.Node;
import java.util.List;

/** A quantity's interval lies in a band. */
record WithinRule(Scope scope, Quantity value, Band band, Quorum quorum) implements Rule {
  static Rule parse(Node node, Scope scope) {
    var band =
        new Band(
            node.find("min").map(Node::number).orElse(Double.NEGATIVE_INFINITY),
            node.find("max").map(Node::number).orElse(Double.POSITIVE_INFINITY));
    if (Double.isInfinite(band.min()) && Double.isInfinite(band.max())) {
      throw node.error("'within' needs 'min', 'max' or both");
    }
    if (band.min() > band.max()) {
      throw node.get("min").error("'min' is above 'max'");
    }
    return new WithinRule(
        scope, Claim.value(node, scope), band, Quorum.parse(node, "all", "most", "any", "mean"));
  }

  @Override
  public Judgement judge(Dataset data, Traces traces) {
    List<Amount> amounts =
        Amount.once(new Points(data, traces, scope, List.of(value)).amounts(value), traces, quorum);
    List<Finding> findings = band.judge(Case.of(amounts, quorum, scope.exact()), quorum);
    Amount first = amounts.get(0);
    String rule =
        first.metric()
            + " of "
            + value
            + " is "
            + band.words(first.display())
            + quorum.words(scope.over())
            + scope.words()
            + Judgement.method("by its 95% interval", findings);
    return Judgement.of(quorum, rule, value.toString(), findings, band.tally(amounts));
  }
}
