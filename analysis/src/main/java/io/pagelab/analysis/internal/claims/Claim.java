package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;

/** A statement and the rule that decides it, as an experiment file has them. */
public final class Claim {
  private static final String[] RULES = {
    "beats",
    "exceeds",
    "worst",
    "best",
    "within",
    "below",
    "above",
    "linear",
    "not-linear",
    "matches",
    "all"
  };

  private final Node node;
  private final String id;
  private final String text;
  private final Rule rule;

  public Claim(Node node) {
    this.node = node;
    this.rule = parseRule(node, Scope.EVERYTHING);
    this.id = node.get("id").text();
    this.text = node.text("text", id).strip();
  }

  private static Rule parseRule(Node node, Scope outer) {
    String name = node.get("rule").choice(RULES);
    var keys = new ArrayList<>(List.of("id", "text", "rule"));
    keys.addAll(Scope.KEYS);
    keys.addAll(
        switch (name) {
          case "beats" -> List.of("a", "b", "at", "by", "better");
          case "exceeds" -> List.of("a", "b", "at", "by");
          case "worst", "best" -> List.of("a", "among", "at", "by", "better");
          case "within" -> List.of("value", "min", "max", "at");
          case "below", "above" -> List.of("value", "bound");
          case "linear", "not-linear" -> List.of("value", "tolerance");
          case "matches" -> List.of("published", "tolerance", "relative_tolerance", "at");
          default -> List.of("of");
        });
    Scope scope = outer.refine(node.allowOnly(keys));
    return switch (name) {
      case "beats", "exceeds", "worst", "best" -> OrderRule.parse(name, node, scope);
      case "within" -> WithinRule.parse(node, scope);
      case "below", "above" -> BoundRule.parse(name, node, scope);
      case "linear", "not-linear" -> LinearRule.parse(name, node, scope);
      case "matches" -> MatchRule.parse(node, scope);
      default -> {
        if (node.get("of").items().isEmpty()) {
          throw node.get("of").error("'of' is empty");
        }
        yield new AllRule(node.items("of").stream().map(part -> parseRule(part, scope)).toList());
      }
    };
  }

  /** A rule's {@code value}; without one, the rows of its {@code where}. */
  static Quantity value(Node node, Scope scope) {
    return node.find("value")
        .map(value -> Quantity.parse(value, scope))
        .orElseGet(() -> Quantity.Selection.of(Where.ALL, scope));
  }

  static double tolerance(Node node) {
    if (node.number() < 0) {
      throw node.error("'" + node.name() + "' must not be below 0");
    }
    return node.number();
  }

  public String id() {
    return id;
  }

  public String text() {
    return text;
  }

  /** The values of a {@code matches} claim with its conditions; none for other rules. */
  public List<Published> published() {
    if (rule instanceof MatchRule match) {
      return match.published().stream()
          .map(entry -> new Published(match.scope().where().and(entry.where()), entry.value()))
          .toList();
    }
    return List.of();
  }

  public Verdict judge(Dataset data, Traces traces) {
    Judgement result = node.locate(() -> rule.judge(data, traces));
    return new Verdict(
        id,
        text,
        result.outcome(),
        result.rule(),
        result.summary(),
        result.evidence(),
        result.findings());
  }
}
