package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.analysis.internal.figure.Scene.Align;
import io.pagelab.analysis.internal.figure.ValueScale.Role;
import io.pagelab.analysis.internal.text.Numbers;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Bars and boxes: a group for each category, standing, or lying where names need the room. */
final class GroupedPlot implements Plot {
  /** The share of a category's room that its group fills. */
  private static final double GROUP = 0.8;

  private final Figure figure;
  private final Lettering lettering;
  private final Function<String, Style> styles;
  private final ValueScale values;
  private final double pageWidth;
  private final boolean lying;

  /** {@code panelWidth} is about the width that a panel would have with standing bars. */
  GroupedPlot(
      Figure figure,
      Lettering lettering,
      Function<String, Style> styles,
      double pageWidth,
      double panelWidth) {
    this.figure = figure;
    this.lettering = lettering;
    this.styles = styles;
    this.pageWidth = pageWidth;
    Role role = Role.ofValues(figure.kind());
    values = new ValueScale(figure.y(), role, Contents.points(figure).mapToDouble(Point::y));
    lying = !figure.panels().stream().allMatch(panel -> canStand(panel, panelWidth));
  }

  /** Whether the categories are policies and pick the styles, as there is but one series. */
  static boolean isStyledByCategory(Figure figure) {
    return (figure.kind() == Kind.BARS || figure.kind() == Kind.BOXES)
        && Contents.series(figure).size() == 1
        && Contents.points(figure).map(Point::key).anyMatch(Styles::isPolicy);
  }

  private boolean canStand(Panel panel, double width) {
    List<String> names = Contents.categories(panel);
    double slot = width / Math.max(1, names.size());
    return GROUP * slot / places(panel) >= 0.45 * lettering.em()
        && names.stream().allMatch(name -> lettering.fits(name, slot - 0.4 * lettering.em(), 2));
  }

  /** The bars in a group: one, if no two series share a category. */
  private static int places(Panel panel) {
    long uses =
        panel.series().stream()
            .mapToLong(s -> s.points().stream().map(Contents::category).distinct().count())
            .sum();
    return uses == Contents.categories(panel).size() ? 1 : panel.series().size();
  }

  @Override
  public String acrossTitle() {
    return lying ? values.title() : figure.x().title();
  }

  @Override
  public String upTitle() {
    return lying ? figure.x().title() : values.title();
  }

  @Override
  public Ruler across(Panel panel, double length) {
    return lying
        ? valueRuler(panel, length)
        : Ruler.ofCategories(Contents.categories(panel), length, false);
  }

  @Override
  public Ruler up(Panel panel, double length) {
    return lying
        ? Ruler.ofCategories(Contents.categories(panel), length, true)
        : valueRuler(panel, length);
  }

  private Ruler valueRuler(Panel panel, double length) {
    List<Point> points = Contents.inRangeOf(figure, panel);
    return values.fit(
        Contents.ys(points), Contents.intervalEnds(points), length, new Ticks(lettering, !lying));
  }

  @Override
  public double height(Panel panel, double usual) {
    if (!lying) {
      return usual;
    }
    List<String> names = Contents.categories(panel);
    double bars = places(panel) * 0.7 * lettering.em() / GROUP;
    double row = Math.max(bars, Frame.rowHeight(names, lettering, pageWidth));
    return Math.max(row * names.size(), Math.min(0.7 * usual, 1.6 * row * names.size()));
  }

  @Override
  public boolean needsFullWidth() {
    return lying && figure.panels().stream().map(Contents::categories).distinct().count() > 1;
  }

  @Override
  public void addKey(Scene scene, double left, double right) {
    boolean namedByAxis =
        Contents.series(figure).stream()
            .allMatch(s -> s.points().stream().allMatch(p -> p.category().equals(s.label())));
    if (!namedByAxis && !isStyledByCategory(figure)) {
      var legend = new Legend(lettering, scene.width, 1.4);
      legend.addSeries(figure, s -> box -> sample(styles.apply(s.key()), box));
      legend.addTo(scene, left, right);
    }
  }

  /** A log axis has no zero for a bar to start from, so its length would mean nothing. */
  private boolean isDotted() {
    return figure.kind() == Kind.BARS && values.isLog();
  }

