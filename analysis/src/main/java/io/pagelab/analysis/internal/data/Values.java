package io.pagelab.analysis.internal.data;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Spec;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The values of columns, which are text that may stand for a number or a spec. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d_]{0,29}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d{1,2})?%?");

  /** Numbers by size and before all other text, which keeps its order in a stable sort. */
  public static final Comparator<String> NUMBERS_FIRST =
      Comparator.comparing((String value) -> !isNumber(value))
          .thenComparing(value -> isNumber(value) && value.endsWith("%"))
          .thenComparingDouble(value -> isNumber(value) ? number(value) : 0);

  private Values() {}

  public static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  /** The number as typed: {@code 10%} is 10. */
  public static double number(String value) {
    return Double.parseDouble(value.replace("%", "").replace("_", ""));
  }

  /** Whether all are numbers on one scale: all with a percent sign, or none. */
  public static boolean areNumbers(Collection<String> values) {
    return values.stream().allMatch(Values::isNumber)
        && values.stream().map(value -> value.endsWith("%")).distinct().count() == 1;
  }

  /** A form that is equal for values that mean the same, such as 0.10 and 0.1. */
  public static String canonical(String value) {
    String text = value.strip().toLowerCase(Locale.ROOT);
    if (isNumber(text)) {
      try {
        return Decimals.plain(Decimals.parse(text.replace("%", "")))
            + (text.endsWith("%") ? "%" : "");
      } catch (NumberFormatException e) {
        return text;
      }
    }
    if (!text.contains(":")) {
      return text;
    }
    return spec(text)
        .map(
            spec -> {
              var values = new TreeMap<>(spec.values());
              values.replaceAll((key, setting) -> canonical(setting));
              return new Spec(spec.name(), values).toString();
            })
        .orElse(text);
  }

  public static List<String> canonical(List<String> values) {
    return values.stream().map(Values::canonical).toList();
  }

  /** Empty for text that is no spec, such as a Windows path. */
  public static Optional<Spec> spec(String text) {
    try {
      return Optional.of(Spec.parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
