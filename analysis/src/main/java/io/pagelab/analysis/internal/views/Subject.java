package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a figure or table is called and shows: rows, metrics, and perhaps a baseline. */
record Subject(
    String id,
    String title,
    String caption,
    Where where,
    List<Metric> metrics,
    Optional<Where> baseline,
    boolean divided) {
  static final List<String> KEYS =
      List.of("id", "title", "caption", "where", "metric", "scale", "unit", "minus", "divided_by");

  static Subject parse(Node node) {
    boolean divided = node.find("divided_by").isPresent();
    if (divided && node.find("minus").isPresent()) {
      throw node.get("minus").error("give 'minus' or 'divided_by', not both");
    }
    List<String> names = node.texts("metric").isEmpty() ? List.of("") : node.texts("metric");
    return new Subject(
        node.get("id").text(),
        node.text("title", ""),
        node.text("caption", "").strip(),
        node.find("where").map(Where::parse).orElse(Where.ALL),
        names.stream().distinct().map(name -> Metric.named(name).scaledAs(node)).toList(),
        node.find(divided ? "divided_by" : "minus").map(Where::parse),
        divided);
  }

  String titleOr(String usual) {
    return title.isEmpty() ? usual : title;
  }

  List<String> columns(Dataset data, List<String> typed) {
    return typed.stream()
        .map(
            name ->
                metrics.size() > 1 && name.equalsIgnoreCase(Observation.METRIC)
                    ? Observation.METRIC
                    : data.column(name))
        .toList();
  }

  List<Observation> observe(Dataset data, List<Row> rows, Labels labels) {
    List<String> fixed = baseline.map(base -> base.columns(data)).orElse(List.of());
    Map<Map<String, String>, List<Row>> bases =
        Groups.by(
            baseline.map(base -> base.select(data)).orElse(List.of()),
            row -> row.identityWithout(fixed));
    var observations = new ArrayList<Observation>();
    for (Metric metric : metrics) {
      var units = new Units();
      int start = observations.size();
      for (Row row : rows) {
        Measure measure = units.align(metric.of(row));
        Term term = measure.term();
        Display display = Display.of(measure);
        String label = labels.metric(measure, row);
        if (baseline.isPresent()) {
          List<Row> found = bases.get(row.identityWithout(fixed));
          if (found == null) {
            throw new InputException("no baseline with " + baseline.get() + " for " + row);
          }
          Row base = Groups.only(found, "name that in the baseline");
          Term other = units.align(metric.of(base)).term();
          term = divided ? term.over(other) : term.minus(other);
          display = divided ? Display.RATIO : display.ofDifference();
          label +=
              (divided ? " relative to " : " minus ") + labels.describe(fixed, base.values(fixed));
        }
        observations.add(
            new Observation(
                row, label, metrics.size() > 1, term.estimate(), display, measure.better()));
        if (!display.equals(observations.get(start).display())) {
          throw new InputException(
              rows.get(0) + " and " + row + " have units that do not convert; select one kind");
        }
      }
    }
    return observations;
  }

  /** Sorts by the columns: as {@code where} lists their values, else numbers by size. */
  List<Observation> sort(List<Observation> observations, List<String> columns) {
    return Groups.sorted(
        observations,
        columns,
        Observation::value,
        column -> {
          List<String> listed = Values.canonical(where.values(column));
          return Placement.values(observations, column).stream()
              .sorted(
                  Comparator.comparingInt((String value) -> listed.indexOf(Values.canonical(value)))
                      .thenComparing(value -> !(column.equals(Row.COPY) && value.isEmpty()))
                      .thenComparing(
                          Placement.hasUnits(observations, column)
                              ? Comparator.comparingDouble(Magnitudes::size)
                              : Values.NUMBERS_FIRST))
              .toList();
        });
  }
}
