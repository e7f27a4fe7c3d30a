package io.pagelab.analysis.internal.results;

import io.pagelab.core.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** JMH's modes, and the units that go with them. */
public final class JmhUnits {
  static final List<String> MODES = List.of("thrpt", "avgt", "sample", "ss");

  private static final Map<String, Double> NANOSECONDS =
      Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);
  private static final Set<String> TIMES = NANOSECONDS.keySet();

  /** The spellings of JMH before its first release, and of harnesses that copy its layout. */
  private static final Map<String, String> OLD =
      Map.of(
          "nsec", "ns", "usec", "us", "\u00b5s", "us", "\u03bcs", "us", "msec", "ms", "sec", "s");

  private JmhUnits() {}

  /** Today's spelling of a time or a throughput; any other unit, such as MB/sec, stays. */
  static String current(String unit) {
    if (unit.startsWith("ops/")) {
      return "ops/" + time(unit.substring("ops/".length()));
    }
    return unit.endsWith("/op")
        ? time(unit.substring(0, unit.length() - "/op".length())) + "/op"
        : time(unit);
  }

  private static String time(String written) {
    return OLD.getOrDefault(written, written);
  }

  /** The nanoseconds in a unit of time, such as ms or ms/op; 0 for any other unit. */
  public static double nanoseconds(String typed) {
    String unit = current(typed);
    String bare = unit.endsWith("/op") ? unit.substring(0, unit.length() - "/op".length()) : unit;
    return NANOSECONDS.getOrDefault(bare, 0.0);
  }

  /** The nanoseconds over which a throughput counts; 0 for any other unit. */
  public static double period(String typed) {
    String unit = current(typed);
    return unit.startsWith("ops/")
        ? NANOSECONDS.getOrDefault(unit.substring("ops/".length()), 0.0)
        : 0;
  }

  /** Whether this is a time for each operation, or operations in a time. */
  static boolean isPerOperation(String unit) {
    return unit.contains("/") && isScoreUnit(unit);
  }

  /** Early versions also have a bare time, for a single shot. */
  static boolean isScoreUnit(String unit) {
    return TIMES.contains(current(unit).replaceFirst("^ops/|/op$", ""));
  }

  /** Refuses a result of which one could not say whether more is better. */
  static void requireFit(String position, String benchmark, String mode, String unit) {
    if (!MODES.contains(mode)) {
      throw new InputException(
          position + "unknown mode '" + mode + "'; JMH has " + String.join(", ", MODES));
    }
    List<String> parts = Arrays.stream(unit.split("/", 2)).map(JmhUnits::time).toList();
    boolean rate = parts.size() == 2 && TIMES.contains(parts.get(1));
    boolean cost = TIMES.contains(parts.get(0)) || unit.endsWith("/op");
    if (mode.equals("thrpt") ? cost : rate) {
      throw new InputException(
          "%s%s has the mode %s, where %s is better, but the unit %s; JMH never writes that pair"
              .formatted(position, benchmark, mode, mode.equals("thrpt") ? "more" : "less", unit));
    }
  }
}
