package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.core.spi.CsvText;
import io.pagelab.core.spi.Decimals;
import java.util.ArrayList;
import java.util.List;

/** A figure's data, one row for each point, with every digit. */
final class FigureCsv {
  private FigureCsv() {}

  static String of(Figure figure) {
    boolean pareto = figure.kind() == Kind.PARETO;
    boolean xIntervals = Contents.points(figure).anyMatch(Point::hasXInterval);
    var header = new ArrayList<>(List.of("panel", "series", "x", "y", "y_low", "y_high"));
    if (xIntervals) {
      header.addAll(List.of("x_low", "x_high"));
    }
    if (pareto) {
      header.add("on_front");
    }
    header.addAll(List.of("x_axis", "y_axis", "interval"));
    var csv = new StringBuilder(CsvText.row(header));
    for (Panel panel : figure.panels()) {
      List<Point> front =
          pareto
              ? ParetoFront.of(panel).stream().map(ParetoFront.Member::point).toList()
              : List.of();
      for (Series series : panel.series()) {
        for (Point point : series.points()) {
          String x = Double.isNaN(point.x()) ? point.category() : number(point.x());
          var row = new ArrayList<>(List.of(panel.title(), series.label(), x, number(point.y())));
          row.addAll(ends(point.hasInterval(), point.low(), point.high()));
          if (xIntervals) {
            row.addAll(ends(point.hasXInterval(), point.xLow(), point.xHigh()));
          }
          if (pareto) {
            row.add(Boolean.toString(front.contains(point)));
          }
          String interval = point.hasInterval() || point.hasXInterval() ? figure.intervals() : "";
          row.addAll(List.of(figure.x().title(), figure.y().title(), interval));
          csv.append(CsvText.row(row));
        }
      }
    }
    return csv.toString();
  }

  private static List<String> ends(boolean present, double low, double high) {
    return present ? List.of(number(low), number(high)) : List.of("", "");
  }

  private static String number(double value) {
    double size = Math.abs(value);
    return size > 1e18 || (size > 0 && size < 1e-12)
        ? Double.toString(value)
        : Decimals.plain(value);
  }
}
