package io.pagelab.analysis.internal.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The numbers along one axis of a figure: settles their scale, and fits rulers to them. */
final class ValueScale {
  /** What the numbers are, which decides how the axis ends and where its ticks fall. */
  enum Role {
    /** Chosen by the experimenter, as cache sizes are. */
    SETTING,
    /** Measured, and shown by position. */
    RESULT,
    /** Measured, and shown by length from zero; by position on a log axis, which has no zero. */
    LENGTH,
    /** Measured, and shown by colour. */
    COLOUR;

    static Role ofValues(Figure.Kind kind) {
      return switch (kind) {
        case BARS -> LENGTH;
        case HEAT_MAP -> COLOUR;
        default -> RESULT;
      };
    }
  }

  /** Beyond these, differences and margins overflow or vanish. */
  private static final double LARGEST = 1e300;

  private static final double SMALLEST = 1e-300;

  private final Axis axis;
  private final Role role;
  private final boolean log;

  ValueScale(Axis axis, Role role, DoubleStream values) {
    this.axis = axis;
    this.role = role;
    double[] sorted = values.filter(Double::isFinite).sorted().distinct().toArray();
    this.log =
        axis.scale() == Axis.Scale.LOG || (axis.scale() == Axis.Scale.AUTO && suitsLog(sorted));
  }

  private boolean suitsLog(double[] sorted) {
    if (sorted.length < 2 || sorted[0] <= 0 || axis.min() <= 0) {
      return false;
    }
    double largest = sorted[sorted.length - 1];
    if (role != Role.SETTING) {
      boolean bunched = sorted[(sorted.length - 1) / 4] < 0.1 * largest;
      return largest / sorted[0] >= 50 && bunched && !axis.unit().equals("%");
    }
    // Settings that double bunch up at the low end of a linear axis.
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    return largest / sorted[0] >= 10 && median - sorted[0] < 0.25 * (largest - sorted[0]);
  }

  boolean isLog() {
    return log;
  }

  /** The axis with its scale decided, and wide enough for these numbers whichever are drawn. */
  Axis settled(double[] values, double[] ends) {
    Axis scaled = axis.withScale(log ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    DoubleSummaryStatistics all =
        DoubleStream.concat(
                Arrays.stream(values), Arrays.stream(role == Role.COLOUR ? new double[0] : ends))
            .filter(this::shows)
            .summaryStatistics();
    // Bars of positive values stand on 0, wherever their intervals reach.
    boolean fromZero =
        role == Role.LENGTH && !log && Arrays.stream(values).noneMatch(value -> value < 0);
    return all.getCount() == 0
        ? scaled
        : scaled.holding(fromZero ? Math.max(0, all.getMin()) : all.getMin(), all.getMax());
  }

  /** Where the reader expects lengths, or sees colours, a log scale misleads unless it is named. */
  String title() {
    boolean say = log && (role == Role.LENGTH || role == Role.COLOUR);
    return axis.title() + (say ? ", log scale" : "");
  }

  boolean hasPlace(double value) {
    return Math.abs(value) <= LARGEST && (!log || value >= SMALLEST);
  }

  /** Whether the value has a place, within the ends that the user fixed. */
  boolean shows(double value) {
    return hasPlace(value) && !(value < axis.min()) && !(value > axis.max());
  }

  private double warp(double value) {
    return log ? StrictMath.log10(Math.max(value, 0)) : value;
  }

  /** A ruler that holds the values and the ends of their intervals, with room for markers. */
  Ruler fit(double[] values, double[] ends, double length, Ticks ticks) {
    double[] sorted =
        DoubleStream.concat(Arrays.stream(values), axis.held().stream().mapToDouble(value -> value))
            .filter(this::shows)
            .sorted()
            .distinct()
            .toArray();
    DoubleSummaryStatistics extent =
        DoubleStream.concat(Arrays.stream(sorted), Arrays.stream(ends).filter(this::shows))
            .map(this::warp)
            .summaryStatistics();
    double margin = role == Role.COLOUR ? 0 : 0.65 * ticks.lettering().em() / length;
    Ruler ruler = span(extent, sorted, Math.min(margin, 0.2), length);
    Optional<Ruler> own = role == Role.SETTING ? ticks.own(ruler, sorted) : Optional.empty();
    if (own.isPresent() && (sorted.length > 1 || !isFixed())) {
      return own.get();
    }
    boolean whole =
        sorted.length > 1 && Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    return log ? ticks.log(ruler) : ticks.linear(ruler, ruler.from(), ruler.to(), whole);
  }

  private boolean isFixed() {
    return hasPlace(axis.min()) || hasPlace(axis.max());
  }

  private Ruler span(DoubleSummaryStatistics data, double[] sorted, double margin, double length) {
    double fixedLow = hasPlace(axis.min()) ? warp(axis.min()) : Double.NaN;
    double fixedHigh = hasPlace(axis.max()) ? warp(axis.max()) : Double.NaN;
    double anchor = !Double.isNaN(fixedLow) ? fixedLow : !Double.isNaN(fixedHigh) ? fixedHigh : 0;
    double dataLow = data.getCount() == 0 ? anchor : data.getMin();
    double dataHigh = data.getCount() == 0 ? anchor : data.getMax();
    double low = Double.isNaN(fixedLow) ? naturalStart(dataLow, dataHigh, sorted) : fixedLow;
    double high = Double.isNaN(fixedHigh) ? dataHigh : fixedHigh;
    if (role == Role.LENGTH && !log && Double.isNaN(fixedHigh)) {
      high = Math.max(high, 0);
    }
    boolean nearlyAll = axis.unit().equals("%") && high > 90 && high < 100 && high - low > 30;
    if (role == Role.RESULT && nearlyAll && Double.isNaN(fixedHigh)) {
      high = 100;
    }
    if (high - low <= Math.max(Math.abs(high) * 1e-12, SMALLEST)) {
      double spread = log ? 0.5 : Math.abs(high) <= SMALLEST ? 1 : Math.abs(high) / 10;
      low -= !log && low == 0 ? 0 : spread;
      high += spread;
    }
    double room = margin * (high - low) / (1 - 2 * margin);
    boolean standsOnStart = role == Role.LENGTH && !log && low >= 0;
    double from = standsOnStart ? low : Math.min(low, dataLow - room);
    return new Ruler(
        this::warp, from, Math.max(high, dataHigh + room), length, List.of(), List.of(), false);
  }

  private double naturalStart(double low, double high, double[] sorted) {
    if (role == Role.LENGTH && !log) {
      return sorted.length == 0 || sorted[0] >= 0 ? 0 : low;
    }
    return role == Role.RESULT && !log && low > 0 && low < 0.15 * high ? 0 : low;
  }
}
