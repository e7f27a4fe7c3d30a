package io.pagelab.core.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up text in columns, for a font of fixed width. */
public final class Columns {
  private Columns() {}

  /** The lines with two spaces between their columns; {@code right} says which are flush right. */
  public static String text(List<List<String>> lines, IntPredicate right) {
    var text = new StringBuilder();
    for (List<String> line : padded(lines, right, Integer.MAX_VALUE)) {
      text.append(String.join("  ", line).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Pads each text to the longest of its column, but to no more than {@code widest}. */
  public static List<List<String>> padded(
      List<List<String>> lines, IntPredicate right, int widest) {
    var padded = new ArrayList<List<String>>();
    for (List<String> line : lines) {
      padded.add(new ArrayList<>(line));
    }
    for (int column = 0; column < lines.get(0).size(); column++) {
      int width = 0;
      for (List<String> line : lines) {
        width = Math.max(width, Math.min(widest, line.get(column).length()));
      }
      boolean flushRight = right.test(column);
      for (List<String> line : padded) {
        String text = line.get(column);
        String padding = " ".repeat(Math.max(0, width - text.length()));
        line.set(column, flushRight ? padding + text : text + padding);
      }
    }
    return padded;
  }
}
