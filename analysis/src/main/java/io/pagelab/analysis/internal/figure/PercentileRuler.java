package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Ruler.Tick;
import io.pagelab.core.spi.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An axis of percentiles on which each further nine takes the same room; 100 is "max". */
final class PercentileRuler {
  private PercentileRuler() {}

  static boolean hasPlace(double percentile) {
    return percentile >= 0 && percentile <= 100;
  }

  private static double nines(double percentile) {
    return -StrictMath.log10(1 - percentile / 100);
  }

  static Ruler fit(double[] percentiles, double length, Lettering lettering) {
    double[] sorted =
        Arrays.stream(percentiles).filter(PercentileRuler::hasPlace).sorted().toArray();
    double tail =
        Arrays.stream(sorted).filter(p -> p < 100).map(PercentileRuler::nines).max().orElse(1);
    int lastNine = (int) Math.max(1, Math.ceil(tail - 1e-6));
    boolean hasMax = sorted.length > 0 && sorted[sorted.length - 1] == 100;
    double end = hasMax ? lastNine + 1 : lastNine;
    double start = sorted.length > 0 && sorted[0] >= 50 ? nines(50) : 0;
    double room = 0.7 * lettering.em() / length * (end - start);
    var ruler =
        new Ruler(
            p -> Math.min(nines(p), end),
            start - room,
            end + room,
            length,
            List.of(),
            List.of(),
            false);

    var wanted = new ArrayList<Tick>();
    if (hasMax) {
      wanted.add(new Tick(100, "max"));
    }
    wanted.add(new Tick(50, "50"));
    for (int nine = 1; nine <= lastNine; nine++) {
      BigDecimal value = BigDecimal.valueOf(100).subtract(BigDecimal.ONE.movePointLeft(nine - 2));
      wanted.add(new Tick(value.doubleValue(), Decimals.plain(value)));
    }
    wanted.add(new Tick(0, "0"));
    List<Double> marks = wanted.stream().map(Tick::value).toList();
    for (Tick tick : wanted) {
      var more = new ArrayList<>(ruler.ticks());
      more.add(tick);
      more.sort(Comparator.comparingDouble(Tick::value));
      Ruler marked = ruler.withTicks(more, marks);
      if (marked.isLegible(lettering, false, 0.3)) {
        ruler = marked;
      }
    }
    return ruler;
  }
}
