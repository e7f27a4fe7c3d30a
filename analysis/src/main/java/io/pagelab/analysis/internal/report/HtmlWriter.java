package io.pagelab.analysis.internal.report;

import com.samskivert.mustache.Mustache;
import io.pagelab.analysis.internal.claims.Verdict;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.figure.DrawnFigure;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.Bundled;
import io.pagelab.core.spi.Sha256;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a report as one HTML file that needs no other file and no network. */
public final class HtmlWriter {
  /** More warnings than this are folded away, so that they do not bury the figures. */
  private static final int OPEN_WARNINGS = 5;

  /** A table with more rows than this gets a filter. */
  private static final int FEW_ROWS = 3;

  /** Pixels on the screen for a point on paper: 8-point type reads as 15 pixels. */
  private static final double ZOOM = 1.9;

  private static final Pattern SVG_SIZE = Pattern.compile("viewBox=\"0 0 ([\\d.]+) ([\\d.]+)\"");

  private HtmlWriter() {}

  public static void write(ReportPage page, Path file) {
    String script = Bundled.text(HtmlWriter.class, "report.js");
    var view = new HashMap<String, Object>();
    view.put("style", Bundled.text(HtmlWriter.class, "report.css"));
    view.put("script", script);
    view.put(
        "scriptHash",
        Base64.getEncoder().encodeToString(Sha256.of(script.getBytes(StandardCharsets.UTF_8))));
    view.put("title", page.title());
    view.put("description", page.description());
    view.put("command", page.command());
    view.put("openWarnings", page.warnings().size() <= OPEN_WARNINGS);
    section(view, "verdicts", page.verdicts().stream().map(HtmlWriter::verdict).toList());
    section(view, "warnings", page.warnings());
    section(view, "figures", page.figures().stream().map(HtmlWriter::figure).toList());
    section(view, "tables", page.tables().stream().map(HtmlWriter::table).toList());
    section(
        view,
        "machine",
        page.machine().entrySet().stream()
            .map(entry -> Map.of("name", entry.getKey(), "value", entry.getValue()))
            .toList());
    view.put("tally", tally(page.verdicts()));
    AtomicFiles.writeText(
        file,
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .compile(Bundled.text(HtmlWriter.class, "report.html"))
            .execute(view));
  }

  private static void section(Map<String, Object> view, String name, List<?> items) {
    view.put(name, items.isEmpty() ? false : Map.of("count", items.size(), "items", items));
  }

  private static Map<String, Object> verdict(Verdict verdict) {
    String tone =
        switch (verdict.outcome()) {
          case REPRODUCED -> "good";
          case NOT_REPRODUCED -> "bad";
          case INCONCLUSIVE -> "neutral";
        };
    return Map.of(
        "claim",
        verdict.text(),
        "outcome",
        verdict.outcome().toString(),
        "tone",
        tone,
        "evidence",
        verdict.evidence(),
        "rule",
        verdict.rule());
  }

  private static String tally(List<Verdict> verdicts) {
    return Groups.by(verdicts, Verdict::outcome).entrySet().stream()
        .map(count -> count.getValue().size() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  private static Map<String, Object> figure(DrawnFigure drawn) {
    Matcher size = SVG_SIZE.matcher(drawn.svg());
    if (!size.find()) {
      throw new IllegalArgumentException("the SVG of " + drawn.fileName() + " has no size");
    }
    Figure figure = drawn.figure();
    // As an image, an SVG runs no script and shares no identifiers with the page.
    return Map.of(
        "title", figure.title().isBlank() ? figure.name() : figure.title(),
        "caption", figure.caption(),
        "file", drawn.fileName(),
        "svg", Base64.getEncoder().encodeToString(drawn.svg().getBytes(StandardCharsets.UTF_8)),
        "width", Math.round(ZOOM * Double.parseDouble(size.group(1))),
        "height", Math.round(ZOOM * Double.parseDouble(size.group(2))));
  }

  private static Map<String, Object> table(Table table) {
    List<Boolean> numeric =
        IntStream.range(0, table.columns().size()).mapToObj(table::isNumeric).toList();
    var columns = new ArrayList<Map<String, Object>>();
    for (String name : table.columns()) {
      columns.add(Map.of("name", name, "numeric", numeric.get(columns.size())));
    }
    var rows = new ArrayList<Map<String, Object>>();
    for (List<TableCell> row : table.rows()) {
      var cells = new ArrayList<Map<String, Object>>();
      for (TableCell cell : row) {
        cells.add(
            Map.of(
                "text", cell.text(),
                "value", cell.numeric() ? Double.toString(cell.value()) : "",
                "numeric", numeric.get(cells.size()),
                "bold", cell.bold()));
      }
      rows.add(Map.of("cells", cells));
    }
    return Map.of(
        "title",
        table.title().isBlank() ? table.name() : table.title(),
        "note",
        table.note(),
        "filtered",
        rows.size() > FEW_ROWS,
        "columns",
        columns,
        "rows",
        rows);
  }
}
