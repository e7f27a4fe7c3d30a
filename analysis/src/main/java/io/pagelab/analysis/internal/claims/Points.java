package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.claims.Quantity.Combination;
import io.pagelab.analysis.internal.claims.Quantity.Selection;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The points of a claim, at each of which every selection has exactly one row. */
final class Points {
  private record Indexed(List<String> columns, Map<List<String>, List<Row>> rows) {}

  private final Map<Selection, Indexed> selections = new HashMap<>();
  private final Units units = new Units();
  private final Traces traces;
  private final List<String> over;
  private final List<String> columns;
  private final List<Row> points;

  Points(Dataset data, Traces traces, Scope scope, List<Quantity> quantities) {
    this.traces = traces;
    over = data.columns(scope.over());
    var all = new ArrayList<Indexed>();
    for (Quantity quantity : quantities) {
      for (Selection selection : quantity.selections()) {
        List<String> free =
            over.stream().filter(column -> selection.own().values(column).size() != 1).toList();
        var indexed =
            new Indexed(
                free, Groups.by(selection.where().selectWhole(data), row -> key(row, free)));
        selections.put(selection, indexed);
        all.add(indexed);
      }
    }
    columns =
        all.stream().map(Indexed::columns).max(Comparator.comparingInt(List::size)).orElseThrow();
    var found = new LinkedHashMap<List<String>, Row>();
    for (Indexed indexed : all) {
      if (!columns.containsAll(indexed.columns())) {
        throw new InputException("no selection varies in all of " + String.join(", ", over));
      }
      if (indexed.columns().equals(columns)) {
        indexed.rows().forEach((key, rows) -> found.putIfAbsent(key, rows.get(0)));
      }
    }
    points = Groups.sorted(List.copyOf(found.values()), columns);
  }

  private static List<String> key(Row row, List<String> columns) {
    return Values.canonical(row.values(columns));
  }

  /** The value of the first column of {@code over} at each point. */
  List<String> positions() {
    return points.stream().map(row -> columns.isEmpty() ? "" : row.value(columns.get(0))).toList();
  }

  /** The quantity at each point. */
  List<Amount> amounts(Quantity quantity) {
    return points.stream().map(point -> amount(quantity, point)).toList();
  }

  private Amount amount(Quantity quantity, Row point) {
    if (quantity instanceof Combination combination) {
      Amount first = amount(combination.first(), point);
      Amount second = amount(combination.second(), point);
      if (combination.ratio()) {
        return first.combined(second, first.term().over(second.term()), Display.RATIO);
      }
      first.requireLike(second);
      return first.combined(
          second, first.term().minus(second.term()), first.display().ofDifference());
    }
    var selection = (Selection) quantity;
    Indexed indexed = Objects.requireNonNull(selections.get(selection));
    List<Row> rows = indexed.rows().get(key(point, indexed.columns()));
    if (rows == null) {
      throw new InputException("no result has " + selection.where() + " at " + name(point));
    }
    Row row = Groups.only(rows, "name that in 'where' or 'over'");
    Measure measure = units.align(selection.metric().of(row));
    return new Amount(
        name(point),
        measure.term(),
        Display.of(measure),
        measure.name(),
        measure.better(),
        List.of(row),
        List.of(traces.of(row, over)));
  }

  private String name(Row point) {
    return String.join(
        ", ", columns.stream().map(column -> column + "=" + point.value(column)).toList());
  }
}
