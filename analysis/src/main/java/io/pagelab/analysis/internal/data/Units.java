package io.pagelab.analysis.internal.data;

import static io.pagelab.analysis.internal.results.JmhUnits.nanoseconds;
import static io.pagelab.analysis.internal.results.JmhUnits.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** JMH's units of time and throughput. An instance brings measures to the first unit it met. */
public final class Units {

  private final List<String> met = new ArrayList<>();

  /** Returns the measure in an earlier measure's unit, if there is one that it converts to. */
  public Measure align(Measure measure) {
    for (String unit : met) {
      Optional<Measure> converted = measure.in(unit);
      if (converted.isPresent()) {
        return converted.get();
      }
    }
    met.add(measure.unit());
    return measure;
  }

  /** What a value in one unit is multiplied by to be in the other. */
  public static Optional<Double> factor(String from, String to) {
    if (from.equals(to)) {
      return Optional.of(1.0);
    }
    if (nanoseconds(from) > 0 && nanoseconds(to) > 0) {
      return Optional.of(nanoseconds(from) / nanoseconds(to));
    }
    return period(from) > 0 && period(to) > 0
        ? Optional.of(period(to) / period(from))
        : Optional.empty();
  }

  /** 1 for a throughput, -1 for a time, else 0. */
  public static int better(String unit) {
    return period(unit) > 0 ? 1 : nanoseconds(unit) > 0 ? -1 : 0;
  }
}
