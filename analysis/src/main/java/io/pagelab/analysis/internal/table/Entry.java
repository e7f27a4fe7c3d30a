package io.pagelab.analysis.internal.table;

/**
 * One cell of a table.
 *
 * @param value what the cell sorts by; NaN for text
 * @param numeric whether the text is a number, to be set as one and aligned right
 * @param bold whether the cell stands out, as the best of its row
 */
public record Entry(String text, double value, boolean numeric, boolean bold) {
  /** No value. */
  public static final Entry EMPTY = text("");

  /** Users' text. A column in which all text is numbers still aligns and sorts as numbers. */
  public static Entry text(String text) {
    return new Entry(text, Double.NaN, false, false);
  }

  /** A whole number, with all its digits. */
  public static Entry count(long count) {
    return number(Long.toString(count), (double) count);
  }

  /** A measured number, to four significant digits. */
  public static Entry number(double value) {
    return number(Numbers.significant(value), value);
  }

  /** A number that the caller has formatted, such as {@code <0.001} or {@code +3.1%}. */
  public static Entry number(String text, double value) {
    return new Entry(text, value, true, false);
  }

  /** A number with its interval's ends, which are NaN where it has none. */
  public static Entry estimate(double value, double low, double high) {
    return number(Numbers.withInterval(value, low, high), value);
  }

  public Entry inBold() {
    return new Entry(text, value, numeric, true);
  }
}
