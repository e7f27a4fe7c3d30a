package io.pagelab.core;

import io.pagelab.core.spi.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One {@code key=value} of a spec: its name, default and legal values.
 *
 * @param <T> the type of the value
 */
public abstract class Parameter<T> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final String name;
  private final T defaultValue;
  private final String legalValues;
  private final String meaning;

  private Parameter(String name, T defaultValue, String legalValues, String meaning) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "parameter name '" + name + "' must be lower-case letters, digits and hyphens");
    }
    this.name = name;
    this.defaultValue = defaultValue;
    this.legalValues = legalValues;
    this.meaning = meaning;
  }

  /** A number from {@code min} to {@code max}, both included. */
  public static Parameter<Double> real(
      String name, double defaultValue, double min, double max, String meaning) {
    String legal = "a number from " + Decimals.plain(min) + " to " + Decimals.plain(max);
    return new Parameter<>(name, defaultValue, legal, meaning) {
      @Override
      Double convert(String text) {
        double value = Decimals.parse(text).doubleValue();
        require(value >= min && value <= max);
        return value;
      }
    };
  }

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Parameter<Integer> integer(
      String name, int defaultValue, int min, int max, String meaning) {
    return new Parameter<>(name, defaultValue, wholeRange(min, max), meaning) {
      @Override
      Integer convert(String text) {
        return (int) whole(text, min, max);
      }
    };
  }

  /** A 64-bit whole number from {@code min} to {@code max}, both included. */
  public static Parameter<Long> count(
      String name, long defaultValue, long min, long max, String meaning) {
    return new Parameter<>(name, defaultValue, wholeRange(min, max), meaning) {
      @Override
      Long convert(String text) {
        return whole(text, min, max);
      }
    };
  }

  /** Either {@code true} or {@code false}. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue, String meaning) {
    return new Parameter<>(name, defaultValue, "true or false", meaning) {
      @Override
      Boolean convert(String text) {
        require(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"));
        return Boolean.valueOf(text);
      }
    };
  }

  /** One of some lower-case words; the first is the default. */
  public static Parameter<String> choice(String name, List<String> words, String meaning) {
    List<String> legal = List.copyOf(words);
    return new Parameter<>(name, legal.get(0), "one of " + String.join(", ", legal), meaning) {
      @Override
      String convert(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        require(legal.contains(word));
        return word;
      }
    };
  }

  /** Any text, such as the name of a column. */
  public static Parameter<String> text(String name, String defaultValue, String meaning) {
    return new Parameter<>(name, defaultValue, "some text", meaning) {
      @Override
      String convert(String text) {
        require(!text.isEmpty());
        return text;
      }
    };
  }

  public String name() {
    return name;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** Says in words which values are legal, as in "a number from 0 to 1". */
  public String legalValues() {
    return legalValues;
  }

  public String meaning() {
    return meaning;
  }

  /** Reads a value, or throws {@link IllegalArgumentException} if it is not a legal one. */
  abstract T convert(String text);

  private static String wholeRange(long min, long max) {
    return "a whole number from " + min + " to " + max;
  }

  private static long whole(String text, long min, long max) {
    BigDecimal value = Decimals.parse(text);
    require(value.compareTo(BigDecimal.valueOf(min)) >= 0);
    require(value.compareTo(BigDecimal.valueOf(max)) <= 0);
    require(value.stripTrailingZeros().scale() <= 0);
    return value.longValueExact();
  }

  private static void require(boolean legal) {
    if (!legal) {
      throw new IllegalArgumentException("not a legal value");
    }
  }
}
