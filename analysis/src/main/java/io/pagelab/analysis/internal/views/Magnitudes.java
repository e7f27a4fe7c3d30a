package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Values;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Values such as {@code 10K} or {@code 4 MiB}, which are text but have an order of their own. */
final class Magnitudes {
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)(\\d[\\d_,]{0,24}(?:\\.\\d{1,12})?) ?(?:([kmgt])?(i?b)?|(ns|us|ms|s))");
  private static final List<String> TIMES = List.of("ns", "us", "ms", "s");

  private Magnitudes() {}

  static boolean is(String value) {
    return Values.isNumber(value) || QUANTITY.matcher(value).matches();
  }

  /** Good for ordering only. */
  static double size(String value) {
    Matcher parts = QUANTITY.matcher(value.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Values.number(value);
    }
    int power =
        parts.group(2) != null
            ? "kmgt".indexOf(parts.group(2)) + 1
            : parts.group(4) != null ? TIMES.indexOf(parts.group(4)) : 0;
    return Double.parseDouble(parts.group(1).replaceAll("[_,]", ""))
        * Math.pow(parts.group(3) == null ? 1000 : 1024, power);
  }
}
