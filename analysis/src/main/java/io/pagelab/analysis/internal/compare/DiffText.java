package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Aggregation;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Shift;
import io.pagelab.analysis.internal.table.MarkdownTable;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.core.spi.Columns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A {@link Diff} for a terminal, a pull request or a script. Regressions come first. */
public final class DiffText {
  private final Diff diff;
  private final Gate gate;
  private final List<Delta> changes;
  private final List<String> columns;

  public DiffText(Diff diff) {
    this.diff = diff;
    this.gate = new Gate(diff);
    this.changes = diff.changes().stream().sorted(Comparator.comparing(Delta::kind)).toList();
    List<Row> rows = diff.changes().stream().map(Delta::row).toList();
    this.columns =
        Groups.varying(rows, Row.BENCHMARK).stream()
            .filter(column -> !diff.sides().contains(column))
            .toList();
  }

  public String plain() {
    var text = new StringBuilder();
    if (!changes.isEmpty()) {
      Table table = table();
      var lines = new ArrayList<List<String>>(List.of(table.columns()));
      table
          .rows()
          .forEach(
              row ->
                  lines.add(
                      row.stream().map(cell -> cell.text().replaceAll("\\p{Cc}", " ")).toList()));
      text.append(Columns.text(lines, table::isNumeric));
      text.append('\n').append(table.note()).append('\n');
    }
    unmatched().forEach(line -> text.append(line).append('\n'));
    text.append(gate.sentence()).append(gate.sentence().isEmpty() ? "" : "\n");
    return text.append(headline()).append('\n').toString();
  }

  public String markdown() {
    var text = new StringBuilder("**" + MarkdownTable.escape(headline()) + "**\n");
    if (!gate.sentence().isEmpty()) {
      text.append('\n').append(MarkdownTable.escape(gate.sentence())).append('\n');
    }
    if (!changes.isEmpty()) {
      text.append('\n').append(MarkdownTable.of(table()));
    }
    List<String> notes =
        Stream.concat(unmatched().stream(), diff.warnings().stream().map(w -> "warning: " + w))
            .toList();
    text.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> text.append("- ").append(MarkdownTable.escape(note)).append('\n'));
    return text.toString();
  }

  public String csv() {
    return DiffCsv.of(changes, diff);
  }

  private String headline() {
    var parts = new ArrayList<String>();
    Groups.by(changes, Delta::verdict)
        .forEach((verdict, same) -> parts.add(same.size() + " " + verdict));
    if (!diff.added().isEmpty()) {
      parts.add(diff.added().size() + " added");
    }
    if (!diff.gone().isEmpty()) {
      parts.add(diff.gone().size() + " gone");
    }
    if (!diff.incomparable().isEmpty()) {
      parts.add(diff.incomparable().size() + " not comparable");
    }
    return String.join(", ", parts);
  }

  private List<String> unmatched() {
    return Stream.concat(
            diff.added().stream().map(row -> "added: " + row), gate.unmatched().stream())
        .toList();
  }

  private Table table() {
    boolean byMethod = diff.sides().contains("method") || diff.sides().contains(Row.BENCHMARK);
    var headings = new ArrayList<>(List.of("Benchmark"));
    headings.addAll(columns);
    headings.addAll(List.of("Base", "New", "Unit", "New / base", "p", "Could show", "Verdict"));
    var lines = new ArrayList<List<TableCell>>();
    for (Delta change : changes) {
      Display display = Display.of(change.before());
      var line = new ArrayList<TableCell>();
      line.add(TableCell.text(byMethod ? change.row().shortClassName() : change.row().shortName()));
      change.row().values(columns).forEach(value -> line.add(TableCell.text(value)));
      line.add(display.cell(change.before().term().estimate()));
      line.add(display.cell(change.after().term().estimate()));
      line.add(TableCell.text(unit(change.before())));
      line.add(ratio(change));
      line.add(Double.isNaN(change.p()) ? TableCell.EMPTY : Display.pCell(change.p()));
      double smallest = change.reach().smallest();
      line.add(
          Double.isNaN(smallest)
              ? TableCell.EMPTY
              : TableCell.number(Gate.percent(smallest), smallest));
      line.add(verdict(change));
      lines.add(line);
    }
    return new Table("comparison", "", note(), headings, lines);
  }

  private static String unit(Measure measure) {
    if (measure.unit().equals(Measure.SHARE)) {
      return "% " + measure.name();
    }
    if (measure.reported().aggregation() == Aggregation.SUM) {
      return (measure.unit() + " per iteration").strip();
    }
    return Allocation.is(measure) ? measure.unit() + " allocated" : measure.unit();
  }

  private static TableCell ratio(Delta change) {
    Shift shift = change.shift();
    boolean fromNothing =
        Allocation.is(change.before())
            && change.before().samples().mean() < Allocation.floor(change.row());
    return Double.isNaN(shift.ratio()) || fromNothing || change.kind() == Delta.Kind.NO_CHANGE
        ? TableCell.EMPTY
        : TableCell.estimate(shift.ratio(), shift.low(), shift.high());
  }

  private static TableCell verdict(Delta change) {
    TableCell cell = TableCell.text(change.verdictWithDoubt());
    return change.kind() == Delta.Kind.WORSE ? cell.inBold() : cell;
  }

  private String note() {
    var parts = new ArrayList<>(List.of("Means with 95% intervals."));
    List<String> tests =
        changes.stream()
            .filter(change -> !Double.isNaN(change.p()))
            .map(
                change ->
                    change.shift().resolution().logarithmic()
                        ? "over forks, with spread borrowed from the suite"
                        : "paired over shared seeds, else Welch's")
            .distinct()
            .toList();
    if (!tests.isEmpty()) {
      parts.add("Tests are " + String.join(", or ", tests) + "; p has Holm's correction.");
    }
    if (changes.stream()
        .anyMatch(change -> change.shift().far() && !(change.p() < Estimate.LEVEL))) {
      parts.add("A change far beyond all the spread seen counts without a test.");
    }
    if (changes.stream().anyMatch(change -> !Double.isNaN(change.reach().smallest()))) {
      parts.add("Could show: the smallest loss that these data can detect.");
    }
    double threshold = diff.rules().threshold();
    if (threshold > 0) {
      parts.add("The threshold is " + Display.PERCENT.given(threshold) + ".");
    }
    return String.join(" ", parts);
  }
}
