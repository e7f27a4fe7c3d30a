package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Estimate;
import java.util.List;

/**
 * One number of a figure or table.
 *
 * @param label what the number is, without its unit
 * @param oneOfSeveral whether the view has several metrics, which then form a column
 * @param better 1 where higher is better, -1 where lower is, 0 where that is not known
 */
record Observation(
    Row row, String label, boolean oneOfSeveral, Estimate estimate, Display display, int better) {
  static final String METRIC = "metric";

  private static final int MOST_BASES_NAMED = 2;

  String value(String column) {
    if (column.equals(Threads.STEM)) {
      return Threads.stem(row);
    }
    return oneOfSeveral && column.equals(METRIC) ? display.heading(label) : row.value(column);
  }

  List<String> values(List<String> columns) {
    return columns.stream().map(this::value).toList();
  }

  /** Says what the intervals of some estimates are; empty if none has one. */
  static String intervals(List<Estimate> estimates) {
    List<String> bases =
        estimates.stream().filter(Estimate::hasInterval).map(Estimate::basis).distinct().toList();
    if (bases.size() > MOST_BASES_NAMED) {
      bases = bases.stream().map(basis -> basis.replaceAll("\\d+ ", "")).distinct().toList();
    }
    return bases.isEmpty() ? "" : "95% CI over " + String.join(" or ", bases);
  }

  /** A sentence for a caption or a table's note. */
  static String note(List<Estimate> estimates) {
    String intervals = intervals(estimates);
    boolean some = estimates.stream().anyMatch(each -> !each.hasInterval());
    String none = "one sample, or the same value in every sample.";
    if (intervals.isEmpty()) {
      return "No interval: " + none;
    }
    return "Means with " + intervals + "." + (some ? " No interval where there is " + none : "");
  }
}
