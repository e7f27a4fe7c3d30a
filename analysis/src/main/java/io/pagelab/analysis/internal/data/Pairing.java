package io.pagelab.analysis.internal.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The counterparts among two lists of rows, in whatever forms they came. Order never decides.
 *
 * <p>Rows of one benchmark, mode, thread count and parameters pair up. A text table's short names
 * are completed from the other side, and its unknown thread count fits any. Where a side has
 * several such rows, those with the same {@link Setting}s pair up. Where each side has one, they
 * pair up even if their settings differ: ask {@link Pair#obstacle} before you judge.
 *
 * <p>Use the rows that this holds, not those passed in: their short names differ across both sides.
 *
 * @param ambiguous base rows for which nothing says which new row is theirs; not comparable
 */
public record Pairing(List<Pair> pairs, List<Row> gone, List<Row> added, List<Row> ambiguous) {

  /** A base row and its counterpart. */
  public record Pair(Row base, Row next) {
    /** Why no verdict can be given on these measures of the two rows, in one unit; or empty. */
    public Optional<String> obstacle(Measure before, Measure after) {
      boolean isSum = before.reported().aggregation() == Aggregation.SUM;
      for (Setting setting :
          List.of(Setting.BATCH_SIZE, Setting.OPERATIONS, Setting.ITERATION_TIME)) {
        if (setting.differs(base, next) && (isSum || setting != Setting.ITERATION_TIME)) {
          return Optional.of(
              "%s %s against %s"
                  .formatted(setting.words(), setting.of(base).get(), setting.of(next).get()));
        }
      }
      if (isSum != (after.reported().aggregation() == Aggregation.SUM)) {
        return Optional.of("one side has a sum over an unknown number of iterations");
      }
      double rounding = before.reported().rounding() + after.reported().rounding();
      boolean mayBeRounding =
          !(Math.abs(before.samples().mean() - after.samples().mean()) > rounding * (1 + 1e-9));
      return (before.isCoarse() || after.isCoarse()) && mayBeRounding
          ? Optional.of("printed with too few digits")
          : Optional.empty();
    }
  }

  /**
   * Pairs the rows.
   *
   * @param ignored columns, or parts of columns, in which counterparts differ by design
   */
  public static Pairing of(List<Row> base, List<Row> next, Collection<String> ignored) {
    List<List<Row>> sides = BenchmarkNames.completed(List.of(base, next));
    List<Row> all = sides.stream().flatMap(List::stream).toList();
    Function<Row, Map<String, String>> key = row -> key(row, ignored);
    Map<Map<String, String>, List<Row>> after =
        Groups.by(BenchmarkNames.named(sides.get(1), all), key);
    var pairing =
        new Pairing(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Groups.by(BenchmarkNames.named(sides.get(0), all), key)
        .forEach(
            (same, rows) -> {
              List<Row> others = after.remove(same);
              pairing.match(rows, others == null ? List.of() : others, distinctions(rows, ignored));
            });
    after.values().forEach(pairing.added::addAll);
    return pairing;
  }

  /**
   * A parameter that is left at "-" pairs with a result from before there was such a parameter, and
   * an empty one with none, since CSV does not tell those apart.
   */
  private static Map<String, String> key(Row row, Collection<String> ignored) {
    var left = new ArrayList<>(ignored);
    left.addAll(List.of(Row.THREADS, JmhRows.FIRST_SEED, row.addedColumn(Row.COPY)));
    left.addAll(Setting.columns(row));
    var key = new TreeMap<>(row.identityWithout(left));
    key.values().removeIf(value -> value.equals("-") || value.isEmpty());
    return key;
  }

  /**
   * Something in which rows of one key may differ.
   *
   * @param value empty where it is not known
   * @param binding whether rows that differ in it never pair up, even if they are the only ones
   */
  private record Distinction(Function<Row, String> value, boolean binding) {}

  private static List<Distinction> distinctions(List<Row> rows, Collection<String> ignored) {
    var all = new ArrayList<Distinction>();
    for (String column : List.of(Row.THREADS, JmhRows.FIRST_SEED)) {
      if (!ignored.contains(column)) {
        all.add(new Distinction(row -> row.value(column), column.equals(Row.THREADS)));
      }
    }
    Stream.of(Setting.values())
        .filter(setting -> !ignored.contains(setting.column(rows.get(0))))
        .forEach(setting -> all.add(new Distinction(row -> setting.of(row).orElse(""), false)));
    return all;
  }

  private void match(List<Row> before, List<Row> after, List<Distinction> distinctions) {
    if (before.isEmpty() || after.isEmpty()) {
      gone.addAll(before);
      added.addAll(after);
    } else if (!distinctions.isEmpty()) {
      Distinction first = distinctions.get(0);
      List<Distinction> rest = distinctions.subList(1, distinctions.size());
      Map<String, List<Row>> bases = Groups.by(before, first.value());
      Map<String, List<Row>> nexts = Groups.by(after, first.value());
      boolean unknown = bases.containsKey("") || nexts.containsKey("");
      if (unknown || (!first.binding() && bases.size() == 1 && nexts.size() == 1)) {
        match(before, after, rest);
        return;
      }
      bases.forEach((value, rows) -> match(rows, nexts.getOrDefault(value, List.of()), rest));
      nexts.keySet().removeAll(bases.keySet());
      nexts.values().forEach(added::addAll);
    } else if (before.size() == 1 && after.size() == 1) {
      pairs.add(new Pair(before.get(0), after.get(0)));
    } else {
      ambiguous.addAll(before);
    }
  }
}