  private Ink sample(Style style, Rectangle2D box) {
    return isDotted()
        ? style.marker(box.getCenterX(), box.getCenterY(), dotRadius())
        : style.bar(box, lettering.em());
  }

  private double dotRadius() {
    return 1.2 * Style.markerRadius(lettering.em());
  }

  @Override
  public void draw(Panel panel, PlotArea area, Scene scene) {
    double em = lettering.em();
    int places = places(panel);
    double thickness = Math.min(GROUP * (lying ? area.up : area.across).slot() / places, 3 * em);
    if (isDotted()) {
      int categories = Contents.categories(panel).size();
      for (int category = 0; category < categories; category++) {
        // A rule leads the eye from a name to its dot, or parts one group of dots from the next.
        double at = places == 1 ? category : category + 0.5;
        new Lane(area, lying, lying ? area.y(at) : area.x(at), thickness)
            .drawRule(lettering.hairline());
      }
    }
    ToIntFunction<Point> index = Contents.categoryIndex(panel);
    boolean byCategory = isStyledByCategory(figure);
    var errorBars = new ErrorBars(area, Math.min(0.55 * thickness, 0.6 * em));
    for (int i = 0; i < panel.series().size(); i++) {
      Series series = panel.series().get(i);
      double offset = places == 1 ? 0 : (i - (places - 1) / 2.0) * thickness;
      var groups = new LinkedHashMap<Integer, List<Point>>();
      for (Point point : series.points()) {
        groups.computeIfAbsent(index.applyAsInt(point), unused -> new ArrayList<>()).add(point);
      }
      groups.forEach(
          (category, points) -> {
            double centre = offset + (lying ? area.y(category) : area.x(category));
            var lane = new Lane(area, lying, centre, thickness);
            Style style = styles.apply(byCategory ? points.get(0).key() : series.key());
            if (figure.kind() == Kind.BOXES) {
              lane.drawBox(Contents.ys(points), style, em);
            } else if (isDotted() && values.hasPlace(points.get(0).y())) {
              lane.drawDot(points.get(0), style, dotRadius(), em);
            } else {
              points.forEach(point -> drawBar(lane, point, style, errorBars, scene));
            }
          });
    }
    Ruler ruler = lying ? area.across : area.up;
    if (ruler.at(0) > em && ruler.covers(0)) {
      Ruler other = lying ? area.up : area.across;
      Shape zero = new Lane(area, lying, other.length() / 2, other.length()).line(0);
      area.add(Ink.stroke(zero, Ink.GREY, lettering.hairline()));
    }
    errorBars.draw(Color.BLACK, em / 13);
  }

  private void drawBar(Lane lane, Point point, Style style, ErrorBars errorBars, Scene scene) {
    PlotArea area = lane.area();
    Ruler ruler = lying ? area.across : area.up;
    double start = 0;
    if (values.hasPlace(point.y())) {
      Rectangle2D bar = lane.between(0, point.y());
      area.add(style.bar(bar, lettering.em()));
      if (point.hasInterval()) {
        lane.interval(errorBars, point.low(), point.high());
      }
      start = ruler.at(point.hasInterval() ? point.high() : point.y());
      boolean seen = (lying ? bar.getWidth() : bar.getHeight()) >= lettering.em() / 8;
      if (seen || start < 0 || start > ruler.length() / 2) {
        return;
      }
    }
    // Where no bar can be seen, the value tells 0 from 0.01 from NaN from nothing.
    Lettering small = lettering.scaled(Math.min(0.875, lane.thickness() / lettering.em()));
    String text = Ticks.withMinus(Numbers.significant(point.y(), 3));
    double x = area.left + (lying ? start + 2 : lane.centre());
    double y = area.top + (lying ? lane.centre() : area.up.length() - start - 2);
    if (!lying && small.width(text) <= lane.thickness()) {
      scene.text(small, text, x, y - small.em() / 2, Align.MIDDLE);
    } else {
      scene.text(small, text, x, y, Align.START, lying ? 0 : 90, Ink.DARK);
    }
  }

  @Override
  public String note() {
    return figure.kind() == Kind.BOXES
        ? "Boxes: quartiles and median. Whiskers: last values within 1.5 IQR."
        : Contents.intervalNote(figure, "Error bars");
  }

  @Override
  public boolean shows(Point point) {
    return values.shows(point.y());
  }
}
