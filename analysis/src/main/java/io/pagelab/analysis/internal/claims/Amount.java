package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.core.InputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A quantity at one point.
 *
 * @param better as in {@link Measure}
 * @param rows the results that it is made of
 * @param trace equal for the points of one trace
 */
record Amount(
    String point,
    Term term,
    Display display,
    String metric,
    int better,
    List<Row> rows,
    List<Object> trace) {
  Amount with(String otherPoint, Term otherTerm, Display otherDisplay) {
    return new Amount(otherPoint, otherTerm, otherDisplay, metric, better, rows, trace);
  }

  /** A formula of this amount and another at the same point. */
  Amount combined(Amount other, Term formula, Display otherDisplay) {
    return new Amount(
        point,
        formula,
        otherDisplay,
        metric,
        better,
        Stream.concat(rows.stream(), other.rows.stream()).toList(),
        Stream.concat(trace.stream(), other.trace.stream()).toList());
  }

  void requireLike(Amount other) {
    if (!display.ofDifference().equals(other.display.ofDifference())) {
      throw new InputException(
          display.heading(metric)
              + " and "
              + other.display.heading(other.metric)
              + " have units that do not convert");
    }
  }

  /** Leaves out the points that repeat others on a copy of their trace. */
  static List<Amount> once(List<Amount> amounts, Traces traces, Quorum quorum) {
    // Where a single point can decide, a copy whose value differs adds no weight and must be seen.
    boolean byValue = quorum == Quorum.ALL || quorum == Quorum.ANY;
    return traces.once(
        amounts,
        Amount::rows,
        each ->
            List.of(
                each.rows.stream().map(Traces::setting).toList(),
                byValue ? each.term.estimate().value() : 0));
  }

  /** The mean over each trace's points. */
  static List<Term> byTrace(List<Amount> amounts) {
    return Groups.by(amounts, Amount::trace).values().stream()
        .map(points -> Term.mean(points.stream().map(Amount::term).toList()))
        .toList();
  }
}
