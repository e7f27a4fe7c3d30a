package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Ruler.Tick;
import io.pagelab.core.spi.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the labelled values of an axis. XChart's own are formatted by the default locale, stop at
 * ten decimals, and on a log axis mark decades only, of which a range may hold none.
 */
record Ticks(Lettering lettering, boolean upright) {
  private static final int MAX_TICKS = 9;
  private static final int MAX_OWN_VALUES = 24;
  private static final String PREFIXES = " kMGT";

  /** Multiples of 1, 2 or 5 times a power of ten, as close as their labels allow. */
  Ruler linear(Ruler ruler, double low, double high, boolean whole) {
    int exponent = (int) Math.floor(Math.log10((high - low) / MAX_TICKS));
    Ruler crowded = null;
    for (int power = whole ? Math.max(0, exponent) : exponent; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
        Ruler marked = ruler.withTicks(multiples(step, low, high), List.of());
        int count = marked.ticks().size();
        if (count < 2) {
          // One label gives no scale, so a tight fit is the lesser evil.
          return crowded != null && crowded.isLegible(lettering, upright, 0.2) ? crowded : marked;
        }
        if (count <= MAX_TICKS && marked.isLegible(lettering, upright, 0.9)) {
          return marked;
        }
        crowded = marked;
      }
    }
  }

  private static List<Tick> multiples(BigDecimal step, double low, double high) {
    var values = new ArrayList<BigDecimal>();
    BigDecimal value = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR).multiply(step);
    for (; value.doubleValue() <= high + step.doubleValue() / 1e6; value = value.add(step)) {
      values.add(value);
    }
    double largest = Math.max(Math.abs(low), Math.abs(high));
    int power = (int) Math.floor(Math.log10(largest));
    int shift = power < -4 || power >= 15 ? power : power >= 4 ? power / 3 * 3 : 0;
    if (shift > 0 && step.scale() + shift > 1 && power < 15) {
      shift = step.scale() + shift > 4 ? 0 : shift - 3;
    }
    int decimals = Math.max(0, step.scale() + shift);
    var ticks = new ArrayList<Tick>();
    for (BigDecimal each : values) {
      String digits =
          each.scaleByPowerOfTen(-shift).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
      String label = shift != 0 && each.signum() == 0 ? "0" : digits + suffix(shift);
      ticks.add(new Tick(each.doubleValue(), withMinus(label)));
    }
    return ticks;
  }

  private static String suffix(int shift) {
    if (shift == 0) {
      return "";
    }
    return shift > 0 && shift < 15 ? PREFIXES.substring(shift / 3, shift / 3 + 1) : "e" + shift;
  }

  /** Decades, with 2 and 5 between them if there are few, or every n-th if there are many. */
  Ruler log(Ruler ruler) {
    int first = (int) Math.floor(ruler.from());
    int last = (int) Math.ceil(ruler.to());
    double decades = ruler.to() - ruler.from();
    List<Double> minor =
        ruler.length() / decades < 1.8 * lettering.em()
            ? List.of()
            : powers(first, last, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9).stream().map(Tick::value).toList();
    if (decades < 2.5) {
      Ruler marked = ruler.withTicks(powers(first, last, 1, 1, 2, 5), minor);
      if (marked.ticks().size() < 3) {
        return linear(ruler, Math.pow(10, ruler.from()), Math.pow(10, ruler.to()), false);
      }
      if (marked.isLegible(lettering, upright, 0.4)) {
        return marked;
      }
    }
    for (int stride = 1; ; stride++) {
      Ruler marked = ruler.withTicks(powers(first, last, stride, 1), minor);
      if (marked.isLegible(lettering, upright, 0.5)) {
        return marked;
      }
    }
  }

  private static List<Tick> powers(int first, int last, int stride, int... digits) {
    var ticks = new ArrayList<Tick>();
    for (int power = Math.floorDiv(first, stride) * stride; power <= last; power += stride) {
      for (int digit : digits) {
        double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue();
        if (Double.isFinite(value) && value > 0) {
          ticks.add(new Tick(value, compact(value)));
        }
      }
    }
    return ticks;
  }

  /** The measured values themselves, where they are few and short: 40, 80, 120 or 1, 2, 4, 8. */
  Optional<Ruler> own(Ruler ruler, double[] sorted) {
    if (sorted.length > MAX_OWN_VALUES) {
      return Optional.empty();
    }
    boolean binary =
        Arrays.stream(sorted).allMatch(v -> v >= 1 && v == Math.scalb(1.0, Math.getExponent(v)))
            && Arrays.stream(sorted).anyMatch(v -> v > 10_000);
    List<Tick> ticks =
        Arrays.stream(sorted).mapToObj(v -> new Tick(v, binary ? binary(v) : compact(v))).toList();
    Ruler marked = ruler.withTicks(ticks, List.of());
    if (marked.ticks().isEmpty() || marked.labels().stream().anyMatch(l -> l.length() > 6)) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(1, binary ? 4 : 1)
        .mapToObj(marked::thinned)
        .filter(thinned -> thinned.isLegible(lettering, upright, 0.45))
        .findFirst();
  }

  private static String binary(double value) {
    int step = Math.min(Math.getExponent(value) / 10, PREFIXES.length() - 1);
    String digits = Decimals.plain(Math.scalb(value, -10 * step));
    return step == 0 ? digits : digits + suffix(3 * step).toUpperCase(Locale.ROOT) + "i";
  }

  /** All of a value's digits in little room: 0.5, 200, 15k, 1e−6. */
  private static String compact(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).round(MathContext.DECIMAL64).stripTrailingZeros();
    int power = exact.precision() - exact.scale() - 1;
    int shift = power < -4 || power >= 15 ? power : Math.max(0, power / 3 * 3);
    if (shift > 0 && power < 15 && exact.scale() + shift > 1) {
      shift = 0;
    }
    return withMinus(Decimals.plain(exact.scaleByPowerOfTen(-shift)) + suffix(shift));
  }

  static String withMinus(String number) {
    return number.replace('-', '−');
  }
}
