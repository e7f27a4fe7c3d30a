package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Sweeps;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A number of pages, such as {@code 1000} or {@code 64k}, or a share of a trace's distinct pages,
 * such as {@code 10%}.
 *
 * @param text pages are in plain digits, however they were typed
 */
public record CacheSize(String text, BigDecimal amount, boolean isShare) implements Serializable {
  private static final int MAX_PAGES = 500_000_000;

  /**
   * Reads sizes, lists and ranges, such as {@code 40..400@40}, {@code 1k..8k} and {@code 1%..5%}.
   */
  public static List<CacheSize> expand(List<String> typed) {
    var sizes = new LinkedHashMap<String, CacheSize>();
    for (String entry : typed) {
      for (String part : entry.split("/", -1)) {
        for (String text : part.contains("..") ? range(part) : List.of(part)) {
          CacheSize size = parse(text);
          sizes.putIfAbsent(Decimals.plain(size.amount) + (size.isShare ? "%" : ""), size);
        }
      }
    }
    return List.copyOf(sizes.values());
  }

  /** In one unit a range steps by its last decimal place, as any other does. */
  private static List<String> range(String text) {
    if (text.contains("%")) {
      return values(text.replace("%", ""), Unit.SHARE);
    }
    List<String> bounds = Stream.of(text.split("\\.\\.|@", -1)).map(String::strip).toList();
    Unit unit = Unit.of(bounds.get(0));
    if (bounds.stream().allMatch(bound -> Unit.of(bound) == unit)) {
      return values(text.replaceAll("(?i)" + unit.suffix, ""), unit);
    }
    if (bounds.size() != 3 || text.lastIndexOf("..") > text.indexOf('@')) {
      throw new InputException("the range '" + text + "' needs one step, as in 500..64k@500");
    }
    Object[] pages = bounds.stream().map(bound -> parse(bound).text).toArray();
    return Sweeps.values("%s..%s@%s".formatted(pages));
  }

  private static List<String> values(String range, Unit unit) {
    return Sweeps.values(range).stream().map(value -> value + unit.suffix).toList();
  }

  public static CacheSize parse(String typed) {
    String text = typed.strip();
    Unit unit = Unit.of(text);
    BigDecimal amount;
    try {
      amount = Decimals.parse(text.substring(0, text.length() - unit.suffix.length()).strip());
    } catch (NumberFormatException e) {
      throw illegal(text);
    }
    // A point in a number of pages is refused even in 1.000, which may mean a thousand.
    if (unit.pages > 1) {
      amount = amount.multiply(BigDecimal.valueOf(unit.pages)).stripTrailingZeros();
    }
    boolean isShare = unit == Unit.SHARE;
    BigDecimal limit = BigDecimal.valueOf(isShare ? 100 : MAX_PAGES);
    if (amount.signum() <= 0 || amount.compareTo(limit) > 0 || !(isShare || amount.scale() <= 0)) {
      throw illegal(text);
    }
    return new CacheSize(isShare ? text : Decimals.plain(amount), amount, isShare);
  }

  private static InputException illegal(String text) {
    boolean inBytes = text.matches("(?i)[\\d.]+ ?([kmgt]i?)?b");
    return new InputException(
        "size '"
            + text
            + "' must be a whole number of pages from 1 to "
            + MAX_PAGES
            + (inBytes ? ", not bytes" : "")
            + " (64k is 64,000, and 64Ki 65,536), or a share above 0% and up to 100%");
  }

  /** Returns the capacity; a share is rounded down, to no less than one page. */
  public int pages(long distinctPages) {
    if (!isShare) {
      return amount.intValueExact();
    }
    BigDecimal share = amount.multiply(BigDecimal.valueOf(distinctPages)).movePointLeft(2);
    return Math.max(1, share.setScale(0, RoundingMode.FLOOR).intValueExact());
  }

  private enum Unit {
    SHARE("%", 0),
    KILO("k", 1000),
    MEGA("m", 1_000_000),
    KIBI("ki", 1 << 10),
    MEBI("mi", 1 << 20),
    PAGE("", 1);

    final String suffix;
    final int pages;

    Unit(String suffix, int pages) {
      this.suffix = suffix;
      this.pages = pages;
    }

    static Unit of(String text) {
      for (Unit unit : values()) {
        if (text.toLowerCase(Locale.ROOT).endsWith(unit.suffix)) {
          return unit;
        }
      }
      return PAGE;
    }
  }
}
