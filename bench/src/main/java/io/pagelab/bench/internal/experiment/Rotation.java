package io.pagelab.bench.internal.experiment;

import io.pagelab.bench.internal.measure.JmhCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Orders a run so that a drift of the machine or the JVM favours no policy: seed by seed, with the
 * policies of a point next to each other, and another of them first each time.
 */
final class Rotation {
  private Rotation() {}

  /** Splits seeded cells into one cell a seed. */
  static List<Measurement> of(List<Measurement> cells) {
    var points = new LinkedHashMap<List<Object>, List<Measurement>>();
    for (Measurement cell : cells) {
      var rest = new HashMap<>(cell.cell().parameters());
      rest.remove("policy");
      points
          .computeIfAbsent(Arrays.asList(rest, cell.cell().threads()), key -> new ArrayList<>())
          .add(cell);
    }
    var order = new ArrayList<Measurement>();
    int seeds = cells.stream().mapToInt(Measurement::seeds).max().orElse(0);
    for (int seed = 0; seed < seeds; seed++) {
      for (List<Measurement> policies : points.values()) {
        for (Measurement cell : policies) {
          if (seed < cell.seeds()) {
            order.add(oneSeed(cell, cell.firstSeed() + seed));
          }
        }
        Collections.rotate(policies, -1);
      }
    }
    return order;
  }

  private static Measurement oneSeed(Measurement whole, long seed) {
    JmhCell cell = whole.cell();
    var parameters = new HashMap<>(cell.parameters());
    parameters.put("firstSeed", Long.toString(seed));
    return new Measurement(whole.run(), cell.with(parameters, 1), whole.workload(), seed, 1);
  }
}
