package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.data.Cautions;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The long tables at the end of the report page, in which to look any result up. */
final class Listings {
  private static final int MOST_LINES = 3000;

  private Listings() {}

  static List<Table> of(List<Row> rows) {
    return Stream.of(
            table(rows, "summary", "All results", row -> Stream.of(row.headline())),
            table(
                rows.stream().filter(Row::isTimed).toList(),
                "metrics",
                "Secondary metrics; a sum is given per iteration",
                row -> CsvFiles.shown(row).filter(measure -> !measure.equals(row.headline()))))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static Table table(
      List<Row> rows, String file, String title, Function<Row, Stream<Measure>> measures) {
    List<String> columns = rows.size() == 1 ? List.of(Row.BENCHMARK) : Groups.varying(rows);
    var lines = new ArrayList<List<TableCell>>();
    int all = 0;
    for (Row row : rows) {
      for (Measure measure : measures.apply(row).toList()) {
        if (++all <= MOST_LINES) {
          lines.add(line(row, columns, measure));
        }
      }
    }
    var headings = new ArrayList<>(columns);
    headings.addAll(List.of("Metric", "Mean", "Unit", "Interval", "Warnings"));
    String note = (all > MOST_LINES ? "The first " + MOST_LINES + " of " + all + " lines. " : "");
    return new Table(
        "all-" + file, title, note + "Full precision is in " + file + ".csv.", headings, lines);
  }

  private static List<TableCell> line(Row row, List<String> columns, Measure measure) {
    var line = new ArrayList<TableCell>();
    for (String column : columns) {
      line.add(TableCell.text(column.equals(Row.BENCHMARK) ? row.shortName() : row.value(column)));
    }
    Estimate estimate = measure.term().estimate();
    Display display = Display.of(measure);
    line.add(TableCell.text(measure.name()));
    line.add(display.cell(estimate));
    line.add(TableCell.text(display.unit()));
    line.add(TableCell.text(CsvFiles.interval(estimate)));
    line.add(TableCell.text(Cautions.words(row)));
    return line;
  }
}
