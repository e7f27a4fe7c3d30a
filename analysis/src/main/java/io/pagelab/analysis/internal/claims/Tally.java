package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Term;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

/** Counts the traces on each side of a claim, each by its mean over its points. */
final class Tally {
  private Tally() {}

  /**
   * As in "arc wins on 1 trace and loses on 9"; empty for a single trace.
   *
   * @param side of a trace's value: 1 for the first words, -1 for the second, 0 for a tie
   */
  static String of(List<Amount> amounts, String good, String bad, ToIntFunction<Estimate> side) {
    List<Estimate> traces = Amount.byTrace(amounts).stream().map(Term::estimate).toList();
    if (traces.size() < 2) {
      return "";
    }
    List<Integer> sides =
        traces.stream().filter(each -> !Double.isNaN(each.value())).map(side::applyAsInt).toList();
    int wins = Collections.frequency(sides, 1);
    int ties = Collections.frequency(sides, 0);
    int undefined = traces.size() - sides.size();
    return (good + " on " + wins + (wins == 1 ? " trace" : " traces"))
        + (" and " + bad + " on " + Collections.frequency(sides, -1))
        + (ties == 0 ? "" : ", with a tie on " + ties)
        + (undefined == 0 ? "" : ", with no value on " + undefined);
  }
}
