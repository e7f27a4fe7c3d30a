package io.pagelab.analysis.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A way to make several figures of one. */
public enum Cut {
  PANELS,
  CATEGORIES,
  SERIES;

  /** Into how many parts the figure can be cut this way. */
  public int most(Figure figure) {
    return keys(figure).size();
  }

  /** Even parts, in order; they keep the figure's name. */
  public List<Figure> into(int count, Figure figure) {
    List<Object> keys = keys(figure);
    var parts = new ArrayList<Figure>();
    for (int part = 0; part < count; part++) {
      int from = (int) ((long) part * keys.size() / count);
      int to = (int) ((part + 1L) * keys.size() / count);
      parts.add(
          this == PANELS
              ? figure.withPanels(figure.panels().subList(from, to))
              : only(Set.copyOf(keys.subList(from, to)), figure));
    }
    return parts;
  }

  private List<Object> keys(Figure figure) {
    return switch (this) {
      case PANELS -> List.copyOf(figure.panels());
      case SERIES ->
          figure.kind() == Figure.Kind.PARETO
              // A part would have a front of its own, which is not the true one.
              ? List.of()
              : Contents.series(figure).stream().<Object>map(Series::key).toList();
      case CATEGORIES ->
          figure.kind() == Figure.Kind.BARS || figure.kind() == Figure.Kind.BOXES
              ? figure.panels().stream()
                  .<Object>flatMap(panel -> Contents.categories(panel).stream())
                  .distinct()
                  .toList()
              : List.of();
    };
  }

  private Figure only(Set<Object> keys, Figure figure) {
    var panels = new ArrayList<Panel>();
    for (Panel panel : figure.panels()) {
      var kept = new ArrayList<Series>();
      for (Series series : panel.series()) {
        List<Point> points =
            series.points().stream()
                .filter(
                    point ->
                        keys.contains(this == SERIES ? series.key() : Contents.category(point)))
                .toList();
        if (!points.isEmpty()) {
          kept.add(series.withPoints(points));
        }
      }
      if (!kept.isEmpty()) {
        panels.add(new Panel(panel.title(), kept, panel.order()));
      }
    }
    return figure.withPanels(panels);
  }
}
