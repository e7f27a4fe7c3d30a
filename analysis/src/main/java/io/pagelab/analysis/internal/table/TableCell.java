package io.pagelab.analysis.internal.table;

import io.pagelab.analysis.internal.text.Numbers;

/**
 * One cell of a table.
 *
 * @param value what the cell sorts by; NaN for text
 * @param numeric whether the text is a number, to be set as one and aligned right
 * @param bold whether the cell stands out, as the best of its row
 */
public record TableCell(String text, double value, boolean numeric, boolean bold) {
  /** No value. */
  public static final TableCell EMPTY = text("");

  /** Users' text. A column in which all text is numbers still aligns and sorts as numbers. */
  public static TableCell text(String text) {
    return new TableCell(text, Double.NaN, false, false);
  }

  /** A measured number, to four significant digits. */
  public static TableCell number(double value) {
    return number(Numbers.significant(value), value);
  }

  /** A number that the caller has formatted, such as {@code <0.001} or {@code +3.1%}. */
  public static TableCell number(String text, double value) {
    return new TableCell(text, value, true, false);
  }

  /** A number with its interval's ends, which are NaN where it has none. */
  public static TableCell estimate(double value, double low, double high) {
    return number(Numbers.withInterval(value, low, high), value);
  }

  public TableCell inBold() {
    return new TableCell(text, value, numeric, true);
  }
}
