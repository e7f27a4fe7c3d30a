package io.pagelab.analysis.internal.data;

import java.util.Map;
import java.util.regex.Pattern;

/** Whether more of a secondary metric is better (1), worse (-1) or neither (0). */
final class Directions {
  private static final Map<String, Integer> COUNTERS =
      Map.of("hits", 1, "misses", -1, "write_backs", -1, Measure.PEAK_PAGES, -1);

  /** All that these profilers of JMH report is a cost. */
  private static final Pattern COSTS =
      Pattern.compile("(gc|class|compiler|mempool|pauses|safepoints)\\..*");

  /** Anything for each operation, instruction or branch. */
  private static final Pattern COST_UNITS = Pattern.compile(".*/(op|insn|brs)");

  private static final Pattern BAD_EVENTS =
      Pattern.compile("(?i).*(miss(es|ed|_?count)|(error|failure|timeout)(s|_?count)|retries)");

  private Directions() {}

  static int of(String name, String unit) {
    int byUnit = Units.better(unit);
    Integer counter = COUNTERS.get(name);
    if (counter != null) {
      // As a time for each event, a count is turned over: more hits are fewer ns/op.
      return byUnit < 0 ? -counter : counter;
    }
    if (name.equals("safepoints.interval")) {
      // This is only how long the profiler watched.
      return 0;
    }
    if (name.equalsIgnoreCase("IPC")) {
      // Older versions give it the unit of perfnorm's counters.
      return 1;
    }
    if (byUnit != 0) {
      return byUnit;
    }
    if (COSTS.matcher(name).matches() || COST_UNITS.matcher(unit).matches()) {
      return -1;
    }
    if (unit.equals("#")) {
      return BAD_EVENTS.matcher(name).matches() ? -1 : name.matches(".*(_h|H)its") ? 1 : 0;
    }
    return 0;
  }
}
