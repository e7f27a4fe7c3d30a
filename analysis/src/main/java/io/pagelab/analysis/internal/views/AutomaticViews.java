package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses figures and tables for results that come with no experiment file. */
public final class AutomaticViews {
  private static final int MOST_FIGURES = 48;
  private static final int MOST_SETTINGS_AS_CURVES = 4;
  private static final int MOST_TIMELINE_PANELS = 12;

  private final Dataset data;
  private final Traces traces;
  private final Labels labels;
  private final Node wishes;
  private final Views views = new Views();

  private AutomaticViews(Dataset data, Traces traces, Labels labels, Node wishes) {
    this.data = data;
    this.traces = traces;
    this.labels = labels;
    this.wishes = wishes;
  }

  /**
   * Returns views of the selected rows.
   *
   * @param wishes keys of a figure, such as {@code x}; with any, only that kind of figure is made
   */
  public static Views of(Dataset data, Traces traces, Where where, Labels labels, Node wishes) {
    var chooser = new AutomaticViews(data, traces, labels, wishes);
    List<Row> rows = data.rows().isEmpty() ? List.of() : where.select(data);
    if (wishes.fields().isEmpty()) {
      chooser.addPareto(rows);
      List<List<Row>> families = Families.of(rows);
      Families.loners(families).forEach(chooser::addLoners);
      families.forEach(chooser::addUsual);
    } else {
      chooser.addWished(rows);
    }
    Views views = chooser.views;
    int figures = views.figures().size();
    if (figures > MOST_FIGURES) {
      views.figures().subList(MOST_FIGURES, figures).clear();
      views.warn(
          "The first %s of %s figures are drawn; choose others with --where."
              .formatted(MOST_FIGURES, figures));
    }
    return views;
  }

  private void addLoners(List<Row> rows) {
    if (rows.size() > 1) {
      String label = labels.metric(rows.get(0).score(), rows.get(0));
      addFigure(
          rows,
          Name.of(rows, labels)
              .spec(
                  "benchmarks",
                  label,
                  "metric",
                  Measure.SCORE,
                  "x",
                  Placement.benchmarkColumn(rows)));
    }
  }

  private void addUsual(List<Row> family) {
    Name name = Name.of(family, labels);
    if (family.get(0).has(Measure.HIT_RATIO)) {
      attempt(() -> ManyTraces.add(withoutLongSweeps(family), traces, name, labels, views));
      addMeans(family, name, Measure.HIT_RATIO);
      addTimeline(withoutLongSweeps(family), name);
    }
    if (family.get(0).isTimed() || !family.get(0).has(Measure.HIT_RATIO)) {
      addMeans(family, name, Measure.SCORE);
    }
    addFigure(
        only(family, DetailPlots::hasPercentiles),
        name.spec("percentiles", "Latency percentiles", "kind", "percentiles"));
    addTable(
        only(family, row -> row.has(Measure.ALLOCATION)),
        name.spec("allocation", "Allocation", "metric", Measure.ALLOCATION));
  }

  private void addMeans(List<Row> family, Name name, String metric) {
    Row example = family.get(0);
    String label = labels.metric(Metric.named(metric).of(example), example);
    Node spec = name.spec(metric.equals(Measure.SCORE) ? "" : "hit-ratio", label, "metric", metric);
    List<Row> drawn = withoutLongSweeps(family);
    if (drawn.size() > 1 || (family.size() == 1 && data.rows().size() == 1)) {
      addFigure(drawn, spec);
    }
    addTable(family, spec);
  }

  /** A long sweep has a figure of its own, and would bury the other policies here. */
  private static List<Row> withoutLongSweeps(List<Row> family) {
    var swept = new HashSet<Row>();
    for (Sweep sweep : Sweep.find(family)) {
      if (Groups.values(sweep.settings(), Row.POLICY).size() > MOST_SETTINGS_AS_CURVES) {
        swept.addAll(sweep.settings());
      }
    }
    return only(family, row -> !swept.contains(row));
  }

  private void addTimeline(List<Row> family, Name name) {
    List<Row> rows = only(family, DetailPlots::hasWindows);
    if (rows.isEmpty()) {
      return;
    }
    var panels = Groups.by(rows, Row::place);
    if (panels.size() > MOST_TIMELINE_PANELS) {
      List<String> sizes = Groups.values(rows, Row.SIZE);
      rows = only(rows, row -> row.value(Row.SIZE).equals(sizes.get(sizes.size() / 2)));
    }
    Node spec =
        Name.of(rows, labels)
            .spec("over-time", "Hit ratio over time", "kind", "timeline", "series", Row.POLICY);
    addFigure(rows, spec.overriddenBy(Views.spec("id", name.id("over-time"))));
  }

  private void addPareto(List<Row> rows) {
    for (List<Row> family : Families.of(ParetoPlot.joinable(data, rows))) {
      addFigure(
          family,
          Name.of(family, labels)
              .spec(
                  "pareto",
                  "Hit ratio against time per request",
                  "kind",
                  "pareto",
                  "series",
                  Row.POLICY));
    }
  }

  private void addWished(List<Row> rows) {
    List<String> columns =
        Stream.of("x", "series", "facet", "over")
            .flatMap(key -> wishes.texts(key).stream())
            .filter(column -> !column.equalsIgnoreCase(Observation.METRIC))
            .map(data::column)
            .toList();
    // Results of different runs or classes share a figure if it names what tells them apart.
    boolean together =
        Stream.of("run", "class", "benchmark", "threads").anyMatch(columns::contains);
    InputException refusal = null;
    for (List<Row> family :
        together ? Groups.by(rows, row -> row.value("mode")).values() : Families.of(rows)) {
      List<Row> fitting =
          only(
              family,
              row -> wishes.texts("metric").stream().allMatch(m -> Metric.named(m).isIn(row)));
      if (!columns.stream()
          .allMatch(c -> family.stream().anyMatch(row -> row.columns().contains(c)))) {
        continue;
      }
      Node spec = Name.of(family, labels).spec("", "").overriddenBy(wishes);
      try {
        views.addInPages(
            new FigureSpec(spec).draw(data, fitting.isEmpty() ? family : fitting, labels, true));
      } catch (InputException e) {
        refusal = refusal == null ? e : refusal;
        views.warn("A figure and its table are left out: " + e.getMessage());
        continue;
      }
      var tableKeys =
          spec.fields().stream().filter(field -> Subject.KEYS.contains(field.name())).toList();
      addTable(fitting, Node.ofMap("report", "table", tableKeys));
    }
    if (views.figures().isEmpty()) {
      throw refusal != null
          ? refusal
          : new InputException("no benchmark has all of the columns " + columns);
    }
  }

  private void addFigure(List<Row> rows, Node spec) {
    if (!rows.isEmpty()) {
      attempt(() -> views.addInPages(new FigureSpec(spec).draw(data, rows, labels, true)));
    }
  }

  private void addTable(List<Row> rows, Node spec) {
    if (!rows.isEmpty()) {
      attempt(() -> views.add(new TableSpec(spec, List.of()).fill(data, rows, labels)));
    }
  }

  /** Nobody asked for this view, so results that do not fit it are no error. */
  private void attempt(Runnable view) {
    try {
      view.run();
    } catch (InputException e) {
      views.warn("A figure or table is left out: " + e.getMessage());
    }
  }

  private static List<Row> only(List<Row> rows, Predicate<Row> wanted) {
    return rows.stream().filter(wanted).toList();
  }
}
