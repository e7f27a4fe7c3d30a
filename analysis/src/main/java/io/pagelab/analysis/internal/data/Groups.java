package io.pagelab.analysis.internal.data;

import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Grouping and ordering of rows. */
public final class Groups {
  private Groups() {}

  /** Groups in order of first use. */
  public static <K, T> Map<K, List<T>> by(List<T> items, Function<? super T, K> key) {
    var groups = new LinkedHashMap<K, List<T>>();
    items.forEach(
        item -> groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item));
    return groups;
  }

  /** A column's distinct values: numbers by size, then text in order of first use. */
  public static List<String> values(List<Row> rows, String column) {
    return rows.stream()
        .map(row -> row.value(column))
        .distinct()
        .sorted(Values.NUMBERS_FIRST)
        .toList();
  }

  public static List<String> identityColumns(List<Row> rows) {
    return rows.stream().flatMap(row -> row.identity().keySet().stream()).distinct().toList();
  }

  /** The columns of the rows' identities that have more than one value, less those named. */
  public static List<String> varying(List<Row> rows, String... except) {
    return identityColumns(rows).stream()
        .filter(column -> !List.of(except).contains(column))
        .filter(
            column ->
                rows.stream().anyMatch(row -> !row.value(column).equals(rows.get(0).value(column))))
        .toList();
  }

  /** Sorts by the columns in turn, each in the order of its {@link #values}. */
  public static List<Row> sorted(List<Row> rows, List<String> columns) {
    return sorted(rows, columns, Row::value, column -> values(rows, column));
  }

  /** Sorts by the columns in turn, each in the order of values that is given for it. */
  public static <T> List<T> sorted(
      List<T> items,
      List<String> columns,
      BiFunction<T, String, String> lookup,
      Function<String, List<String>> order) {
    var comparators = new ArrayList<Comparator<T>>();
    for (String column : columns) {
      var ranks = new HashMap<String, Integer>();
      order.apply(column).forEach(value -> ranks.putIfAbsent(value, ranks.size()));
      comparators.add(
          Comparator.comparingInt(item -> ranks.getOrDefault(lookup.apply(item, column), 0)));
    }
    Comparator<T> inTurn =
        (a, b) -> {
          for (Comparator<T> comparator : comparators) {
            int sign = comparator.compare(a, b);
            if (sign != 0) {
              return sign;
            }
          }
          return 0;
        };
    return items.stream().sorted(inTurn).toList();
  }

  /** Returns the only row, or says in which columns the rows differ and how to mend that. */
  public static Row only(List<Row> rows, String mend) {
    if (rows.size() > 1) {
      var columns = new ArrayList<String>();
      for (String column : varying(rows)) {
        List<String> values = values(rows, column);
        String shown = String.join(", ", values.subList(0, Math.min(3, values.size())));
        columns.add("'" + column + "' (" + shown + (values.size() > 3 ? ", ...)" : ")"));
      }
      throw new InputException(
          "the selection mixes rows that differ in " + String.join(" and ", columns) + "; " + mend);
    }
    return rows.get(0);
  }
}
