package io.pagelab.bench.internal.sweep;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Sweeps;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A number of pages, or a share of a trace's distinct pages such as {@code 10%}. */
public record CacheSize(String text, BigDecimal amount, boolean isShare) implements Serializable {
  private static final int MAX_PAGES = 500_000_000;

  /** Reads sizes, lists and ranges, such as {@code 40..400@40} and {@code 1%..5%}. */
  public static List<CacheSize> expand(List<String> typed) {
    var sizes = new ArrayList<CacheSize>();
    for (String entry : typed) {
      for (String part : entry.split("/", -1)) {
        String unit = part.contains("%") ? "%" : "";
        List<String> texts = part.contains("..") ? Sweeps.values(part.replace("%", "")) : List.of();
        for (String text : texts) {
          addNew(parse(text + unit), sizes);
        }
        if (texts.isEmpty()) {
          addNew(parse(part), sizes);
        }
      }
    }
    return sizes;
  }

  private static void addNew(CacheSize size, List<CacheSize> sizes) {
    for (CacheSize known : sizes) {
      if (known.isShare == size.isShare && known.amount.compareTo(size.amount) == 0) {
        return;
      }
    }
    sizes.add(size);
  }

  public static CacheSize parse(String typed) {
    String text = typed.strip();
    boolean isShare = text.endsWith("%");
    BigDecimal amount;
    try {
      amount = Decimals.parse(isShare ? text.substring(0, text.length() - 1).strip() : text);
    } catch (NumberFormatException e) {
      throw illegal(text);
    }
    BigDecimal limit = BigDecimal.valueOf(isShare ? 100 : MAX_PAGES);
    // A point in a number of pages is refused even in 1.000, which may mean a thousand.
    boolean whole = amount.scale() <= 0;
    if (amount.signum() <= 0 || amount.compareTo(limit) > 0 || !(isShare || whole)) {
      throw illegal(text);
    }
    return new CacheSize(isShare ? text : Decimals.plain(amount), amount, isShare);
  }

  private static InputException illegal(String text) {
    return new InputException(
        "size '"
            + text
            + "' must be a whole number of pages from 1 to "
            + MAX_PAGES
            + ", or a share above 0% and up to 100%");
  }

  /** Returns the capacity; a share is rounded down, to no less than one page. */
  public int pages(long distinctPages) {
    if (!isShare) {
      return amount.intValueExact();
    }
    BigDecimal share = amount.multiply(BigDecimal.valueOf(distinctPages)).movePointLeft(2);
    return Math.max(1, share.setScale(0, RoundingMode.FLOOR).intValueExact());
  }
}
