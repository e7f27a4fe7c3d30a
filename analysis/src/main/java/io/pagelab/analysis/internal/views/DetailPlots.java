package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.results.JmhMetric;
import io.pagelab.analysis.internal.results.JmhResult;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Term;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;

/** Figures in which one result is a whole curve. */
final class DetailPlots {
  private record Window(Observation of, double end, Estimate hitRatio) {}

  private DetailPlots() {}

  static boolean hasPercentiles(Row row) {
    return row.value("mode").equals("sample")
        && row.jmh().filter(result -> !result.primary().percentiles().isEmpty()).isPresent();
  }

  static Figure percentiles(Draft draft) {
    String unit = latencies(draft.observations().get(0).row()).unit();
    Figure.Builder figure =
        draft.start(
            Figure.Kind.PERCENTILES,
            Axis.linear("Percentile", ""),
            Axis.auto("Latency", unit),
            "Latency percentiles",
            List.of());
    for (Observation each : draft.observations()) {
      JmhMetric metric = latencies(each.row());
      double factor =
          Units.factor(metric.unit(), unit)
              .orElseThrow(
                  () -> new InputException(metric.unit() + " does not convert to " + unit));
      metric
          .percentiles()
          .forEach(
              (p, value) -> {
                if (isSupported(p, metric, calls(each.row()))) {
                  draft.add(figure, each, Point.at(p, value * factor));
                }
              });
    }
    String note =
        callsNote(
            draft.observations().stream().mapToLong(each -> calls(each.row())).summaryStatistics());
    return figure
        .note(note)
        .caption(
            (draft.subject().caption() + " " + note + " A percentile needs a call beyond it.")
                .strip())
        .build();
  }

  /** 0 where the file does not say. */
  private static long calls(Row row) {
    return row.score().reported().count();
  }

  /** JMH writes every percentile for any count; with no call beyond it, it is just the maximum. */
  private static boolean isSupported(double percentile, JmhMetric metric, long calls) {
    if (percentile <= 0 || percentile >= 100) {
      return true;
    }
    if (calls == 0) {
      return !Objects.equals(metric.percentiles().get(percentile), metric.percentiles().get(100.0));
    }
    return calls * (100 - percentile) / 100 > 1 - 1e-6;
  }

  private static String callsNote(LongSummaryStatistics calls) {
    if (calls.getMin() == 0) {
      return "The number of calls is not known" + (calls.getMax() == 0 ? "." : " for every curve.");
    }
    String range =
        calls.getMin() == calls.getMax()
            ? ""
            : String.format(Locale.ROOT, "%,d to ", calls.getMin());
    return String.format(
        Locale.ROOT,
        "Sampled: %s%,d %s%s.",
        range,
        calls.getMax(),
        calls.getMax() == 1 ? "call" : "calls",
        calls.getCount() > 1 ? " each" : "");
  }

  private static JmhMetric latencies(Row row) {
    return row.jmh()
        .filter(result -> hasPercentiles(row))
        .map(JmhResult::primary)
        .orElseThrow(() -> new InputException("percentiles need JMH's sample mode, not " + row));
  }

  static boolean hasWindows(Row row) {
    return !row.cells().isEmpty() && row.cells().stream().allMatch(cell -> cell.windows() != null);
  }

  static Figure timeline(Draft draft) {
    List<Window> windows = draft.observations().stream().flatMap(o -> windows(o).stream()).toList();
    Figure.Builder figure =
        draft.start(
            Figure.Kind.CURVES,
            Axis.linear("Requests", ""),
            Axis.linear("Hit ratio in the window", "%"),
            "Hit ratio over time",
            windows.stream().map(Window::hitRatio).toList());
    windows.forEach(w -> draft.add(figure, w.of(), Display.PERCENT.at(w.end(), w.hitRatio())));
    return figure.build();
  }

  /** The windows that all seeds have, each at the mean position of its end. */
  private static List<Window> windows(Observation observation) {
    List<Cell> cells = observation.row().cells();
    if (!hasWindows(observation.row())) {
      throw new InputException("no hits by window were recorded for " + observation.row());
    }
    List<Cell.Windows> bySeed =
        cells.stream().map(c -> Objects.requireNonNull(c.windows())).toList();
    List<Long> seeds = cells.stream().map(Cell::seed).toList();
    int shared = bySeed.stream().mapToInt(each -> each.hits().size()).min().orElse(0);
    var windows = new ArrayList<Window>();
    for (int i = 0; i < shared; i++) {
      var ratios = new double[cells.size()];
      double ends = 0;
      for (int seed = 0; seed < cells.size(); seed++) {
        long start = i * bySeed.get(seed).requests();
        long length = Math.min(bySeed.get(seed).requests(), cells.get(seed).requests() - start);
        ratios[seed] = bySeed.get(seed).hits().get(i) / (double) length;
        ends += (double) (start + length);
      }
      Estimate hitRatio = Term.of(Samples.seeded(observation.row(), seeds, ratios)).estimate();
      windows.add(new Window(observation, ends / cells.size(), hitRatio));
    }
    return windows;
  }
}
