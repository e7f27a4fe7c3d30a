package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.stats.ForkComparison;
import io.pagelab.analysis.internal.stats.Holm;
import io.pagelab.analysis.internal.stats.Shift;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Gives all matches of a comparison their verdicts, with one chance of a false alarm for all. */
final class Judge {
  private Judge() {}

  static List<Delta> all(List<Match> matches, Diff.Rules rules, Predicate<Match> revised) {
    List<Shift> shifts = shifts(matches, rules.exact());
    var plain = new ArrayList<Double>();
    for (int i = 0; i < shifts.size(); i++) {
      // What needs no test has p = 0, and so takes no share of the level.
      plain.add(matches.get(i).isSteadyAllocation() ? 0 : shifts.get(i).p());
    }
    double[] p = Holm.adjust(plain);
    int tests = (int) Math.max(1, plain.stream().filter(each -> each > 0).count());
    var changes = new ArrayList<Delta>();
    for (int i = 0; i < p.length; i++) {
      Match match = matches.get(i);
      Shift shift = shifts.get(i);
      Delta.Kind kind = kind(match, shift, p[i], rules.threshold());
      boolean tested = shift.kind() == Shift.Kind.T_TEST && kind != Delta.Kind.NO_CHANGE;
      changes.add(
          new Delta(
              match.base().row(),
              match.next().row(),
              revised.test(match),
              match.base().measure(),
              match.next().measure(),
              shift,
              tested ? p[i] : Double.NaN,
              kind,
              Reach.of(match, shift, kind, rules.goal(), tests)));
    }
    return changes;
  }

  private static List<Shift> shifts(List<Match> matches, boolean exact) {
    var borrowed = new IdentityHashMap<Match, Shift>();
    List<Match> borrowing = matches.stream().filter(match -> match.borrows(exact)).toList();
    for (List<Match> suite : Groups.by(borrowing, Match::metric).values()) {
      double far = suite.get(0).isAllocation() ? Allocation.FAR : ForkComparison.FAR_TIME;
      List<Shift> shifts = ForkComparison.of(suite.stream().map(Match::forks).toList(), far);
      for (int i = 0; i < suite.size(); i++) {
        borrowed.put(suite.get(i), shifts.get(i));
      }
    }
    return matches.stream()
        .map(
            match ->
                borrowed.containsKey(match)
                    ? borrowed.get(match)
                    : Shift.between(
                        match.base().samples(),
                        match.next().samples(),
                        exact || match.hasIdleSide()))
        .toList();
  }

  private static Delta.Kind kind(Match match, Shift shift, double p, double threshold) {
    if (match.isSteadyAllocation() || (shift.isReal(p) && match.meansAreWithinFloor())) {
      return Delta.Kind.NO_CHANGE;
    } else if (shift.kind() == Shift.Kind.UNTESTED) {
      return Delta.Kind.UNTESTED;
    } else if (!shift.isReal(p)) {
      return Delta.Kind.NO_EVIDENCE;
    } else if (Math.abs(shift.ratio() - 1) <= threshold) {
      return Delta.Kind.WITHIN_THRESHOLD;
    } else if (match.base().measure().better() == 0) {
      return Delta.Kind.DIFFERENT;
    }
    return shift.sign() == match.worse() ? Delta.Kind.WORSE : Delta.Kind.BETTER;
  }
}
