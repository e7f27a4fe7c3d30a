package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import java.util.List;

/** What every rule may say, and hands down to the rules within it. */
record Scope(Where where, Metric metric, List<String> over, boolean exact) {
  static final Scope EVERYTHING = new Scope(Where.ALL, Metric.MAIN, List.of(), false);
  static final List<String> KEYS = List.of("where", "metric", "scale", "unit", "over", "exact");

  Scope refine(Node rule) {
    return new Scope(
        where.and(rule.find("where").map(Where::parse).orElse(Where.ALL)),
        metric.refine(rule),
        rule.find("over").map(Node::texts).orElse(over),
        rule.find("exact").map(Node::flag).orElse(exact));
  }

  /** As in ", for run=test1". */
  String words() {
    return where.conditions().isEmpty() ? "" : ", for " + where;
  }
}
