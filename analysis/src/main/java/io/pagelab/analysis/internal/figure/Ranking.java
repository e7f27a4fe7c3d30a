package io.pagelab.analysis.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts the categories of bars or boxes in the order of their values, the same in all panels. */
public final class Ranking {
  private Ranking() {}

  public static Figure of(Figure figure, boolean highestFirst) {
    Map<String, List<Point>> categories =
        Contents.points(figure)
            .collect(
                Collectors.groupingBy(Point::category, LinkedHashMap::new, Collectors.toList()));
    // Logarithms keep a panel or a series of large values from deciding alone; shares have none.
    boolean positive =
        !figure.y().unit().equals("%")
            && Contents.points(figure).noneMatch(point -> point.y() <= 0);
    var typical = new HashMap<String, Double>();
    categories.forEach(
        (name, points) ->
            typical.put(name, (highestFirst ? -1 : 1) * typical(points, figure.kind(), positive)));
    Map<String, Integer> ranks =
        Contents.ranks(
            categories.keySet().stream().sorted(Comparator.comparing(typical::get)).toList());
    Comparator<Point> order =
        Comparator.comparing(point -> ranks.getOrDefault(point.category(), 0));
    var panels = new ArrayList<Panel>();
    for (Panel panel : figure.panels()) {
      List<Series> series =
          panel.series().stream()
              .map(each -> each.withPoints(each.points().stream().sorted(order).toList()))
              .toList();
      List<String> names =
          Contents.points(panel).sorted(order).map(Point::category).distinct().toList();
      panels.add(new Panel(panel.title(), series, names));
    }
    return figure.withPanels(panels);
  }

  private static double typical(List<Point> points, Figure.Kind kind, boolean positive) {
    double[] values = Arrays.stream(Contents.ys(points)).filter(Double::isFinite).toArray();
    if (kind == Figure.Kind.BOXES && values.length > 0) {
      return BoxSummary.of(values).median();
    }
    return Arrays.stream(values)
        .map(value -> positive ? StrictMath.log(value) : value)
        .average()
        .orElse(Double.NaN);
  }
}
