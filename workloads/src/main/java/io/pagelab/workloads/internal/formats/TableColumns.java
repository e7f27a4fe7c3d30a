package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table's columns: what they are called, and what its first rows hold. */
final class TableColumns {
  private static final int MAX_LISTED = 20;

  private final Source source;
  private final int headings;
  private final @Nullable Row header;

  /** The header's names, or a published format's. */
  private final List<String> titles;

  private final List<String> names;
  private final int leastWidth;
  private final int mostWidth;
  private final List<Row> body;

  private TableColumns(
      Source source, int headings, @Nullable Row header, List<String> titles, int mostWidth) {
    this.source = source;
    this.headings = headings;
    this.header = header;
    this.titles = titles;
    this.mostWidth = mostWidth;
    names = titles.stream().map(ColumnNames::plain).toList();
    leastWidth = titles.isEmpty() ? mostWidth : titles.size();
    body = findBody();
  }

  static TableColumns of(Source source) {
    Sample sample = source.sample();
    sample.requireSoundAbove(0);
    if (sample.rows().isEmpty()) {
      throw source.refusal(
          "the trace holds no request in its first " + Source.HEAD_BYTES + " bytes");
    }
    TableHeader top = TableHeader.of(source);
    sample.requireSoundAbove(top.headings());
    int headings = top.headings();
    while (headings < sample.rows().size() && TableRows.isRule(sample.rows().get(headings))) {
      headings++;
    }
    Row header = top.row();
    return header == null
        ? new TableColumns(source, headings, null, List.of(), sample.width())
        : new TableColumns(source, headings, header, titlesOf(header), header.width());
  }

  /** A block format's columns are found by a header that has their names, else by position. */
  static TableColumns of(Preset preset, Source source) {
    Sample sample = source.sample();
    int headings = sample.headings(preset::isRecord);
    List<String> names = sample.header(preset::isRecord);
    Row header = names.isEmpty() ? null : sample.rows().get(headings - 1);
    if (header != null && names.containsAll(preset.used())) {
      int mostWidth = Math.max(header.width(), preset.mostWidth());
      return new TableColumns(source, headings, header, titlesOf(header), mostWidth);
    }
    for (int column = 0; column < names.size(); column++) {
      int expected = preset.names().indexOf(names.get(column));
      if (expected >= 0 && expected != column) {
        throw source.refusal(
            "the header's columns are not in the order of "
                + preset.format()
                + ": "
                + String.join(", ", preset.names()));
      }
    }
    return new TableColumns(source, headings, header, preset.names(), preset.mostWidth());
  }

  private static List<String> titlesOf(Row header) {
    return header.fields().subList(0, header.filled());
  }

  static boolean isPosition(String typed) {
    return typed.matches("[0-9]{1,6}");
  }

  /** The first line below the headings. Any but a lone header are noted. */
  long firstLine() {
    Sample sample = source.sample();
    return headings == 1 && header != null ? header.line() + 1 : sample.lineAfter(headings, source);
  }

  @Nullable Row header() {
    return header;
  }

  List<String> names() {
    return names;
  }

  /** The fields that a row must have. */
  int leastWidth() {
    return leastWidth;
  }

  /** The fields that a row may fill. */
  int mostWidth() {
    return mostWidth;
  }

  /** The first records, without those that start with a hash sign unless all do. */
  List<Row> body() {
    return body;
  }

  private List<Row> findBody() {
    var full = new ArrayList<Row>();
    var plain = new ArrayList<Row>();
    List<Row> rows = source.sample().rows();
    for (Row row : rows.subList(Math.min(headings, rows.size()), rows.size())) {
      if (row.width() >= leastWidth && (header == null || !row.fields().equals(header.fields()))) {
        full.add(row);
        plain.addAll(row.isComment() ? List.of() : List.of(row));
      }
    }
    return plain.isEmpty() ? full : plain;
  }

  /** A column's values in the first records. */
  List<String> values(int column) {
    return body().stream().map(row -> row.get(column)).toList();
  }

  /** Those as whole numbers, with -1 for any other. */
  long[] numbers(int column) {
    return body().stream().mapToLong(row -> row.number(column)).toArray();
  }

  String title(int column) {
    return column < titles.size() ? titles.get(column) : "";
  }

  String describe(int column) {
    return title(column).isEmpty() ? "column " + (column + 1) : Source.quote(title(column));
  }

  /** What names a column in a flag, with nothing that a shell or a spec would act on. */
  String flagValue(int column) {
    String plain = ColumnNames.plain(title(column));
    if (!plain.matches("[a-z][a-z0-9]*")
        || names.indexOf(plain) != names.lastIndexOf(plain)
        || List.of(FormatOptions.AUTO, FormatOptions.NONE).contains(plain)) {
      return String.valueOf(column + 1);
    }
    return title(column).matches("\\w[\\w.-]*") ? title(column) : plain;
  }

  /** Returns the column that the user names, or numbers from 1. */
  int find(String typed, String flag) {
    if (isPosition(typed)) {
      int position = Integer.parseInt(typed);
      if (position >= 1 && position <= leastWidth) {
        return position - 1;
      }
    } else {
      List<Integer> found = ColumnNames.find(names, Set.of(ColumnNames.plain(typed)));
      if (found.size() > 1) {
        found.removeIf(column -> !title(column).equals(typed));
        if (found.size() != 1) {
          throw source.refusal("more than one column is called '" + typed + "'; give its number");
        }
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw source.refusal(
        "there is no column '%s'; %s takes one of %s (numbers start at 1)"
            .formatted(typed, flag, listed()));
  }

  String listed() {
    var shown = new ArrayList<String>();
    for (int column = 0; column < Math.min(leastWidth, MAX_LISTED); column++) {
      shown.add(title(column).isEmpty() ? String.valueOf(column + 1) : describe(column));
    }
    return String.join(", ", shown) + (leastWidth > MAX_LISTED ? ", ..." : "");
  }
}
