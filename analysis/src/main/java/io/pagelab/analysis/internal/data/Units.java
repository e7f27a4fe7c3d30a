package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** JMH's units of time and throughput. An instance brings measures to the first unit it met. */
public final class Units {
  private static final Map<String, Double> NANOSECONDS =
      Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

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
    if (time(from) > 0 && time(to) > 0) {
      return Optional.of(time(from) / time(to));
    }
    return period(from) > 0 && period(to) > 0
        ? Optional.of(period(to) / period(from))
        : Optional.empty();
  }

  /** 1 for a throughput, -1 for a time, else 0. */
  public static int better(String unit) {
    return period(unit) > 0 ? 1 : time(unit) > 0 ? -1 : 0;
  }

  private static double time(String typed) {
    String unit = JmhUnits.current(typed);
    String bare = unit.endsWith("/op") ? unit.substring(0, unit.length() - "/op".length()) : unit;
    return NANOSECONDS.getOrDefault(bare, 0.0);
  }

  private static double period(String typed) {
    String unit = JmhUnits.current(typed);
    return unit.startsWith("ops/")
        ? NANOSECONDS.getOrDefault(unit.substring("ops/".length()), 0.0)
        : 0;
  }
}
