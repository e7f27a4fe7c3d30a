package io.pagelab.analysis.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BiFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * The inside of one panel: an XChart chart without axes, in points from its top left corner. What
 * is added later lies on top, and all is clipped to the panel.
 *
 * <p>XChart draws the surface, lines, bands and markers. Its error bars are symmetric and all or
 * none, and its bars and boxes have no hatching, so those are added as {@link Ink}.
 */
final class PlotArea implements Ink {
  /** XChart leaves a narrower plot empty. */
  static final int MIN_WIDTH = 30;

  final Ruler across;
  final Ruler up;
  final double left;
  final double top;
  private final XYChart chart;

  /** The rulers' lengths must be whole, as the sizes of XChart's charts are. */
  PlotArea(double left, double top, Ruler across, Ruler up) {
    this.left = left;
    this.top = top;
    this.across = across;
    this.up = up;
    chart = new XYChart((int) across.length(), (int) up.length());
    XYStyler styler = chart.getStyler();
    styler.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
    styler.setChartBackgroundColor(Color.WHITE).setPlotBackgroundColor(Color.WHITE);
    styler.setPlotBorderVisible(false).setPlotContentSize(1);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    // Spares XChart the search for ticks that are not shown.
    styler.setXAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    styler.setXAxisMin(0.0).setXAxisMax(across.length());
    styler.setYAxisMin(0.0).setYAxisMax(up.length());
  }

  double x(double value) {
    return across.at(value);
  }

  double y(double value) {
    return up.length() - up.at(value);
  }

  Point2D at(double x, double y) {
    return new Point2D.Double(x(x), y(y));
  }

  void line(List<Point2D> points, Color colour, BasicStroke stroke) {
    series(points, XYSeriesRenderStyle.Line).setLineColor(colour).setLineStyle(stroke);
  }

  void polygon(List<Point2D> corners, Color colour) {
    XYSeries series = series(corners, XYSeriesRenderStyle.PolygonArea);
    series.setLineStyle(SeriesLines.NONE).setFillColor(colour);
  }

  void markers(List<Point2D> points, Style style, double radius) {
    if (!points.isEmpty()) {
      scatter(points, (x, y) -> style.marker(x, y, radius));
    }
  }

  /** Adds ink as the marker of a one-point series, which gives it its turn and XChart's clip. */
  void add(Ink ink) {
    scatter(List.of(new Point2D.Double()), (x, y) -> ink);
  }

  private void scatter(List<Point2D> points, BiFunction<Double, Double, Ink> inkAt) {
    series(points, XYSeriesRenderStyle.Scatter)
        .setMarker(
            new Marker() {
              @Override
              public void paint(Graphics2D g, double x, double y, int size) {
                inkAt.apply(x, y).paint(g);
              }
            });
  }

  private XYSeries series(List<Point2D> points, XYSeriesRenderStyle kind) {
    XYSeries series =
        chart.addSeries(
            Integer.toString(chart.getSeriesMap().size()),
            points.stream().mapToDouble(Point2D::getX).toArray(),
            points.stream().mapToDouble(point -> up.length() - point.getY()).toArray());
    series.setXYSeriesRenderStyle(kind).setMarker(SeriesMarkers.NONE);
    return series;
  }

  @Override
  public void paint(Graphics2D g) {
    if (!chart.getSeriesMap().isEmpty()) {
      AffineTransform page = g.getTransform();
      g.translate(left, top);
      chart.paint(g, chart.getWidth(), chart.getHeight());
      g.setTransform(page);
    }
  }
}
