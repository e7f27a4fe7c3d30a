package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.analysis.internal.figure.ValueScale.Role;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Curves, percentiles, scatter and Pareto plots: values shown by position. */
final class PointPlot implements Plot {
  /** With more points in a series, markers and error bars would hide the curve. */
  private static final int DENSE = 25;

  private static final int DENSE_IN_FACETS = 15;

  private final Figure figure;
  private final Lettering lettering;
  private final Function<String, Style> styles;
  private final ValueScale xs;
  private final ValueScale ys;
  private final boolean joined;
  private final boolean byCategory;
  private final boolean dense;

  PointPlot(Figure figure, Lettering lettering, Function<String, Style> styles) {
    this.figure = figure;
    this.lettering = lettering;
    this.styles = styles;
    joined = figure.kind() == Kind.CURVES || figure.kind() == Kind.PERCENTILES;
    byCategory =
        figure.x().scale() == Axis.Scale.CATEGORY
            || Contents.points(figure)
                .allMatch(p -> Double.isNaN(p.x()) && !p.category().isEmpty());
    dense =
        figure.panels().stream()
            .flatMap(panel -> panel.series().stream())
            .anyMatch(
                series ->
                    series.points().size()
                        > (figure.panels().size() > 2 ? DENSE_IN_FACETS : DENSE));
    Role role = joined ? Role.SETTING : Role.RESULT;
    xs = new ValueScale(figure.x(), role, Contents.points(figure).mapToDouble(Point::x));
    ys = new ValueScale(figure.y(), Role.RESULT, Contents.points(figure).mapToDouble(Point::y));
  }

  @Override
  public String acrossTitle() {
    return xs.title();
  }

  @Override
  public String upTitle() {
    return ys.title();
  }

  @Override
  public Ruler across(Panel panel, double length) {
    if (byCategory) {
      return Ruler.ofCategories(Contents.categories(panel), length, false);
    }
    double[] values = Contents.points(panel).mapToDouble(Point::x).toArray();
    if (figure.kind() == Kind.PERCENTILES) {
      return PercentileRuler.fit(values, length, lettering);
    }
    double[] ends =
        Contents.points(panel).flatMapToDouble(p -> DoubleStream.of(p.xLow(), p.xHigh())).toArray();
    return xs.fit(values, ends, length, new Ticks(lettering, false));
  }

  @Override
  public Ruler up(Panel panel, double length) {
    List<Point> points = Contents.inRangeOf(figure, panel);
    double[] values = Contents.ys(points);
    double[] ends = Contents.intervalEnds(points);
    var ticks = new Ticks(lettering, true);
    Ruler ruler = ys.fit(values, ends, length, ticks);
    if (figure.kind() != Kind.PARETO) {
      return ruler;
    }
    // Room above the best point for its name.
    double to = ruler.to() + (ruler.to() - ruler.from()) * lettering.em() / length;
    return new Ruler(ruler.warp(), ruler.from(), to, length, ruler.ticks(), ruler.minor(), false);
  }

  @Override
  public void addKey(Scene scene, double left, double right) {
    double em = lettering.em();
    var legend = new Legend(lettering, scene.width, joined ? 2.3 : 1.1);
    legend.addSeries(figure, series -> box -> sample(styles.apply(series.key()), box));
    if (figure.kind() == Kind.PARETO) {
      legend.add("Pareto front", box -> ParetoFront.line(middleOf(box), em));
    }
    legend.addTo(scene, left, right);
  }

  private Ink sample(Style style, Rectangle2D box) {
    double em = lettering.em();
    return g -> {
      if (joined) {
        Ink.stroke(middleOf(box), style.colour(), style.stroke(em)).paint(g);
      }
      style.marker(box.getCenterX(), box.getCenterY(), Style.markerRadius(em)).paint(g);
    };
  }

  private static Shape middleOf(Rectangle2D box) {
    return new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY());
  }

  @Override
  public void draw(Panel panel, PlotArea area, Scene scene) {
    if (figure.kind() == Kind.PARETO && !byCategory) {
      ParetoFront.draw(panel, area, scene, lettering);
    }
    ToDoubleFunction<Point> x = byCategory ? Contents.categoryIndex(panel)::applyAsInt : Point::x;
    var curves = new ArrayList<Curve>();
    for (Series series : panel.series()) {
      List<Point> points =
          series.points().stream()
              .filter(this::hasX)
              .sorted(Comparator.comparingDouble(x))
              .toList();
      for (List<Point> stretch : stretches(points, panel)) {
        curves.add(new Curve(area, stretch, x, ys, styles.apply(series.key()), lettering.em()));
      }
    }
    // Layer by layer, so that no series' line or band covers another's markers.
    for (Curve curve : curves) {
      if (dense && joined) {
        curve.drawBand();
      } else {
        curve.drawErrorBars();
      }
    }
    if (joined) {
      // A solid line would hide a dashed one that coincides with it.
      curves.sort(Comparator.comparing(curve -> curve.style().dash() != Style.Dash.SOLID));
      curves.forEach(curve -> curve.drawLine(dense));
    }
    double radius = Style.markerRadius(lettering.em());
    // Hollow markers are filled with white, so they lie under the solid ones.
    curves.sort(Comparator.comparing(curve -> curve.style().fill() == Style.Fill.SOLID));
    for (int i = 0; i < curves.size(); i++) {
      if (dense && joined) {
        curves.get(i).drawSomeMarkers(radius, (i + 0.5) / curves.size());
      } else {
        curves.get(i).drawMarkers(Contents.points(panel).count() > 300 ? 0.45 * radius : radius);
      }
    }
  }

  /** No line leads to a maximum across percentiles that only other series have. */
  private List<List<Point>> stretches(List<Point> points, Panel panel) {
    int last = points.size() - 1;
    boolean gap =
        figure.kind() == Kind.PERCENTILES
            && last > 0
            && Contents.points(panel)
                .anyMatch(p -> p.x() > points.get(last - 1).x() && p.x() < points.get(last).x());
    return gap ? List.of(points.subList(0, last), points.subList(last, last + 1)) : List.of(points);
  }

  private boolean hasX(Point point) {
    return byCategory
        || (figure.kind() == Kind.PERCENTILES
            ? PercentileRuler.hasPlace(point.x())
            : xs.hasPlace(point.x()));
  }

  @Override
  public String note() {
    return Contents.intervalNote(figure, dense && joined ? "Bands" : "Error bars");
  }

  @Override
  public boolean shows(Point point) {
    boolean anyX = byCategory || figure.kind() == Kind.PERCENTILES;
    return hasX(point) && (anyX || xs.shows(point.x())) && ys.shows(point.y());
  }
}
