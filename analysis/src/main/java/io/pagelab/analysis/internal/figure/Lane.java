package io.pagelab.analysis.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The strip of a panel in which one bar, dot or box stands or lies. */
record Lane(PlotArea area, boolean lying, double centre, double thickness) {
  /** The lane from one value to another, cut at the panel's edges. */
  Rectangle2D between(double first, double second) {
    double limit = (lying ? area.across : area.up).length();
    double a = Math.max(-1, Math.min(along(first), limit + 1));
    double b = Math.max(-1, Math.min(along(second), limit + 1));
    double side = centre - thickness / 2;
    return lying
        ? new Rectangle2D.Double(Math.min(a, b), side, Math.abs(a - b), thickness)
        : new Rectangle2D.Double(side, Math.min(a, b), thickness, Math.abs(a - b));
  }

  /** A line across the lane. */
  Shape line(double value) {
    Rectangle2D flat = between(value, value);
    return new Line2D.Double(flat.getMinX(), flat.getMinY(), flat.getMaxX(), flat.getMaxY());
  }

  Point2D at(double value) {
    return lying
        ? new Point2D.Double(along(value), centre)
        : new Point2D.Double(centre, along(value));
  }

  void interval(ErrorBars bars, double low, double high) {
    if (lying) {
      bars.level(centre, low, high);
    } else {
      bars.upright(centre, low, high);
    }
  }

  /** A faint line along the lane's middle. */
  void drawRule(double width) {
    Shape rule =
        lying
            ? new Line2D.Double(0, centre, area.across.length(), centre)
            : new Line2D.Double(centre, 0, centre, area.up.length());
    area.add(Ink.stroke(rule, Ink.FAINT, width));
  }

  void drawDot(Point point, Style style, double radius, double em) {
    if (point.hasInterval()) {
      var bar = new ErrorBars(area, Math.min(0.7 * thickness, 0.6 * em));
      interval(bar, point.low(), point.high());
      bar.draw(Ink.DARK, em / 13);
    }
    area.markers(List.of(at(point.y())), style, radius);
  }

  void drawBox(double[] values, Style style, double em) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return;
    }
    var lane = new Lane(area, lying, centre, 0.85 * thickness);
    BoxSummary box = BoxSummary.of(finite);
    var whiskers = new ErrorBars(area, Math.min(0.55 * lane.thickness(), em));
    lane.interval(whiskers, box.lowWhisker(), box.highWhisker());
    whiskers.draw(Ink.DARK, em / 13);
    area.add(style.bar(lane.between(box.q1(), box.q3()), em));
    area.add(Ink.stroke(lane.line(box.median()), Color.BLACK, em / 6));
    var dot = new Style(style.hue(), Symbol.CIRCLE, Style.Fill.HOLLOW, style.dash());
    area.markers(
        Polyline.visible(box.outliers().stream().map(lane::at).toList(), 0.3), dot, em / 6);
  }

  private double along(double value) {
    return lying ? area.x(value) : area.y(value);
  }
}
