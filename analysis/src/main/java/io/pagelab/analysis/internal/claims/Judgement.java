package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.stats.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The result of one rule; see {@link Verdict}. */
record Judgement(
    Outcome outcome, String rule, String summary, String evidence, List<Finding> findings) {
  private static final int MOST_POINTS_SHOWN = 12;

  /**
   * Counts the points' outcomes.
   *
   * @param what names their numbers
   * @param tally the wins and losses by trace; empty for one trace
   */
  static Judgement of(
      Quorum quorum, String rule, String what, List<Finding> findings, String tally) {
    Outcome outcome = quorum.decide(findings.stream().map(Finding::outcome).toList());
    String samples = samples(findings) + (tally.isEmpty() ? "" : "; " + tally);
    if (findings.size() == 1) {
      String line = what + ": " + findings.get(0) + samples;
      return new Judgement(outcome, rule, line, line, findings);
    }
    String counts =
        "holds at %s of %s points, fails at %s"
            .formatted(
                count(findings, Outcome.REPRODUCED),
                findings.size(),
                count(findings, Outcome.NOT_REPRODUCED));
    Comparator<Finding> byValue = Comparator.comparingDouble(finding -> finding.estimate().value());
    Finding least = findings.stream().min(byValue).orElseThrow();
    Finding most = findings.stream().max(byValue).orElseThrow();
    String summary =
        counts
            + "; "
            + what
            + " from "
            + least.display().measured(least.estimate().value())
            + " to "
            + most.display().measured(most.estimate().value())
            + samples;
    return new Judgement(outcome, rule, summary, summary + ". " + points(findings), findings);
  }

  /** Says in brackets how the findings were reached: by {@code test} only if one was made. */
  static String method(String test, List<Finding> findings) {
    List<Estimate> estimates = findings.stream().map(Finding::estimate).toList();
    List<Estimate> tested = estimates.stream().filter(Estimate::hasInterval).toList();
    boolean exact = estimates.stream().anyMatch(each -> each.kind() == Estimate.Kind.EXACT);
    if (tested.isEmpty()) {
      return exact ? " (by the exact values)" : " (no interval, so nothing decides)";
    }
    boolean across = tested.stream().allMatch(each -> each.basis().endsWith("traces"));
    return " ("
        + test
        + (across ? ", across traces" : "")
        + (exact ? "; exact values decide by themselves)" : ")");
  }

  private static String points(List<Finding> findings) {
    boolean all = findings.size() <= MOST_POINTS_SHOWN;
    return findings.stream()
            .sorted(Comparator.comparing(each -> !all && each.outcome() == Outcome.REPRODUCED))
            .limit(MOST_POINTS_SHOWN)
            .map(Finding::toString)
            .collect(Collectors.joining("; "))
        + (all ? "" : "; the rest is in evidence.csv");
  }

  private static long count(List<Finding> findings, Outcome outcome) {
    return findings.stream().filter(finding -> finding.outcome() == outcome).count();
  }

  private static String samples(List<Finding> findings) {
    List<Estimate> estimates = findings.stream().map(Finding::estimate).toList();
    String basis =
        estimates.stream().map(Estimate::basis).distinct().collect(Collectors.joining(" or "));
    if (estimates.stream().allMatch(estimate -> estimate.kind() == Estimate.Kind.EXACT)) {
      return basis.equals("one sample") ? "; exact" : "; the same in all of " + basis;
    }
    boolean single =
        estimates.stream()
            .anyMatch(e -> e.kind() == Estimate.Kind.UNKNOWN && Double.isFinite(e.value()));
    return "; " + basis + (single ? ", so no interval ('exact: true' judges by the value)" : "");
  }
}
