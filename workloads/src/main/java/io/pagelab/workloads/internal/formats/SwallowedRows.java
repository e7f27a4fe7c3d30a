package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a note of several lines from rows that lie between two stray quotes. */
final class SwallowedRows {
  private static final Pattern LINE_END = Pattern.compile("[\r\n]+");

  private SwallowedRows() {}

  /**
   * Whether the first line of a row, and another of its lines, would each be a row of so many
   * fields, with figures in the same ones.
   */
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
    List<Boolean> first = figures(lines.get(0));
    return first.size() == width
        && lines.stream().skip(1).map(SwallowedRows::figures).anyMatch(first::equals);
  }

  private static List<Boolean> figures(List<String> fields) {
    return fields.stream().map(Row::isFigure).toList();
  }
}
