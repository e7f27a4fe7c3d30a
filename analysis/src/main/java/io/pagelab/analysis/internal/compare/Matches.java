package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Pairing;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Setting;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What two sets of results have in common that can be judged, and what is left over. */
final class Matches {
  final List<Match> comparable = new ArrayList<>();
  final Set<Incomparable> incomparable = new LinkedHashSet<>();
  final List<Row> gone = new ArrayList<>();
  final List<Row> added = new ArrayList<>();

  /** How many results have their allocation on one side only. */
  int halfProfiled;

  /** Counterparts differ by design in the columns {@code sides}. */
  Matches(List<Row> base, List<Row> next, List<String> sides, Metric metric) {
    Pairing pairing = Pairing.of(base, next, sides);
    pairing.pairs().forEach(pair -> metrics(pair, metric).forEach(each -> add(pair, each)));
    for (Row row : pairing.ambiguous()) {
      incomparable.add(
          new Incomparable(row, "several results fit it, and only their order differs"));
    }
    added.addAll(pairing.added());
    Map<Map<String, String>, List<Row>> others = Groups.by(added, row -> butThreads(row, sides));
    for (Row row : pairing.gone()) {
      List<Row> rethreaded =
          others.getOrDefault(butThreads(row, sides), List.of()).stream()
              .filter(other -> !other.value(Row.THREADS).equals(row.value(Row.THREADS)))
              .toList();
      if (rethreaded.isEmpty()) {
        gone.add(row);
      } else {
        String now = String.join(" or ", Groups.values(rethreaded, Row.THREADS));
        incomparable.add(
            new Incomparable(row, "threads " + row.value(Row.THREADS) + " against " + now));
        added.removeAll(rethreaded);
      }
    }
  }

  /** The rows of one side that have the metric. */
  static List<Row> having(Metric metric, List<Row> selected, List<String> sides) {
    List<Row> rows = selected.stream().filter(metric::isIn).toList();
    if (rows.isEmpty() && !selected.isEmpty()) {
      // Fails with the names of the metrics that there are.
      metric.of(selected.get(0));
    }
    Groups.by(rows, row -> row.identityWithout(sides))
        .values()
        .forEach(same -> Groups.only(same, "give each side one value"));
    return rows;
  }

  private static Map<String, String> butThreads(Row row, List<String> sides) {
    var ignored = new ArrayList<>(sides);
    ignored.add(Row.THREADS);
    ignored.addAll(Setting.columns(row));
    return row.identityWithout(ignored);
  }

  /** Unless told otherwise, a result can regress in its time, its hits and its allocation. */
  private List<Metric> metrics(Pairing.Pair pair, Metric named) {
    if (!named.name().isEmpty()) {
      return List.of(named);
    }
    Row base = pair.base();
    Row next = pair.next();
    boolean counted = base.has(Measure.HIT_RATIO) && next.has(Measure.HIT_RATIO);
    boolean timed = base.isTimed() && next.isTimed();
    var names = new ArrayList<String>();
    if (timed || !counted) {
      names.add(Measure.SCORE);
    }
    if (counted) {
      names.add(Measure.HIT_RATIO);
    }
    if (timed && base.has(Measure.ALLOCATION) != next.has(Measure.ALLOCATION)) {
      halfProfiled++;
    } else if (timed && base.has(Measure.ALLOCATION)) {
      names.add(Measure.ALLOCATION);
    }
    return names.stream().map(Metric::named).toList();
  }

  private void add(Pairing.Pair pair, Metric metric) {
    Measure before = metric.of(pair.base());
    Measure given = metric.of(pair.next());
    Measure after =
        given
            .in(before.unit())
            .orElseThrow(
                () ->
                    new InputException(
                        pair.base()
                            + ": "
                            + given.unit()
                            + " does not convert to "
                            + before.unit()));
    pair.obstacle(before, after)
        .ifPresentOrElse(
            why -> incomparable.add(new Incomparable(pair.base(), why)),
            () ->
                comparable.add(
                    new Match(
                        new Measured(pair.base(), before), new Measured(pair.next(), after))));
  }
}
