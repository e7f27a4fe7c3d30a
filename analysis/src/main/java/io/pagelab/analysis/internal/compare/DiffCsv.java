package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.text.CsvNumbers;
import io.pagelab.core.spi.CsvText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@link Diff} for a script. */
final class DiffCsv {
  private static final List<String> COLUMNS =
      List.of(
          ("result,verdict,metric,unit,base,new,ratio,ci_low,ci_high,p,"
                  + "could_show,samples_needed,cannot_tell,base_revision,new_revision")
              .split(","));

  private final StringBuilder csv = new StringBuilder(CsvText.row(COLUMNS.toArray()));

  private DiffCsv() {}

  static String of(List<Delta> changes, Diff diff) {
    var lines = new DiffCsv();
    changes.forEach(lines::add);
    for (Row row : diff.added()) {
      lines.add(row, "added", Map.of("new_revision", row.revision().field()));
    }
    diff.gone().forEach(row -> lines.addUnchecked(row, "gone", "gone"));
    for (Incomparable each : diff.incomparable()) {
      lines.addUnchecked(each.row(), "not comparable", each.reason());
    }
    return lines.csv.toString();
  }

  private void add(Delta change) {
    var fields = new LinkedHashMap<String, Object>();
    fields.put("metric", change.before().name());
    fields.put("unit", change.before().unit());
    fields.put("base", CsvNumbers.of(change.before().samples().mean()));
    fields.put("new", CsvNumbers.of(change.after().samples().mean()));
    fields.put("ratio", CsvNumbers.orEmpty(change.shift().ratio()));
    fields.put("ci_low", CsvNumbers.orEmpty(change.shift().low()));
    fields.put("ci_high", CsvNumbers.orEmpty(change.shift().high()));
    fields.put("p", CsvNumbers.orEmpty(change.p()));
    fields.put("could_show", CsvNumbers.orEmpty(change.reach().smallest()));
    change.reach().needed().ifPresent(count -> fields.put("samples_needed", count));
    fields.put("cannot_tell", change.reach().doubt());
    fields.put("base_revision", change.row().revision().field());
    fields.put("new_revision", change.next().revision().field());
    add(change.row(), change.verdict(), fields);
  }

  private void addUnchecked(Row row, String verdict, String why) {
    add(row, verdict, Map.of("cannot_tell", why, "base_revision", row.revision().field()));
  }

  private void add(Row row, String verdict, Map<String, Object> others) {
    var fields = new LinkedHashMap<>(others);
    fields.put("result", row);
    fields.put("verdict", verdict);
    csv.append(CsvText.row(COLUMNS.stream().map(name -> fields.getOrDefault(name, "")).toArray()));
  }
}
