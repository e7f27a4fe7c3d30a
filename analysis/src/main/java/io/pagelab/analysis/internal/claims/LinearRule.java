package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A curve stays within a tolerance of its least-squares line, or does not. */
record LinearRule(Scope scope, Quantity value, double tolerance, boolean linear) implements Rule {
  private static final int FEWEST_POINTS = 3;

  static Rule parse(String name, Node node, Scope scope) {
    if (scope.over().size() != 1) {
      throw node.error("'" + name + "' needs one column in 'over'");
    }
    return new LinearRule(
        scope,
        Claim.value(node, scope),
        Claim.tolerance(node.get("tolerance")),
        name.equals("linear"));
  }

  @Override
  public Judgement judge(Dataset data, Traces traces) {
    var points = new Points(data, traces, scope, List.of(value));
    if (points.positions().size() < FEWEST_POINTS || !Values.areNumbers(points.positions())) {
      throw new InputException(
          "a line needs three or more numbers in 'over', not " + points.positions());
    }
    List<Amount> curve = points.amounts(value);
    curve.forEach(curve.get(0)::requireLike);
    double[] x = points.positions().stream().mapToDouble(Values::number).toArray();
    List<Finding> findings =
        Band.around(tolerance)
            .judge(Case.of(residuals(curve, x), Quorum.ALL, scope.exact()), Quorum.ALL);
    if (!linear) {
      findings = findings.stream().map(Finding::opposite).toList();
    }
    Quorum quorum = linear ? Quorum.ALL : Quorum.ANY;
    String rule =
        curve.get(0).metric()
            + " of "
            + value
            + (linear ? " is within " : " is further than ")
            + findings.get(0).display().given(tolerance)
            + (linear ? " of" : " from")
            + " its least-squares line"
            + quorum.words(scope.over())
            + scope.words()
            + Judgement.method("by the 95% interval", findings);
    return Judgement.of(quorum, rule, "distance of " + value + " from its line", findings, "");
  }

  /** A residual is a weighted sum of the points, so it gets an interval like any other. */
  private static List<Amount> residuals(List<Amount> curve, double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow();
    double spread = Arrays.stream(x).map(each -> (each - mean) * (each - mean)).sum();
    List<Term> terms = curve.stream().map(Amount::term).toList();
    var residuals = new ArrayList<Amount>();
    for (int i = 0; i < x.length; i++) {
      var weights = new ArrayList<Double>();
      for (int j = 0; j < x.length; j++) {
        weights.add((i == j ? 1 : 0) - 1.0 / x.length - (x[i] - mean) * (x[j] - mean) / spread);
      }
      Amount point = curve.get(i);
      Display display = point.display().ofDifference();
      residuals.add(point.with(point.point(), Term.weighted(terms, weights), display));
    }
    return residuals;
  }
}
