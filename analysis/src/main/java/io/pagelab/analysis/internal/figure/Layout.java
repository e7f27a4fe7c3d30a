package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.analysis.internal.figure.Scene.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Puts a figure on a page of its preset's width. From the top: the key, the panels in a grid, the
 * title of the level axis, and the notes. Each has a band of its own, so none covers another.
 */
final class Layout {
  /** Between the ink and the page's edge, in points. */
  private static final double EDGE = 1.5;

  /** A longer name would take several lines beside a panel of one column. */
  private static final int SHORT_NAME = 28;

  private final Figure figure;
  private final Preset preset;
  private final Lettering lettering;
  private final Frame frame;
  private final Plot plot;
  private final int columns;
  private final double em;

  Layout(Figure given, Typeface typeface, Map<String, Style> styles) {
    figure = Contents.withoutRepeats(given);
    preset = presetFor(figure);
    em = preset.fontSize;
    lettering = new Lettering(typeface, em);
    frame = new Frame(lettering, preset.width);
    int wanted = columnsFor(figure.panels().size(), preset);
    Function<String, Style> style = key -> Objects.requireNonNull(styles.get(key));
    plot =
        switch (figure.kind()) {
          case BARS, BOXES ->
              new GroupedPlot(
                  figure, lettering, style, preset.width, preset.width / wanted - 5.5 * em);
          case HEAT_MAP -> new HeatPlot(figure, lettering, preset.width);
          case CURVES, SCATTER, PERCENTILES, PARETO -> new PointPlot(figure, lettering, style);
        };
    columns = plot.needsFullWidth() ? 1 : wanted;
  }

  /** With styles of its own, which are good enough to measure it. */
  static Layout alone(Figure figure, Typeface typeface) {
    return new Layout(figure, typeface, new Styles().assign(styleKeys(figure)));
  }

  static List<String> styleKeys(Figure figure) {
    if (figure.kind() == Figure.Kind.HEAT_MAP) {
      return List.of();
    }
    return GroupedPlot.isStyledByCategory(figure)
        ? Contents.points(figure).map(Point::key).distinct().toList()
        : Contents.series(figure).stream().map(Series::key).toList();
  }

  static Preset presetFor(Figure figure) {
    if (figure.preset() != null) {
      return figure.preset();
    }
    List<Series> series = Contents.series(figure);
    boolean crowded =
        switch (figure.kind()) {
          case HEAT_MAP ->
              figure.panels().stream().anyMatch(p -> Contents.categories(p).size() > 8)
                  || series.stream().anyMatch(row -> row.label().length() > SHORT_NAME);
          case BARS ->
              (series.size() > 1 && Contents.points(figure).count() > 36)
                  || Contents.points(figure).anyMatch(p -> p.category().length() > SHORT_NAME);
          default -> false;
        };
    boolean longLegend =
        figure.kind() != Kind.HEAT_MAP
            && series.stream().mapToInt(each -> each.label().length() + 6).sum() > 220;
    return figure.panels().size() > 1 || crowded || longLegend ? Preset.WIDE : Preset.COLUMN;
  }

  private static int columnsFor(int panels, Preset preset) {
    if (preset == Preset.COLUMN) {
      return panels <= 3 ? 1 : 2;
    }
    return panels == 4 ? 2 : Math.max(1, Math.min(panels, 3));
  }

  int dotsPerInch() {
    return preset.dotsPerInch;
  }

  /** How many points the drawing leaves out. */
  long hidden() {
    return Contents.points(figure).filter(point -> !plot.shows(point)).count();
  }

  Scene scene() {
    int rows = (figure.panels().size() + columns - 1) / columns;
    double height = preset.plotHeight * (columns > 1 || rows > 1 ? 0.68 : 1);
    Scene scene = scene(height);
    if (preset == Preset.SLIDE && rows > 0) {
      scene = scene(Math.max(5 * em, height + (preset.pageHeight - scene.height) / rows - 1));
      scene.height = Math.max(scene.height, preset.pageHeight);
    }
    return scene;
  }

