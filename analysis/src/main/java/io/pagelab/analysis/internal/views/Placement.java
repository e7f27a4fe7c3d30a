package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which columns go along the x axis, tell series apart and make panels. */
record Placement(List<String> x, List<String> series, List<String> facet, List<String> over) {
  static final int MOST_CURVES = 10;
  private static final int MOST_BARS_IN_A_GROUP = 6;
  private static final int FEWEST_POINTS_OF_A_CURVE = 3;

  List<String> all() {
    return Stream.of(facet, series, x, over).flatMap(List::stream).toList();
  }

  /** Refuses a placement that would put two results in one place. */
  void requireDistinct(List<Observation> observations, String mend) {
    for (List<Observation> place : Groups.by(observations, each -> each.values(all())).values()) {
      Groups.only(place.stream().map(Observation::row).distinct().toList(), mend);
      if (place.size() > 1) {
        throw new InputException("there are several metrics; " + mend.replace("that", "'metric'"));
      }
    }
  }

  /** Gives a place to every column that still tells results apart. */
  Placement completed(List<Observation> observations, boolean needsX) {
    List<String> open = openColumns(observations, all());
    Comparator<String> byCount = Comparator.comparingLong(column -> count(observations, column));
    var chosenX = new ArrayList<>(x);
    if (needsX && x.isEmpty()) {
      List<String> numeric =
          open.stream().filter(column -> makesCurve(observations, column)).toList();
      chosenX.add(
          threads(observations, open)
              .or(
                  () ->
                      first(open, Row.SIZE)
                          .filter(size -> count(observations, size) >= FEWEST_POINTS_OF_A_CURVE))
              .or(() -> numeric.stream().max(byCount))
              .or(() -> first(open, Row.POLICY))
              .or(() -> open.stream().filter(column -> !isOrigin(column)).max(byCount))
              .or(() -> open.stream().max(byCount))
              .orElse(
                  observations.get(0).value(Row.POLICY).isEmpty()
                      ? benchmarkColumn(rows(observations))
                      : Row.POLICY));
      open.retainAll(openColumns(observations, new Placement(chosenX, series, facet, over).all()));
      if (chosenX.contains(Row.THREADS) && Threads.areSweptByName(rows(observations))) {
        open.removeAll(List.of("method", Row.BENCHMARK));
        if (count(observations, Threads.STEM) > 1) {
          open.add(Threads.STEM);
        }
      }
    }
    var chosenSeries = new ArrayList<>(series);
    if (series.isEmpty()) {
      boolean bars = needsX && !isCurve(observations, chosenX.get(0));
      first(open, Row.POLICY)
          .or(() -> first(open, "method"))
          .or(() -> first(open, Row.BENCHMARK))
          .or(() -> first(open, Threads.STEM))
          .or(() -> open.stream().filter(column -> !isPanel(column)).min(byCount))
          .filter(
              column ->
                  !bars
                      || column.equals(Row.POLICY)
                      || count(observations, column) <= MOST_BARS_IN_A_GROUP)
          .ifPresent(chosenSeries::add);
    }
    var placed = new Placement(chosenX, chosenSeries, facet, over);
    List<String> facets =
        Stream.concat(facet.stream(), openColumns(observations, placed.all()).stream()).toList();
    return new Placement(chosenX, chosenSeries, facets, over);
  }

  /** Throughput that was measured on several numbers of threads is about scaling. */
  private static Optional<String> threads(List<Observation> observations, List<String> open) {
    Observation first = observations.get(0);
    boolean throughput =
        first.row().value("mode").equals("thrpt") && Units.better(first.display().unit()) > 0;
    return open.stream()
        .filter(column -> Threads.isCount(column) && isNumeric(observations, column))
        .filter(column -> !column.equals(Row.THREADS) || Threads.areSwept(rows(observations)))
        .filter(
            column ->
                throughput
                    || (column.equals(Row.THREADS) && Threads.areSweptByName(rows(observations))))
        .findFirst();
  }

  private static List<Row> rows(List<Observation> observations) {
    return observations.stream().map(Observation::row).toList();
  }

  /** Whether a column only says where a repeated result came from. */
  static boolean isOrigin(String column) {
    return column.equals(Row.COPY) || column.equals("file");
  }

  /** The column that names benchmarks in the fewest words. */
  static String benchmarkColumn(List<Row> rows) {
    boolean oneClass =
        Groups.by(rows, Row::shortClassName).size() == 1
            && rows.get(0).shortClassName().equals(rows.get(0).value("class"));
    return oneClass && !Groups.identityColumns(rows).contains("method") ? "method" : Row.BENCHMARK;
  }

  private static boolean isPanel(String column) {
    return column.equals(Row.WORKLOAD) || column.equals(Observation.METRIC);
  }

  /** The columns that vary among results that the placed columns leave together. */
  static List<String> openColumns(List<Observation> observations, List<String> placed) {
    List<Row> rows = rows(observations);
    var open = new ArrayList<>(Groups.varying(rows));
    if (open.contains(Row.BENCHMARK)
        && Groups.by(rows, Row::shortClassName).size() == 1
        && !Groups.identityColumns(rows).contains("method")) {
      open.set(open.indexOf(Row.BENCHMARK), "method");
    }
    if (observations.get(0).oneOfSeveral()) {
      open.add(Observation.METRIC);
    }
    var places = Groups.by(observations, each -> each.values(placed)).values();
    open.removeIf(column -> places.stream().allMatch(place -> count(place, column) == 1));
    return open;
  }

  private static Optional<String> first(List<String> open, String wanted) {
    return open.stream().filter(wanted::equals).findFirst();
  }

  /** A column's distinct values, in order of first use. */
  static List<String> values(List<Observation> observations, String column) {
    return observations.stream().map(each -> each.value(column)).distinct().toList();
  }

  static long count(List<Observation> observations, String column) {
    return values(observations, column).size();
  }

  static boolean isNumeric(List<Observation> observations, String column) {
    return Values.areNumbers(values(observations, column));
  }

  /** Sizes make a curve even where some are pages and some are shares. */
  static boolean isCurve(List<Observation> observations, String column) {
    return makesCurve(observations, column)
        || (count(observations, column) > 1
            && observations.stream().allMatch(each -> Values.isNumber(each.value(column))));
  }

  /** Whether all values are quantities, and some have a unit or a prefix. */
  static boolean hasUnits(List<Observation> observations, String column) {
    List<String> values = values(observations, column);
    return values.stream().allMatch(value -> Magnitudes.is(value) && !value.endsWith("%"))
        && !values.stream().allMatch(Values::isNumber);
  }

  private static boolean makesCurve(List<Observation> observations, String column) {
    return count(observations, column) >= FEWEST_POINTS_OF_A_CURVE
        && (isNumeric(observations, column) || hasUnits(observations, column));
  }
}
