package io.pagelab.analysis.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read: rounded by significant digits, the same in every locale. */
public final class Numbers {
  private static final int DIGITS = 4;
  private static final int MAX_DIGITS = 10;
  private static final int SMALLEST_PLAIN_EXPONENT = -5;
  private static final int LARGEST_PLAIN_EXPONENT = 14;

  private Numbers() {}

  /** Four significant digits, and every digit before the point. */
  public static String significant(double value) {
    return significant(value, DIGITS);
  }

  /** So many significant digits, and every digit before the point. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return special(value);
    }
    int exponent = exponent(value, digits);
    if (!isPlain(exponent)) {
      var rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
      return fixed(rounded.scaleByPowerOfTen(-exponent), digits - 1) + "e" + exponent;
    }
    return fixed(BigDecimal.valueOf(value), digits - 1 - exponent);
  }

  /**
   * {@code 12.34 ± 0.56}, or {@code 1.23 [1.10, 1.41]} for a lopsided interval, or the value alone
   * where an end is NaN. The margin keeps two digits, or three where the value is far smaller, and
   * the value is rounded to match.
   */
  public static String withInterval(double value, double low, double high) {
    if (Double.isNaN(low) || Double.isNaN(high) || !Double.isFinite(value)) {
      return significant(value);
    }
    double margin = (high - low) / 2;
    boolean symmetric = Math.abs((high - value) - (value - low)) <= 0.01 * margin;
    if (margin == 0 && low == value) {
      return significant(value) + " ± 0";
    }
    if (Double.isFinite(margin) && margin > 0) {
      int size = exponent(value == 0 ? margin : value, 3);
      int decimals = Math.max(1 - exponent(margin, 2), Math.min(1 - size, 2 - exponent(margin, 2)));
      if (isPlain(size) && decimals + size < MAX_DIGITS + Math.max(0, size)) {
        return symmetric
            ? fixed(value, decimals) + " ± " + fixed(margin, decimals)
            : bracketed(fixed(value, decimals), fixed(low, decimals), fixed(high, decimals));
      }
      if (symmetric) {
        return significant(value) + " ± " + significant(margin, 2);
      }
    }
    return bracketed(significant(value), significant(low), significant(high));
  }

  private static String bracketed(String value, String low, String high) {
    return value + " [" + low + ", " + high + "]";
  }

  private static boolean isPlain(int exponent) {
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT;
  }

  private static String special(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    return value == 0 ? "0" : value > 0 ? "∞" : "-∞";
  }

  /** The power of ten of the first digit, after rounding: 9.9996 to four digits has 1. */
  private static int exponent(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.precision() - rounded.scale() - 1;
  }

  private static String fixed(double value, int decimals) {
    return fixed(BigDecimal.valueOf(value), decimals);
  }

  private static String fixed(BigDecimal value, int decimals) {
    return value.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString();
  }
}
