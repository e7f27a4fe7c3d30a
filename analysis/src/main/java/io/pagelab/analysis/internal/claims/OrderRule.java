package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.claims.Quantity.Combination;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Holm;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One quantity lies above or below others: {@code beats}, {@code exceeds}, {@code best}, {@code
 * worst}.
 *
 * @param better 1 where higher is better, -1 where lower is, 0 to take it from the metric
 */
record OrderRule(
    Scope scope,
    Quantity subject,
    List<Quantity> others,
    boolean worst,
    int better,
    double margin,
    Quorum quorum)
    implements Rule {

  static Rule parse(String name, Node node, Scope scope) {
    boolean many = name.equals("best") || name.equals("worst");
    List<Node> others = many ? node.get("among").items() : List.of(node.get("b"));
    if (others.isEmpty()) {
      throw node.get("among").error("'among' is empty");
    }
    Quantity subject = Quantity.parse(node.get("a"), scope);
    List<Quantity> rivals =
        others.stream()
            .map(other -> Quantity.parse(other, scope))
            .filter(other -> !other.equals(subject))
            .toList();
    if (rivals.isEmpty()) {
      throw others.get(0).error("'a' is compared with nothing but itself");
    }
    int better =
        node.find("better")
            .map(word -> word.choice("higher", "lower").equals("higher") ? 1 : -1)
            .orElse(name.equals("exceeds") ? 1 : 0);
    return new OrderRule(
        scope,
        subject,
        rivals,
        name.equals("worst"),
        better,
        node.find("by").map(Node::number).orElse(0.0),
        many
            ? Quorum.parse(node, "all", "mean")
            : Quorum.parse(node, "all", "most", "any", "mean"));
  }

  @Override
  public Judgement judge(Dataset data, Traces traces) {
    var points =
        new Points(
            data, traces, scope, Stream.concat(Stream.of(subject), others.stream()).toList());
    List<List<Amount>> byRival =
        others.stream()
            .map(other -> points.amounts(new Combination(false, subject, other)))
            .map(amounts -> Amount.once(amounts, traces, quorum))
            .toList();
    Amount first = byRival.get(0).get(0);
    int side = (better == 0 ? first.better() : better) * (worst ? -1 : 1);
    if (side == 0) {
      throw new InputException(
          "is more " + first.metric() + " better? Say 'better: higher' or 'better: lower'");
    }
    var cases = new ArrayList<Case>();
    var tallies = new ArrayList<String>();
    for (int i = 0; i < others.size(); i++) {
      Quantity rival = others.get(i);
      for (Case each : Case.of(byRival.get(i), quorum, scope.exact())) {
        cases.add(others.size() == 1 ? each : each.against(rival));
      }
      tallies.add(tally(byRival.get(i), rival, worst ? -side : side));
    }
    tallies.removeIf(String::isEmpty);
    List<Finding> findings = findings(cases, side);
    String test = "t test at 5%" + (cases.size() > 1 ? " with Holm's correction" : "");
    String rivals = others.stream().map(Quantity::operand).collect(Collectors.joining(", "));
    String rule =
        first.metric()
            + " is "
            + (side > 0 ? "higher" : "lower")
            + " for "
            + subject.operand()
            + " than for "
            + (others.size() > 1 ? "each of " : "")
            + rivals
            + (margin == 0 ? "" : " by more than " + first.display().given(margin))
            + quorum.words(scope.over())
            + scope.words()
            + Judgement.method(test, findings);
    String what = subject.operand() + " minus " + (others.size() == 1 ? rivals : "the other");
    return Judgement.of(quorum, rule, what, findings, String.join("; ", tallies));
  }

  /** A win is a value on the subject's better side, by however little. */
  private String tally(List<Amount> differences, Quantity rival, int winning) {
    // Under 'exceeds' the larger value need not be the better one.
    boolean plain = better == 0 || better == differences.get(0).better();
    String wins = plain ? " wins" : " is " + (winning > 0 ? "higher" : "lower") + " (a win)";
    return Tally.of(
        differences,
        (others.size() == 1 ? "" : "against " + rival + ", ") + subject.operand() + wins,
        plain ? "loses" : (winning > 0 ? "lower" : "higher") + " (a loss)",
        each -> winning * each.against(0).sign());
  }

  private List<Finding> findings(List<Case> differences, int side) {
    List<Estimate> estimates = differences.stream().map(Case::estimate).toList();
    List<Estimate.Test> tests =
        estimates.stream().map(estimate -> estimate.against(side * margin)).toList();
    double[] p = Holm.adjust(tests.stream().map(Estimate.Test::p).toList());
    var findings = new ArrayList<Finding>();
    for (int i = 0; i < p.length; i++) {
      Outcome outcome = Outcome.INCONCLUSIVE;
      if (p[i] < Estimate.LEVEL) {
        outcome = tests.get(i).sign() == side ? Outcome.REPRODUCED : Outcome.NOT_REPRODUCED;
      }
      double shown = estimates.get(i).hasInterval() ? p[i] : Double.NaN;
      findings.add(differences.get(i).found(shown, outcome));
    }
    return findings;
  }
}
