package io.pagelab.bench.internal.explain;

import io.pagelab.bench.internal.explain.Log.Entry;
import io.pagelab.bench.internal.explain.Log.Row;
import io.pagelab.core.spi.Columns;
import io.pagelab.core.spi.CsvText;
import io.pagelab.core.spi.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A log as aligned text or as CSV: a row for each request and a column for each queue. */
final class LogTable {
  private static final int DECIMALS = 3;

  private record Column(String name, Function<Row, String> cell) {}

  private final Log log;
  private final @Nullable String followed;

  /** {@code followed} is the label of a page whose place gets a column of its own. */
  LogTable(Log log, @Nullable String followed) {
    this.log = log;
    this.followed = followed;
  }

  String text() {
    var text = new StringBuilder(log.title());
    text.append("\nQueues are shown after each request, the next page to leave first.\n\n");
    for (List<String> row : Columns.padded(table(false), column -> false, Integer.MAX_VALUE)) {
      text.append(String.join(" | ", row).stripTrailing()).append('\n');
    }
    return text.append('\n').append(log.summary()).append('\n').toString();
  }

  String csv() {
    return table(true).stream().map(CsvText::row).collect(Collectors.joining());
  }

  /** A variable, rounded for reading. */
  static String rounded(@Nullable Double value) {
    return value == null || !Double.isFinite(value)
        ? exact(value)
        : Decimals.plain(BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_EVEN));
  }

  private static String exact(@Nullable Double value) {
    return value == null ? "" : Decimals.plain(value);
  }

  private List<List<String>> table(boolean csv) {
    List<Column> columns = columns(csv);
    var table = new ArrayList<List<String>>();
    table.add(columns.stream().map(Column::name).toList());
    for (Row row : log.rows()) {
      table.add(columns.stream().map(column -> column.cell().apply(row)).toList());
    }
    return table;
  }

  private List<Column> columns(boolean csv) {
    var columns = new ArrayList<Column>();
    boolean writes = csv || log.hasWrites();
    columns.add(new Column("request", row -> Long.toString(row.request())));
    columns.add(new Column("page", row -> log.label(row.page())));
    if (writes) {
      columns.add(new Column("op", row -> row.write() ? "write" : "read"));
    }
    columns.add(new Column("result", row -> row.hit() ? "hit" : "miss"));
    columns.add(new Column("victim", row -> join(row.victims(), log::label)));
    if (writes) {
      columns.add(new Column("write_backs", row -> Long.toString(row.writeBacks())));
    }
    if (followed != null) {
      columns.add(new Column("place of " + followed, this::placeOfFollowed));
    }
    for (String name : log.queueNames()) {
      columns.add(new Column(name, row -> join(row.queue(name), this::entry)));
    }
    for (String name : log.valueNames()) {
      columns.add(
          new Column(
              name, row -> csv ? exact(row.values().get(name)) : rounded(row.values().get(name))));
    }
    return columns;
  }

  private String placeOfFollowed(Row row) {
    var places = new ArrayList<String>();
    for (String name : row.queues().keySet()) {
      List<Entry> queue = row.queue(name);
      for (int i = 0; i < queue.size(); i++) {
        if (log.label(queue.get(i).page()).equals(followed)) {
          places.add(name + " " + (i + 1) + "/" + queue.size());
        }
      }
    }
    return String.join(", ", places);
  }

  /** Spaces part the pages, so a note has none. */
  private String entry(Entry entry) {
    String note =
        entry.note().isEmpty() ? "" : "(" + entry.note().replace(", ", ",").replace(' ', ',') + ")";
    return log.label(entry.page()) + note;
  }

  private static <T> String join(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(" "));
  }
}
