package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Several rules that must all hold. */
record AllRule(List<Rule> rules) implements Rule {
  @Override
  public Judgement judge(Dataset data, Traces traces) {
    List<Judgement> parts = rules.stream().map(rule -> rule.judge(data, traces)).toList();
    var findings = new ArrayList<Finding>();
    for (int i = 0; i < parts.size(); i++) {
      for (Finding f : parts.get(i).findings()) {
        String point = ("(" + (i + 1) + ") " + f.point()).strip();
        findings.add(new Finding(point, f.estimate(), f.display(), f.p(), f.outcome()));
      }
    }
    return new Judgement(
        Quorum.ALL.decide(parts.stream().map(Judgement::outcome).toList()),
        "all of: " + numbered(parts, Judgement::rule),
        numbered(parts, part -> part.outcome() + ": " + part.summary()),
        numbered(parts, part -> part.outcome() + ": " + part.evidence()),
        findings);
  }

  private static String numbered(List<Judgement> parts, Function<Judgement, String> text) {
    var lines = new ArrayList<String>();
    parts.forEach(part -> lines.add("(" + (lines.size() + 1) + ") " + text.apply(part)));
    return String.join(". ", lines);
  }
}
