package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a note of several lines from rows that lie between two stray quotes. */
final class SwallowedRows {
  private static final Pattern LINE_END = Pattern.compile("[\r\n]+");

  private SwallowedRows() {}

  /** Whether a row's later lines include one of so many fields that starts as the first does. */
  static boolean areIn(Row row, byte separator, int width) {
    String between = separator == Fields.SPACES ? "[ \t]+" : Pattern.quote("" + (char) separator);
    var lines = new ArrayList<List<String>>();
    lines.add(new ArrayList<>());
    for (String field : row.fields()) {
      String[] pieces = LINE_END.split(field, -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          lines.add(new ArrayList<>());
        }
        lines
            .get(lines.size() - 1)
            .addAll(pieces.length == 1 ? List.of(field) : List.of(pieces[i].split(between, -1)));
      }
    }
    // The opening line has the columns up to the quote; beyond those, values may be of any kind.
    int known =
        Math.max(
            1,
            (int)
                row.fields().stream().takeWhile(field -> !LINE_END.matcher(field).find()).count());
    return lines.get(0).size() >= width
        && lines.stream()
            .skip(1)
            .anyMatch(
                line ->
                    line.size() == width
                        && figures(line, known).equals(figures(lines.get(0), known)));
  }

  private static List<Boolean> figures(List<String> fields, int count) {
    return fields.stream().limit(count).map(Row::isFigure).toList();
  }
}
