package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Hit ratio against time per request, joined by workload, policy and size. */
final class ParetoPlot {
  private static final List<String> JOIN = List.of(Row.WORKLOAD, Row.POLICY, Row.SIZE);
  private static final Metric NANOSECONDS = new Metric(Measure.SCORE, 1, "ns/op");

  private ParetoPlot() {}

  private static boolean isCost(Row row) {
    return row.isTimed() && row.value("mode").equals("avgt") && !row.value(Row.POLICY).isEmpty();
  }

  static List<Row> timedRows(List<Row> rows) {
    List<Row> timed = rows.stream().filter(ParetoPlot::isCost).toList();
    if (timed.isEmpty()) {
      throw new InputException("a Pareto figure needs results in mode avgt that have a policy");
    }
    return timed;
  }

  /** The timed rows for which another benchmark has counted the hits. */
  static List<Row> joinable(Dataset data, List<Row> rows) {
    Map<List<String>, List<Row>> counted = counted(data);
    return rows.stream()
        .filter(row -> isCost(row) && !row.has(Measure.HIT_RATIO) && counted.containsKey(key(row)))
        .toList();
  }

  private static Map<List<String>, List<Row>> counted(Dataset data) {
    return Groups.by(
        data.rows().stream().filter(row -> row.has(Measure.HIT_RATIO)).toList(), ParetoPlot::key);
  }

  private static List<String> key(Row row) {
    return Values.canonical(row.values(JOIN));
  }

  static Figure draw(Draft draft, Dataset data) {
    Map<List<String>, List<Row>> counted = counted(data);
    var times = new ArrayList<Estimate>();
    var hitRatios = new ArrayList<Estimate>();
    for (Observation each : draft.observations()) {
      Row row = each.row();
      List<Row> counts = row.has(Measure.HIT_RATIO) ? List.of(row) : counted.get(key(row));
      if (counts == null) {
        throw new InputException("no hit ratio has the workload, policy and size of " + row);
      }
      hitRatios.add(
          Groups.only(counts, "one hit ratio must go with " + row).main().term().estimate());
      times.add(NANOSECONDS.of(row).term().estimate());
    }
    var both = new ArrayList<>(hitRatios);
    both.addAll(times);
    Figure.Builder figure =
        draft
            .start(
                Figure.Kind.PARETO,
                Axis.auto("Time per request", "ns"),
                Axis.linear("Hit ratio", "%"),
                "Hit ratio against time per request",
                both)
            .sharedY(false);
    for (int i = 0; i < times.size(); i++) {
      Estimate time = times.get(i);
      draft.add(
          figure,
          draft.observations().get(i),
          Display.PERCENT
              .at(time.value(), hitRatios.get(i))
              .withXInterval(time.low(), time.high()));
    }
    return figure.build();
  }
}
