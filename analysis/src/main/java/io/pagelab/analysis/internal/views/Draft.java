package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.figure.Ranking;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.core.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Sorted observations, each with its place, on their way to a {@link Figure}. */
record Draft(Subject subject, List<Observation> observations, Placement placement, Labels labels) {

  private static final Metric PAGES = Metric.named("pages");

  Figure.Kind fittingKind(boolean automatic) {
    if (!Placement.isCurve(observations, placement.x().get(0))) {
      return Figure.Kind.BARS;
    }
    boolean crowded =
        placement.series().size() == 1
            && !placement.series().contains(Row.POLICY)
            && !Threads.isCount(placement.x().get(0))
            && Placement.count(observations, placement.series().get(0)) > Placement.MOST_CURVES;
    return automatic && crowded ? Figure.Kind.HEAT_MAP : Figure.Kind.CURVES;
  }

  /** Draws each observation's mean; bars and boxes by value, if their order is free. */
  Figure means(Figure.Kind kind, boolean freeOrder) {
    boolean grouped = kind == Figure.Kind.BARS || kind == Figure.Kind.BOXES;
    String column = placement.x().get(0);
    boolean ordered =
        column.equals(Observation.METRIC)
            || Placement.isOrigin(column)
            || observations.stream().allMatch(each -> Magnitudes.is(each.value(column)));
    return freeOrder && grouped && !ordered
        ? Ranking.of(means(kind), observations.get(0).better() > 0)
        : means(kind);
  }

  private Figure means(Figure.Kind kind) {
    Observation first = observations.get(0);
    String column = placement.x().get(0);
    boolean numbers = Placement.isNumeric(observations, column);
    boolean inPages = kind == Figure.Kind.CURVES && !numbers && isSimulatedSize(column);
    boolean numeric = inPages || (kind == Figure.Kind.CURVES && numbers);
    ToDoubleFunction<Observation> position =
        each -> inPages ? PAGES.of(each.row()).samples().mean() : Values.number(each.value(column));
    String xLabel = labels.column(column, first.row());
    String xUnit = numbers ? labels.unit(column, first.row()) : inPages ? "pages" : "";
    Axis x = Axis.auto(xLabel, xUnit).withScale(numeric ? Axis.Scale.AUTO : Axis.Scale.CATEGORY);
    boolean oneUnit =
        observations.stream().allMatch(each -> each.display().equals(first.display()));
    if (!oneUnit && !placement.facet().contains(Observation.METRIC)) {
      throw new InputException("the metrics have different units; say 'facet: metric'");
    }
    Axis y =
        Axis.auto(
            first.oneOfSeveral() ? "Value" : first.label(), oneUnit ? first.display().unit() : "");
    if (first.display().factor() != 1) {
      y = y.withScale(Axis.Scale.LINEAR);
    }
    boolean bare = kind == Figure.Kind.BOXES || kind == Figure.Kind.HEAT_MAP;
    List<Estimate> estimates = observations.stream().map(Observation::estimate).toList();
    Figure.Builder figure =
        start(kind, x, y, y.label() + " by " + xLabel, bare ? List.of() : estimates)
            .sharedY(oneUnit);
    List<String> hidden =
        column.equals(Row.BENCHMARK) || column.equals("method") ? unplacedColumns() : List.of();
    for (Observation each : numeric ? alongCurves(position) : observations) {
      Display display = each.display();
      String value = each.value(column);
      add(
          figure,
          each,
          numeric
              ? display.at(position.applyAsDouble(each), each.estimate())
              : display
                  .in(labels.value(column, value) + unplaced(each, hidden), each.estimate())
                  .withKey(value));
    }
    return figure.build();
  }

  /** What differs between benchmarks, and changes what their scores mean, but has no place. */
  private List<String> unplacedColumns() {
    return Stream.of(Row.THREADS, "batch_size")
        .filter(
            column ->
                !placement.all().contains(column) && Placement.count(observations, column) > 1)
        .toList();
  }

  private String unplaced(Observation each, List<String> columns) {
    List<String> unusual =
        columns.stream().filter(column -> !each.value(column).matches("1?")).toList();
    return unusual.isEmpty() ? "" : " (" + labels.describe(unusual, each.values(unusual)) + ")";
  }

  private List<Observation> alongCurves(ToDoubleFunction<Observation> position) {
    return Groups.by(
            observations,
            each -> List.of(each.values(placement.facet()), each.values(placement.series())))
        .values()
        .stream()
        .flatMap(curve -> curve.stream().sorted(Comparator.comparingDouble(position)))
        .toList();
  }

  /** Sizes in pages and in percent share an axis, where it is known how many pages a share is. */
  private boolean isSimulatedSize(String column) {
    return column.equals(Row.SIZE)
        && observations.stream().allMatch(each -> PAGES.isIn(each.row()));
  }

  /** Starts a figure whose error bars are those of the given estimates, if there are any. */
  Figure.Builder start(
      Figure.Kind kind, Axis x, Axis y, String usualTitle, List<Estimate> estimates) {
    Row example = observations.get(0).row();
    String note = estimates.isEmpty() ? "" : Observation.note(estimates);
    return Figure.builder(kind, subject.id(), x, y)
        .title(subject.titleOr(usualTitle))
        .caption((subject.caption() + " " + note).strip())
        .intervals(Observation.intervals(estimates))
        .seriesTitle(
            placement.series().size() == 1
                ? labels.column(placement.series().get(0), example)
                : "");
  }

  void add(Figure.Builder figure, Observation observation, Point point) {
    List<String> values = observation.values(placement.series());
    String key = String.join(", ", values);
    figure.label(
        key,
        values.size() == 1
            ? labels.value(placement.series().get(0), key)
            : labels.describe(placement.series(), values));
    figure.add(
        labels.describe(placement.facet(), observation.values(placement.facet())), key, point);
  }
}
