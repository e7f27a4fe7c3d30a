package io.pagelab.analysis.internal.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One series of a {@link PointPlot} in one panel.
 *
 * @param points in rising order of x
 */
record Curve(
    PlotArea area,
    List<Point> points,
    ToDoubleFunction<Point> x,
    ValueScale ys,
    Style style,
    double em) {
  private static final int BAND_OPACITY = 50;
  private static final double MARKERS_PER_CURVE = 6;

  void drawErrorBars() {
    var bars = new ErrorBars(area, 0.38 * em);
    for (Point point : points) {
      if (isPlaced(point) && point.hasInterval()) {
        bars.upright(area.x(x.applyAsDouble(point)), point.low(), point.high());
      }
      if (isPlaced(point) && point.hasXInterval()) {
        bars.level(area.y(point.y()), point.xLow(), point.xHigh());
      }
    }
    bars.draw(style.colour(), em / 13);
  }

  void drawBand() {
    Color colour = new Color((style.colour().getRGB() & 0xFFFFFF) | (BAND_OPACITY << 24), true);
    for (List<Point> run : runs(point -> isPlaced(point) && point.hasInterval())) {
      var corners = new ArrayList<>(Polyline.thinned(positions(run, Point::low)));
      Collections.reverse(corners);
      corners.addAll(Polyline.thinned(positions(run, Point::high)));
      if (run.size() == 1) {
        area.line(corners, colour, Ink.solid(em / 4));
      } else {
        area.polygon(corners, colour);
      }
    }
  }

  void drawLine(boolean dense) {
    for (List<Point> run : runs(this::isPlaced)) {
      List<Point2D> line = positions(run, Point::y);
      if (dense) {
        area.add(
            Ink.stroke(
                Polyline.through(Polyline.thinned(line)), style.colour(), style.stroke(0.8 * em)));
      } else {
        area.line(line, style.colour(), style.stroke(em));
      }
    }
  }

  void drawMarkers(double radius) {
    List<Point2D> all = positions(points.stream().filter(this::isPlaced).toList(), Point::y);
    area.markers(Polyline.visible(all, radius / 2), style, radius);
  }

  /** A few markers to tell the curve by, and one for each point that no line reaches. */
  void drawSomeMarkers(double radius, double phase) {
    var marked = new ArrayList<Point2D>();
    for (List<Point> run : runs(this::isPlaced)) {
      double distance = area.across.length() / MARKERS_PER_CURVE;
      marked.addAll(Polyline.spaced(positions(run, Point::y), distance, phase));
    }
    area.markers(Polyline.visible(marked, radius), style, radius);
  }

  private boolean isPlaced(Point point) {
    return ys.hasPlace(point.y());
  }

  /** The unbroken stretches: a line must not bridge a value that cannot be shown. */
  private List<List<Point>> runs(Predicate<Point> belongs) {
    var runs = new ArrayList<List<Point>>();
    int start = 0;
    for (int i = 0; i <= points.size(); i++) {
      if (i == points.size() || !belongs.test(points.get(i))) {
        if (i > start) {
          runs.add(points.subList(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private List<Point2D> positions(List<Point> run, ToDoubleFunction<Point> y) {
    return run.stream().map(p -> area.at(x.applyAsDouble(p), y.applyAsDouble(p))).toList();
  }
}
