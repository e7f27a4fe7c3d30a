package io.pagelab.analysis.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for CSV files, to 14 digits and the same on every version of Java. */
public final class CsvNumbers {
  private static final MathContext DIGITS = new MathContext(14);
  private static final int LONGEST_PLAIN_SCALE = 30;

  private CsvNumbers() {}

  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) > LONGEST_PLAIN_SCALE
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** For a value that is NaN where there is none. */
  public static String orEmpty(double value) {
    return Double.isNaN(value) ? "" : of(value);
  }
}
