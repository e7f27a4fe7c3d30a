package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Revision;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What changed between two sets of results.
 *
 * @param sides the columns that tell the two sets apart, and so are no part of a result's name
 */
public record Diff(
    List<Delta> changes,
    List<Row> added,
    List<Row> gone,
    List<Incomparable> incomparable,
    List<String> sides,
    List<String> warnings,
    Diff.Rules rules) {

  /**
   * How to judge.
   *
   * @param threshold the share by which a value must change to count
   * @param exact whether a result with one sample is known not to be random
   */
  public record Rules(Metric metric, double threshold, boolean exact) {
    private static final double USUAL_GOAL = 0.1;

    /** The regression that the data must rule out. No noisy data rule out one of 0. */
    double goal() {
      return threshold > 0 ? threshold : USUAL_GOAL;
    }
  }

  /** Compares the selected rows of two files, or of one file given twice. */
  public static Diff of(Sources base, Where inBase, Sources next, Where inNext, Rules rules) {
    List<String> sides =
        Stream.concat(inBase.columns(base.data()).stream(), inNext.columns(next.data()).stream())
            .distinct()
            .filter(column -> !inBase.values(column).equals(inNext.values(column)))
            .toList();
    // A result that is selected on both sides but present on one is gone or added, not mistyped.
    boolean alike = inBase.equals(inNext);
    List<Row> before = inBase.selectBeside(base.data(), (alike ? next : base).data());
    List<Row> after = inNext.selectBeside(next.data(), (alike ? base : next).data());
    var matches =
        new Matches(
            Matches.having(rules.metric(), before, sides),
            Matches.having(rules.metric(), after, sides),
            sides,
            rules.metric());
    List<Delta> changes =
        Judge.all(
            matches.comparable,
            rules,
            match ->
                isRevised(
                    base, match.base().row().revision(), next, match.next().row().revision()));
    var warnings = new ArrayList<String>();
    if (changes.isEmpty() && matches.incomparable.isEmpty()) {
      warnings.add("No result is on both sides, so nothing was compared.");
    }
    warnings.addAll(Confounders.warnings(base, next, changes));
    if (matches.halfProfiled > 0) {
      warnings.add(
          "Allocation is not compared where only one side has it ("
              + matches.halfProfiled
              + " of the results); run both with -prof gc.");
    }
    return new Diff(
        changes,
        matches.added,
        matches.gone,
        List.copyOf(matches.incomparable),
        sides,
        warnings,
        rules);
  }

  private static boolean isRevised(Sources base, Revision before, Sources next, Revision after) {
    String policy = before.policy();
    return policy.equals(after.policy())
        && !before.equals(after)
        && (base.data().revisions().isRevised(policy) || next.data().revisions().isRevised(policy));
  }

  public long count(Delta.Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).count();
  }
}
