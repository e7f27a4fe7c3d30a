package io.pagelab.core.spi;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as specs write them: decimal, and the same in every locale. */
public final class Decimals {
  private static final int MAX_DIGITS = 40;

  private Decimals() {}

  /** Reads {@code 0.25}, {@code 3e9} or {@code 1_000}; throws {@link NumberFormatException}. */
  public static BigDecimal parse(String text) {
    if (text.length() <= MAX_DIGITS) {
      var value = new BigDecimal(text.replace("_", ""));
      // Arithmetic on a number such as 1e999999999 would take all memory.
      if (Math.abs((long) value.scale()) <= MAX_DIGITS) {
        return value;
      }
    }
    throw new NumberFormatException("more than " + MAX_DIGITS + " digits");
  }

  /** Writes a number with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Writes a number with no exponent and no trailing zeros. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Writes a parameter's value as a spec would. */
  public static String text(Object value) {
    return value instanceof Double number ? plain(number) : value.toString();
  }

  /** Rounds {@code share * whole} down in decimal: 0.29 of 100 is 29, where doubles give 28. */
  public static long floorShare(double share, long whole) {
    return BigDecimal.valueOf(share)
        .multiply(BigDecimal.valueOf(whole))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }

  /** The same for a number of pages; a result beyond an int is the largest int. */
  public static int floorShare(double share, int whole) {
    return (int) Math.min(Integer.MAX_VALUE, floorShare(share, (long) whole));
  }
}
