package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Aggregation;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Shift;
import io.pagelab.analysis.internal.table.Entry;
import io.pagelab.analysis.internal.table.MarkdownTable;
import io.pagelab.analysis.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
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
        Groups.varying(rows).stream()
            .filter(column -> !column.equals(Row.BENCHMARK) && !diff.sides().contains(column))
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
      var widths = new int[table.columns().size()];
      lines.forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length())));
      var right = new boolean[widths.length];
      for (int i = 0; i < widths.length; i++) {
        right[i] = table.isNumeric(i);
      }
      for (List<String> line : lines) {
        var padded = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
          String padding = " ".repeat(widths[i] - line.get(i).length());
          padded.append(right[i] ? padding + line.get(i) : line.get(i) + padding).append("  ");
        }
        text.append(padded.toString().stripTrailing()).append('\n');
      }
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
    var lines = new ArrayList<List<Entry>>();
    for (Delta change : changes) {
      Display display = Display.of(change.before());
      var line = new ArrayList<Entry>();
      line.add(Entry.text(byMethod ? change.row().shortClassName() : change.row().shortName()));
      change.row().values(columns).forEach(value -> line.add(Entry.text(value)));
      line.add(display.cell(change.before().term().estimate()));
      line.add(display.cell(change.after().term().estimate()));
      line.add(Entry.text(unit(change.before())));
      line.add(ratio(change));
      line.add(Double.isNaN(change.p()) ? Entry.EMPTY : Display.pCell(change.p()));
      double smallest = change.reach().smallest();
      line.add(
          Double.isNaN(smallest) ? Entry.EMPTY : Entry.number(Gate.percent(smallest), smallest));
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

  private static Entry ratio(Delta change) {
    Shift shift = change.shift();
    boolean fromNothing =
        Allocation.is(change.before())
            && change.before().samples().mean() < Allocation.floor(change.row());
    return Double.isNaN(shift.ratio()) || fromNothing || change.kind() == Delta.Kind.NO_CHANGE
        ? Entry.EMPTY
        : Entry.estimate(shift.ratio(), shift.low(), shift.high());
  }

  private static Entry verdict(Delta change) {
    Entry cell = Entry.text(change.verdictWithDoubt());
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
