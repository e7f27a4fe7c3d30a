package io.pagelab.analysis.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A figure as plain data; {@link FigureWriter} draws it.
 *
 * @param name any text; the files' names are made from it
 * @param title heads the figure in the report and on slides; a paper has its own caption
 * @param caption a sentence or two under the figure in the report
 * @param intervals what the error bars are, as in {@code 95% CI over 10 seeds}
 * @param note a sentence inside the drawing, without which it would mislead
 * @param preset null for one column, or two where the content needs them
 * @param seriesTitle what the series are: heads the legend, or names a heat map's rows
 * @param sharedY whether all panels have the same range of y
 */
public record Figure(
    Kind kind,
    String name,
    String title,
    String caption,
    Axis x,
    Axis y,
    String seriesTitle,
    String intervals,
    String note,
    @Nullable Preset preset,
    boolean sharedY,
    List<Panel> panels) {

  /** What is drawn, and what a point means. */
  public enum Kind {
    /** Lines through points at numbers or in categories; dense ones get bands, not error bars. */
    CURVES,
    /** Unjoined points. */
    SCATTER,
    /** A group of bars for each category, lying where names need the room; dots on a log axis. */
    BARS,
    /** Curves whose x is a percentile from 0 to 100, on an axis that stretches the tail. */
    PERCENTILES,
    /** A series is a row, a point's category its column, and y its colour. */
    HEAT_MAP,
    /** A box for each series and category, over all points given for them: pass raw values. */
    BOXES,
    /** Unjoined points and the front of those that none beats: low x and high y are better. */
    PARETO
  }

  public Figure {
    panels = List.copyOf(panels);
  }

  Figure withPanels(List<Panel> panels) {
    return new Figure(
        kind, name, title, caption, x, y, seriesTitle, intervals, note, preset, sharedY, panels);
  }

  public Figure withLook(Axis x, Axis y, @Nullable Preset preset) {
    return new Figure(
        kind, name, title, caption, x, y, seriesTitle, intervals, note, preset, sharedY, panels);
  }

  public Figure withWords(String name, String title, String note) {
    return new Figure(
        kind, name, title, caption, x, y, seriesTitle, intervals, note, preset, sharedY, panels);
  }

  /** Whether some series is a policy of the catalogue. */
  public boolean hasPolicies() {
    return Contents.series(this).stream()
        .anyMatch(series -> Styles.isPolicy(series.key().split(", ", 2)[0]));
  }

  public static Builder builder(Kind kind, String name, Axis x, Axis y) {
    return new Builder(kind, name, x, y);
  }

  /** Collects points in any order; panels, series and categories keep their order of first use. */
  public static final class Builder {
    private final Kind kind;
    private final String name;
    private final Axis x;
    private final Axis y;
    private final Map<String, Map<String, List<Point>>> points = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private String title = "";
    private String caption = "";
    private String seriesTitle = "";
    private String intervals = "";
    private String note = "";

    private boolean sharedY = true;

    private Builder(Kind kind, String name, Axis x, Axis y) {
      this.kind = kind;
      this.name = name;
      this.x = x;
      this.y = y;
    }

    public Builder title(String title) {
      this.title = title;
      return this;
    }

    public Builder caption(String caption) {
      this.caption = caption;
      return this;
    }

    public Builder seriesTitle(String seriesTitle) {
      this.seriesTitle = seriesTitle;
      return this;
    }

    public Builder intervals(String intervals) {
      this.intervals = intervals;
      return this;
    }

    public Builder note(String note) {
      this.note = note;
      return this;
    }

    public Builder sharedY(boolean sharedY) {
      this.sharedY = sharedY;
      return this;
    }

    /** Gives a series another name in the legend than its key. */
    public Builder label(String series, String label) {
      labels.put(series, label);
      return this;
    }

    public Builder add(String series, Point point) {
      return add("", series, point);
    }

    public Builder add(String facet, String series, Point point) {
      points
          .computeIfAbsent(facet, unused -> new LinkedHashMap<>())
          .computeIfAbsent(series, unused -> new ArrayList<>())
          .add(point);
      return this;
    }

    public Figure build() {
      var panels = new ArrayList<Panel>();
      points.forEach(
          (facet, byKey) -> {
            var series = new ArrayList<Series>();
            byKey.forEach(
                (key, values) ->
                    series.add(new Series(key, labels.getOrDefault(key, key), values)));
            panels.add(new Panel(facet, series, List.of()));
          });
      return new Figure(
          kind, name, title, caption, x, y, seriesTitle, intervals, note, null, sharedY, panels);
    }
  }
}
