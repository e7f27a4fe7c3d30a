package io.pagelab.analysis.spi;

import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.FigureWriter;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.report.HtmlWriter;
import io.pagelab.analysis.internal.report.ReportPage;
import io.pagelab.analysis.internal.report.ViewFiles;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A {@code report.html} of a caller's own figures and tables, with their files beside it. */
public final class Page {
  private final Path folder;
  private final ViewFiles files;
  private final List<Figure.Builder> figures = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  /** How an axis runs; one of percent is linear from 0 to 100. */
  public enum Scale {
    LINEAR,
    LOG,
    PERCENT
  }

  /** What one direction of a figure measures; the unit may be empty. */
  public record Dimension(String label, String unit, Scale scale) {
    private Axis axis() {
      return switch (scale) {
        case LINEAR -> Axis.linear(label, unit);
        case LOG -> Axis.log(label, unit);
        case PERCENT -> Axis.linear(label, unit).withRange(0, 100);
      };
    }
  }

  /** A figure of the page, which takes its points one by one. */
  public static final class Chart {
    private final Figure.Builder figure;

    private Chart(Figure.Builder figure) {
      this.figure = figure;
    }

    public Chart titled(String title, String caption) {
      figure.title(title).caption(caption);
      return this;
    }

    /** Gives a series another name in the legend. A series named as a policy has its style. */
    public Chart label(String series, String label) {
      figure.label(series, label);
      return this;
    }

    public void add(String series, double x, double y) {
      figure.add(series, Point.at(x, y));
    }
  }

  /** Takes stock of an earlier page's files, so call this before anything is written there. */
  public Page(Path folder) {
    this.folder = folder;
    this.files = new ViewFiles(folder);
  }

  /** Adds a figure of lines, whose files go by {@code name}. */
  public Chart curves(String name, Dimension x, Dimension y) {
    return chart(Figure.Kind.CURVES, name, x, y);
  }

  /** Adds a figure of unjoined points. */
  public Chart scatter(String name, Dimension x, Dimension y) {
    return chart(Figure.Kind.SCATTER, name, x, y);
  }

  private Chart chart(Figure.Kind kind, String name, Dimension x, Dimension y) {
    Figure.Builder figure = Figure.builder(kind, name, x.axis(), y.axis());
    figures.add(figure);
    return new Chart(figure);
  }

  /** Adds a table, whose first line has the headings. A {@link BigDecimal} is set as a number. */
  public void table(String name, String title, List<? extends List<?>> lines) {
    List<String> headings = lines.get(0).stream().map(String::valueOf).toList();
    List<List<TableCell>> rows =
        lines.stream().skip(1).map(line -> line.stream().map(Page::entry).toList()).toList();
    tables.add(new Table(name, title, "", headings, rows));
  }

  private static TableCell entry(Object value) {
    return value instanceof BigDecimal number
        ? TableCell.number(number.toPlainString(), number.doubleValue())
        : TableCell.text(value.toString());
  }

  /**
   * Writes everything, and returns the warnings.
   *
   * @param command the one that remakes the page
   */
  public List<String> write(String title, String description, String command) {
    FigureWriter.Result drawn =
        files.replaceWith(tables, figures.stream().map(Figure.Builder::build).toList());
    HtmlWriter.write(
        new ReportPage(
            title,
            description,
            List.of(),
            drawn.warnings(),
            drawn.figures(),
            tables,
            Map.of(),
            command),
        folder.resolve("report.html"));
    return drawn.warnings();
  }
}
