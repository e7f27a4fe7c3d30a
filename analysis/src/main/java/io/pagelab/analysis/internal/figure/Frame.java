package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Ruler.Tick;
import io.pagelab.analysis.internal.figure.Scene.Align;
import java.awt.geom.Path2D;
import java.util.List;

/** The grid, axis lines, ticks and tick labels of a panel, and the room that they take. */
record Frame(Lettering lettering, double pageWidth) {
  /** The share of the page that names at the left may take. */
  private static final double NAME_SHARE = 0.42;

  private static final int SLANT = 45;
  private static final double SLANT_SINE = Math.sqrt(0.5);

  /** The height that each of these names needs at the left of a panel. */
  static double rowHeight(List<String> names, Lettering lettering, double pageWidth) {
    var frame = new Frame(lettering, pageWidth);
    int lines = names.stream().mapToInt(name -> frame.leftLines(name).size()).max().orElse(1);
    return Math.max(1, lines) * lettering.lineHeight() + 0.25 * lettering.em();
  }

  private List<String> leftLines(String label) {
    return lettering.wrap(label, NAME_SHARE * pageWidth);
  }

  private double tickLength() {
    return 0.32 * lettering.em();
  }

  /** From the axis to its labels. */
  private double offset() {
    return 0.55 * lettering.em();
  }

  double leftRoom(Ruler up) {
    return offset()
        + lettering.widest(up.labels().stream().flatMap(l -> leftLines(l).stream()).toList());
  }

  double bottomRoom(Ruler across) {
    Ruler shown = legible(across);
    if (isSlanted(shown)) {
      return offset() + SLANT_SINE * (lettering.widest(slanted(shown)) + lettering.em());
    }
    int lines = shown.labels().stream().mapToInt(l -> bottomLines(shown, l).size()).max().orElse(0);
    return tickLength() + (lines + 0.1) * lettering.lineHeight();
  }

  /** How far the labels reach beyond the start of a level axis. */
  double leftOverhang(Ruler across) {
    Ruler shown = legible(across);
    double overhang = 0;
    for (Tick tick : shown.ticks()) {
      double reach =
          isSlanted(shown)
              ? SLANT_SINE * (lettering.width(shortened(tick.label())) + lettering.em())
              : lettering.widest(bottomLines(shown, tick.label())) / 2;
      overhang = Math.max(overhang, reach - shown.at(tick.value()));
    }
    return overhang;
  }

  /**
   * How far the labels, and a gap to the edge of the page, reach beyond the end of a level axis.
   */
  double rightOverhang(Ruler across) {
    double gap = across.categorical() ? 0 : 0.3 * lettering.em();
    Ruler shown = legible(across);
    double overhang = 0;
    for (Tick tick : shown.ticks()) {
      double width =
          isSlanted(shown) ? lettering.em() : lettering.widest(bottomLines(shown, tick.label()));
      overhang = Math.max(overhang, shown.at(tick.value()) + width / 2 + gap - shown.length());
    }
    return overhang;
  }

  /** Of more categories than can be named even at a slant, names every n-th. */
  private Ruler legible(Ruler across) {
    if (!isSlanted(across) || across.slot() * SLANT_SINE >= lettering.em()) {
      return across;
    }
    double widest = lettering.widest(across.labels());
    double room = widest < 4 * lettering.em() ? widest + lettering.em() : 1.5 * lettering.em();
    return across.thinned((int) Math.ceil(room / across.slot()));
  }

  private double labelRoom(Ruler across) {
    List<Tick> ticks = across.ticks();
    double stride = ticks.size() < 2 ? 1 : ticks.get(1).value() - ticks.get(0).value();
    return stride * across.slot() - 0.3 * lettering.em();
  }

  private boolean isSlanted(Ruler across) {
    return across.categorical()
        && !across.labels().stream().allMatch(label -> lettering.fits(label, labelRoom(across), 2));
  }

  private List<String> bottomLines(Ruler across, String label) {
    return across.categorical() ? lettering.wrap(label, labelRoom(across)) : List.of(label);
  }

  private List<String> slanted(Ruler across) {
    return across.labels().stream().map(this::shortened).toList();
  }

  /** A slanted label has one line, so a very long one loses its middle. */
  private String shortened(String label) {
    int[] all = Lettering.printable(label).codePoints().toArray();
    String text = label;
    for (int keep = all.length / 2; keep > 0 && lettering.width(text) > 0.6 * pageWidth; keep--) {
      text = new String(all, 0, keep) + "…" + new String(all, all.length - keep, keep);
    }
    return text;
  }

  void drawGrid(PlotArea area) {
    var grid = new Path2D.Double();
    if (!area.up.categorical()) {
      for (Tick tick : area.up.ticks()) {
        Ink.segment(grid, 0, area.y(tick.value()), area.across.length(), area.y(tick.value()));
      }
    }
    if (!area.across.categorical()) {
      for (Tick tick : area.across.ticks()) {
        Ink.segment(grid, area.x(tick.value()), 0, area.x(tick.value()), area.up.length());
      }
    }
    area.add(Ink.stroke(grid, Ink.FAINT, 0.8 * lettering.hairline()));
  }

  void draw(Scene scene, PlotArea area, boolean leftLabels) {
    var lines = new Path2D.Double();
    double bottom = area.top + area.up.length();
    lines.moveTo(area.left, area.top);
    lines.lineTo(area.left, bottom);
    lines.lineTo(area.left + area.across.length(), bottom);
    drawLeft(scene, area, lines, leftLabels);
    drawBottom(scene, area, lines, bottom);
    scene.add(Ink.stroke(lines, Ink.DARK, lettering.hairline()));
  }

  private void drawLeft(Scene scene, PlotArea area, Path2D lines, boolean labelled) {
    Ruler up = area.up;
    if (up.categorical()) {
      double needed = rowHeight(up.labels(), lettering, pageWidth);
      up = up.thinned((int) Math.max(1, Math.ceil(needed / up.slot() - 0.1)));
    }
    for (Tick tick : up.ticks()) {
      double y = area.top + area.y(tick.value());
      Ink.segment(lines, area.left - tickLength(), y, area.left, y);
      if (labelled) {
        List<String> text = leftLines(tick.label());
        double top = y - text.size() * lettering.lineHeight() / 2;
        scene.lines(lettering, text, area.left - offset(), top, Align.END);
      }
    }
    for (double value : up.minor()) {
      double y = area.top + area.y(value);
      Ink.segment(lines, area.left - tickLength() / 2, y, area.left, y);
    }
  }

  private void drawBottom(Scene scene, PlotArea area, Path2D lines, double bottom) {
    Ruler across = legible(area.across);
    boolean slanted = isSlanted(across);
    for (Tick tick : across.ticks()) {
      double x = area.left + area.x(tick.value());
      Ink.segment(lines, x, bottom, x, bottom + tickLength());
      if (slanted) {
        String text = shortened(tick.label());
        scene.text(lettering, text, x, bottom + 1.2 * offset(), Align.END, SLANT, Ink.DARK);
      } else {
        List<String> text = bottomLines(across, tick.label());
        scene.lines(lettering, text, x, bottom + tickLength(), Align.MIDDLE);
      }
    }
    for (double value : across.minor()) {
      double x = area.left + area.x(value);
      Ink.segment(lines, x, bottom, x, bottom + tickLength() / 2);
    }
  }
}