  private Scene scene(double usualHeight) {
    List<Panel> panels = figure.panels();
    var ups = new ArrayList<Ruler>();
    for (Panel panel : panels) {
      ups.add(plot.up(panel, Math.ceil(Math.max(em, plot.height(panel, usualHeight)))));
    }
    double plotsHeight = 0;
    for (int first = 0; first < panels.size(); first += columns) {
      plotsHeight += ups.get(first).length();
    }
    List<String> upTitle = lettering.wrap(plot.upTitle(), Math.max(plotsHeight + 2 * em, 9 * em));
    double titleRoom = upTitle.isEmpty() ? 0 : upTitle.size() * lettering.lineHeight() + 0.3 * em;
    Grid grid = grid(ups, titleRoom);

    var scene = new Scene(preset.width);
    scene.height = EDGE;
    if (preset == Preset.SLIDE && !figure.title().isBlank()) {
      scene.paragraph(lettering.scaled(1.25), figure.title(), 0, preset.width);
      scene.height += 0.4 * em;
    }
    plot.addKey(scene, grid.left(), grid.right());
    scene.height += 0.3 * em;
    double top = scene.height;
    double bottom = top;
    for (int first = 0; first < panels.size(); first += columns) {
      scene.height += first == 0 ? 0 : 0.6 * em;
      int end = Math.min(first + columns, panels.size());
      bottom = addRow(scene, grid, panels.subList(first, end), ups.subList(first, end));
    }
    scene.paragraph(lettering, plot.acrossTitle(), grid.left(), grid.right());

    double half = lettering.widest(upTitle) / 2;
    double middle = Math.max((top + bottom) / 2, top + half - 0.3 * em);
    for (int i = 0; i < upTitle.size(); i++) {
      double x = EDGE + (i + 0.4) * lettering.lineHeight();
      scene.text(lettering, upTitle.get(i), x, middle, Align.MIDDLE, 90, Ink.DARK);
    }
    scene.height = Math.max(scene.height, middle + half);
    addNotes(scene, grid);
    scene.height = Math.ceil(scene.height + EDGE);
    return scene;
  }

  /** Where the columns of panels lie; only the first has labels at its left if all read alike. */
  private record Grid(double left, double right, double width, double gap, boolean sharedLabels) {}

  private Grid grid(List<Ruler> ups, double titleRoom) {
    boolean shared = ups.stream().allMatch(up -> up.readsLike(ups.get(0)));
    double labels = ups.stream().mapToDouble(frame::leftRoom).max().orElse(0);
    double left = EDGE + titleRoom + labels;
    // Between rows, labels that stick out to the left would meet the upright title.
    double limit = EDGE + (ups.size() > columns ? titleRoom : 0);
    double overhang = 0;
    Grid grid = grid(left, overhang, shared ? 0 : labels, shared);
    // The ticks depend on the width, and the width on how far their labels stick out.
    for (int pass = 0; pass < 3; pass++) {
      for (Panel panel : figure.panels()) {
        Ruler across = plot.across(panel, grid.width());
        left = Math.max(left, limit + frame.leftOverhang(across));
        overhang = Math.max(overhang, frame.rightOverhang(across));
      }
      Grid next = grid(left, overhang, shared ? 0 : labels, shared);
      if (next.equals(grid)) {
        break;
      }
      grid = next;
    }
    return grid;
  }

  private Grid grid(double left, double overhang, double labels, boolean shared) {
    double gap = labels + Math.max(em, overhang + 0.6 * em);
    double room = preset.width - EDGE - overhang - left - gap * (columns - 1);
    double width = Math.max(PlotArea.MIN_WIDTH, Math.floor(room / columns));
    return new Grid(left, left + columns * (width + gap) - gap, width, gap, shared);
  }

  /** Adds panels side by side, and returns where their plot areas end. */
  private double addRow(Scene scene, Grid grid, List<Panel> panels, List<Ruler> ups) {
    List<List<String>> titles =
        panels.stream().map(panel -> lettering.wrap(panel.title(), grid.width())).toList();
    int titleLines = titles.stream().mapToInt(List::size).max().orElse(0);
    double titleEnd = scene.height + titleLines * lettering.lineHeight();
    double top = titleEnd + (titleLines > 0 ? 0.2 * em : 0);
    double bottom = top;
    for (int i = 0; i < panels.size(); i++) {
      double left = grid.left() + i * (grid.width() + grid.gap());
      double titleTop = titleEnd - titles.get(i).size() * lettering.lineHeight();
      scene.lines(lettering, titles.get(i), left + grid.width() / 2, titleTop, Align.MIDDLE);
      var area = new PlotArea(left, top, plot.across(panels.get(i), grid.width()), ups.get(i));
      if (plot.hasGrid()) {
        frame.drawGrid(area);
      }
      plot.draw(panels.get(i), area, scene);
      scene.add(area);
      frame.draw(scene, area, i == 0 || !grid.sharedLabels());
      bottom = Math.max(bottom, top + area.up.length());
      scene.height = Math.max(scene.height, top + area.up.length() + frame.bottomRoom(area.across));
    }
    return bottom;
  }

  private void addNotes(Scene scene, Grid grid) {
    long hidden = hidden();
    String omitted =
        hidden == 0 ? "" : hidden + (hidden == 1 ? " value is" : " values are") + " off the scale.";
    String notes =
        Contents.points(figure).findAny().isEmpty()
            ? "No data."
            : plot.note() + " " + figure.note() + " " + omitted;
    if (!notes.isBlank()) {
      scene.height += 0.15 * em;
      scene.paragraph(lettering.scaled(0.875), notes, grid.left(), grid.right());
    }
  }
}
