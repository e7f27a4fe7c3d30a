package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Sweeps;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;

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

  private static List<String> range(String text) {
    if (text.contains("%")) {
      return Sweeps.values(text.replace("%", "")).stream().map(share -> share + "%").toList();
    }
    if (!text.matches("(?is).*[km].*")) {
      return Sweeps.values(text);
    }
    // Without a step, 1k..8k goes by thousands, as 0.1..0.5 goes by tenths.
    String[] bounds = text.split("\\.\\.|@", -1);
    var pages = new ArrayList<String>();
    var units = new HashSet<Integer>();
    for (String bound : bounds) {
      pages.add(parse(bound).text);
      units.add(Unit.of(bound.strip()).pages);
    }
    if (bounds.length == 2 && units.size() == 1) {
      pages.add(units.iterator().next().toString());
    }
    if (pages.size() != 3 || text.lastIndexOf("..") != bounds[0].length()) {
      throw new InputException("the range '" + text + "' needs one step, as in 500..64k@500");
    }
    return Sweeps.values(pages.get(0) + ".." + pages.get(1) + "@" + pages.get(2));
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
