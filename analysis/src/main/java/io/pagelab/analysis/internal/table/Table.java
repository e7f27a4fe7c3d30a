package io.pagelab.analysis.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A table as plain data; {@link TableWriter} and the report page set it.
 *
 * @param name any text; the files' names are made from it
 * @param note says under the table what its intervals and bold cells mean; may be empty
 */
public record Table(
    String name, String title, String note, List<String> columns, List<List<TableCell>> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?%?");

  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<TableCell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            "table " + name + " has " + columns.size() + " columns but a row of " + row.size());
      }
    }
  }

  /** Whether a column holds numbers: any measured one, or nothing but numerals as text. */
  public boolean isNumeric(int column) {
    List<TableCell> cells =
        rows.stream().map(row -> row.get(column)).filter(cell -> !cell.text().isEmpty()).toList();
    return cells.stream().anyMatch(TableCell::numeric)
        || (!cells.isEmpty()
            && cells.stream().allMatch(cell -> NUMBER.matcher(cell.text()).matches()));
  }
}
