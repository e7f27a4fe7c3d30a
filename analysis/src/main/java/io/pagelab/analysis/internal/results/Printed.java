package io.pagelab.analysis.internal.results;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A score as JMH prints it for people: in its locale's digits and decimal mark, with no grouping,
 * and with whatever a code page has made of its signs.
 *
 * @param rounding how far the true value may be from {@code value}
 * @param error NaN if none is printed
 */
record Printed(double value, double rounding, double error, String unit) {
  static final String DIGITS = "\\p{Nd}{1,18}+";

  private static final String MARK = "[.,\u066b]";
  private static final String SIGN = "[^\\s\\p{Nd}]{1,6}";

  static final String NUMBER =
      "(?:-?\\p{Nd}{1,40}+(?:" + MARK + "\\p{Nd}{1,40}+)?+|NaN|-?Infinity)";

  /** Below half of its last digit JMH prints "about", and 0 or a power of ten. */
  private static final String TINY =
      "[^\\s\\p{Nd}:=]{1,3} (?:0|10(?:\\^?-\\d{1,2}|[^\\s\\p{Nd}]{2,12}))";

  private static final String ERROR =
      "(?:\\s++(?:" + SIGN + "(?:99.9%\\))?\\s*+)?(?<error>" + NUMBER + "))?";

  /** The value, perhaps an error, and the unit. */
  static final String SCORE =
      "(?<value>" + TINY + "|" + NUMBER + ")" + ERROR + "\\s++(?<unit>[\\p{L}#%?-]\\S*+)";

  private static final Pattern WHOLE = Pattern.compile(SCORE);
  private static final Pattern POWER = Pattern.compile(".* 10(?:\u207b|\\^?-)([0-9]{1,3})");
  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

  /** With JMH's usual three decimals, every tiny value is below this. */
  private static final double TINY_BELOW = 0.0005;

  /** Null unless the text is a score and nothing else. */
  static @Nullable Printed parse(String text) {
    Matcher score = WHOLE.matcher(text.strip());
    return score.matches() ? of(score) : null;
  }

  /** Of a match of {@link #SCORE}. */
  static Printed of(Matcher score) {
    String text = score.group("value");
    String unit = score.group("unit");
    if (text.contains(" ")) {
      return tiny(text, unit);
    }
    String plain = plain(text);
    int decimals = plain.contains(".") ? plain.length() - plain.indexOf('.') - 1 : 0;
    return new Printed(
        Double.parseDouble(plain),
        0.5 * Math.pow(10, -decimals),
        score.group("error") == null ? Double.NaN : number(score.group("error")),
        unit);
  }

  private static Printed tiny(String text, String unit) {
    var digits = new StringBuilder();
    text.chars()
        .map(c -> SUPERSCRIPTS.indexOf(c) < 0 ? c : '0' + SUPERSCRIPTS.indexOf(c))
        .forEach(digits::appendCodePoint);
    Matcher power = POWER.matcher(digits);
    if (power.matches()) {
      double value = Double.parseDouble("1e-" + power.group(1));
      return new Printed(value, value * (Math.sqrt(10) - 1), Double.NaN, unit);
    }
    // A code page may have lost the exponent. No operation takes no time, so that is no number.
    boolean lost = !text.endsWith(" 0") && JmhUnits.isPerOperation(unit);
    return new Printed(lost ? Double.NaN : 0, TINY_BELOW, Double.NaN, unit);
  }

  /** Of a match of {@link #NUMBER}. */
  static double number(String text) {
    return Double.parseDouble(plain(text));
  }

  /** In ASCII digits, with a point for any decimal mark. */
  static String plain(String text) {
    var plain = new StringBuilder();
    text.codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .map(c -> c == ',' || c == '\u066b' ? '.' : c)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  JmhMetric metric(long count) {
    return new JmhMetric(value, error, count, rounding, unit, Map.of(), List.of());
  }
}
