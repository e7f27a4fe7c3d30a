package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Scene.Align;
import io.pagelab.analysis.internal.figure.ValueScale.Role;
import io.pagelab.analysis.internal.text.Numbers;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** A heat map, with its values written in where they fit. XChart's has no log or labelled scale. */
final class HeatPlot implements Plot {
  /** Viridis (van der Walt and Smith): it grows steadily lighter, so it also reads in grey. */
  private static final int[] RAMP = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int BAR_STEPS = 64;

  /** More rows of numbers are a picture rather than a list, and only some are named. */
  private static final int MAX_NAMED_ROWS = 48;

  /** Neighbours overlap by this much, or viewers show seams between them. */
  private static final double OVERLAP = 0.3;

  private final Figure figure;
  private final Lettering lettering;
  private final double pageWidth;
  private final ValueScale values;
  private final Ruler scale;

  HeatPlot(Figure figure, Lettering lettering, double pageWidth) {
    this.figure = figure;
    this.lettering = lettering;
    this.pageWidth = pageWidth;
    double[] all = Contents.ys(Contents.points(figure).toList());
    values = new ValueScale(figure.y(), Role.COLOUR, Arrays.stream(all));
    scale = values.fit(all, new double[0], 18 * lettering.em(), new Ticks(lettering, false));
  }

  @Override
  public String acrossTitle() {
    return figure.x().title();
  }

  @Override
  public String upTitle() {
    return figure.seriesTitle();
  }

  @Override
  public Ruler across(Panel panel, double length) {
    return Ruler.ofCategories(Contents.categories(panel), length, false);
  }

  @Override
  public Ruler up(Panel panel, double length) {
    return Ruler.ofCategories(rows(panel), length, true);
  }

  private static List<String> rows(Panel panel) {
    return panel.series().stream().map(Series::label).toList();
  }

  @Override
  public double height(Panel panel, double usual) {
    int rows = panel.series().size();
    return rows > MAX_NAMED_ROWS
            && rows(panel).stream().allMatch(row -> row.matches("[-+.\\d_eE%]+"))
        ? 1.3 * usual
        : rows
            * Math.max(
                Frame.rowHeight(rows(panel), lettering, pageWidth),
                rows <= 6 ? 2 * lettering.em() : 0);
  }

  @Override
  public boolean needsFullWidth() {
    return figure.panels().stream().map(HeatPlot::rows).distinct().count() > 1;
  }

  @Override
  public boolean hasGrid() {
    return false;
  }

  @Override
  public void addKey(Scene scene, double left, double right) {
    double em = lettering.em();
    double start =
        Math.min((left + right - scale.length()) / 2, pageWidth - scale.length() - 3 * em);
    scene.paragraph(lettering, values.title(), start, start + scale.length());
    double top = scene.height + 0.15 * em;
    double step = scale.length() / BAR_STEPS;
    for (int i = 0; i < BAR_STEPS; i++) {
      double width = i + 1 < BAR_STEPS ? step + OVERLAP : step;
      var strip = new Rectangle2D.Double(start + i * step, top, width, 0.7 * em);
      scene.add(Ink.fill(strip, colour((i + 0.5) / BAR_STEPS)));
    }
    var marks = new Path2D.Double();
    for (Ruler.Tick tick : scale.ticks()) {
      double x = start + scale.at(tick.value());
      Ink.segment(marks, x, top + 0.7 * em, x, top + em);
      scene.text(lettering, tick.label(), x, top + 1.6 * em, Align.MIDDLE);
    }
    scene.add(Ink.stroke(marks, Ink.DARK, lettering.hairline()));
    scene.height = top + 2.5 * em;
  }

  @Override
  public void draw(Panel panel, PlotArea area, Scene scene) {
    double width = area.across.slot();
    double height = area.up.slot();
    Lettering small = lettering.scaled(0.875);
    boolean written =
        height >= small.lineHeight()
            && Contents.points(panel).allMatch(p -> small.width(text(p)) <= width - 2);
    ToIntFunction<Point> column = Contents.categoryIndex(panel);
    var cells = new ArrayList<Ink>();
    for (int row = 0; row < panel.series().size(); row++) {
      for (Point point : panel.series().get(row).points()) {
        double x = column.applyAsInt(point) * width;
        double share = Math.max(0, Math.min(scale.at(point.y()) / scale.length(), 1));
        boolean coloured = values.hasPlace(point.y());
        if (coloured) {
          var cell = new Rectangle2D.Double(x, row * height, width + OVERLAP, height + OVERLAP);
          cells.add(Ink.fill(cell, colour(share)));
        }
        if (written) {
          Color ink = coloured && share < 0.5 ? Color.WHITE : Color.BLACK;
          double y = area.top + (row + 0.5) * height;
          scene.text(small, text(point), area.left + x + width / 2, y, Align.MIDDLE, 0, ink);
        }
      }
    }
    area.add(g -> cells.forEach(cell -> cell.paint(g)));
  }

  private static String text(Point point) {
    return Ticks.withMinus(Numbers.significant(point.y(), 3));
  }

  private static Color colour(double share) {
    double position = share * (RAMP.length - 1);
    int stop = Math.min((int) position, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[stop] >> shift) & 0xFF;
      int to = (RAMP[stop + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return new Color(rgb);
  }

  @Override
  public String note() {
    return "";
  }

  @Override
  public boolean shows(Point point) {
    return values.hasPlace(point.y());
  }
}
