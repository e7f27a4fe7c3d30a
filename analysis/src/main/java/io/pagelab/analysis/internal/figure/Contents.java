package io.pagelab.analysis.internal.figure;

import io.pagelab.core.spi.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Views of a figure's points that all kinds of plot need. */
final class Contents {
  private Contents() {}

  static Stream<Point> points(Figure figure) {
    return figure.panels().stream().flatMap(Contents::points);
  }

  static Stream<Point> points(Panel panel) {
    return panel.series().stream().flatMap(series -> series.points().stream());
  }

  /** The points to which a panel's axis of values is fitted. */
  static List<Point> inRangeOf(Figure figure, Panel panel) {
    return (figure.sharedY() ? points(figure) : points(panel)).toList();
  }

  static double[] ys(List<Point> points) {
    return points.stream().mapToDouble(Point::y).toArray();
  }

  static double[] intervalEnds(List<Point> points) {
    return points.stream()
        .filter(Point::hasInterval)
        .flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()))
        .toArray();
  }

  /** A point's category; one given by number is named by it. */
  static String category(Point point) {
    return point.category().isEmpty() && !Double.isNaN(point.x())
        ? Decimals.plain(point.x())
        : point.category();
  }

  /** In order of first use; where a series lacks some, numbers still come out in their order. */
  static List<String> categories(Panel panel) {
    List<String> names = points(panel).map(Contents::category).distinct().toList();
    if (!panel.order().isEmpty()) {
      Map<String, Integer> ranks = ranks(panel.order());
      return names.stream()
          .sorted(Comparator.comparing(name -> ranks.getOrDefault(name, ranks.size())))
          .toList();
    }
    boolean numeric = names.stream().allMatch(name -> name.matches("-?\\d{1,18}(\\.\\d+)?"));
    boolean complete =
        !panel.series().isEmpty()
            && panel.series().get(0).points().stream().map(Contents::category).distinct().count()
                == names.size();
    return numeric && !complete
        ? names.stream().sorted(Comparator.comparingDouble(Double::parseDouble)).toList()
        : names;
  }

  /**
   * Gives a second value for the same bar or cell a category of its own, so that none is hidden.
   */
  static Figure withoutRepeats(Figure figure) {
    if (figure.kind() != Figure.Kind.BARS && figure.kind() != Figure.Kind.HEAT_MAP) {
      return figure;
    }
    return figure.withPanels(figure.panels().stream().map(Contents::withoutRepeats).toList());
  }

  private static Panel withoutRepeats(Panel panel) {
    List<Series> series = panel.series().stream().map(Contents::withoutRepeats).toList();
    return new Panel(panel.title(), series, panel.order());
  }

  private static Series withoutRepeats(Series series) {
    var taken = new HashSet<String>();
    var points = new ArrayList<Point>();
    for (Point point : series.points()) {
      String name = category(point);
      for (int copy = 2; !taken.add(name); copy++) {
        name = category(point) + " (" + copy + ")";
      }
      points.add(
          Point.in(name, point.y()).withKey(point.key()).withInterval(point.low(), point.high()));
    }
    return series.withPoints(points);
  }

  /** Finds a point's place among the panel's categories. */
  static ToIntFunction<Point> categoryIndex(Panel panel) {
    Map<String, Integer> index = ranks(categories(panel));
    return point -> Objects.requireNonNull(index.get(category(point)));
  }

  /** The place of each of some distinct names. */
  static Map<String, Integer> ranks(List<String> names) {
    var ranks = new HashMap<String, Integer>();
    names.forEach(name -> ranks.put(name, ranks.size()));
    return ranks;
  }

  /** Each series once, by its first appearance. */
  static List<Series> series(Figure figure) {
    var byKey = new LinkedHashMap<String, Series>();
    figure.panels().forEach(panel -> panel.series().forEach(s -> byKey.putIfAbsent(s.key(), s)));
    return List.copyOf(byKey.values());
  }

  /** Says what the intervals are, if any is drawn. */
  static String intervalNote(Figure figure, String drawnAs) {
    if (points(figure).noneMatch(point -> point.hasInterval() || point.hasXInterval())) {
      return "";
    }
    String what = figure.intervals().isBlank() ? "intervals" : figure.intervals().strip();
    return drawnAs + ": " + what + (what.endsWith(".") ? "" : ".");
  }
}
