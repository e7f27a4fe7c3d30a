package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.spi.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;

/** Makes one row of the cells that differ only in their seed. */
final class SimulationRows {
  private static final String BENCHMARK = "simulate";

  private SimulationRows() {}

  static List<Row> of(List<Cell> cells) {
    var groups = new LinkedHashMap<List<Object>, List<Cell>>();
    var copies = new HashMap<List<Object>, Integer>();
    for (Cell cell : cells) {
      List<Object> name =
          List.of(cell.run(), cell.workload(), cell.policy(), revision(cell), cell.sizeSpec());
      // A seed that comes twice is no second sample, so it starts a row of its own.
      int copy = copies.merge(List.of(name, cell.seed()), 1, Integer::sum);
      groups.computeIfAbsent(List.of(name, copy), unused -> new ArrayList<>()).add(cell);
    }
    return groups.values().stream().map(SimulationRows::row).toList();
  }

  private static Revision revision(Cell cell) {
    return Revision.of(cell.policy(), cell.revision());
  }

  private static Row row(List<Cell> group) {
    List<Cell> cells = group.stream().sorted(Comparator.comparingLong(Cell::seed)).toList();
    Cell first = cells.get(0);
    var identity = new LinkedHashMap<String, String>();
    identity.put("run", first.run());
    identity.put(Row.BENCHMARK, BENCHMARK);
    identity.put(Row.WORKLOAD, first.workload());
    identity.put(Row.POLICY, first.policy());
    identity.put(Row.SIZE, first.sizeSpec());

    var origin = new Object();
    List<Long> seeds = cells.stream().map(Cell::seed).toList();
    var measures = new LinkedHashMap<String, Measure>();
    BiConsumer<String, ToLongFunction<Cell>> add =
        (name, count) -> {
          double[] values = cells.stream().mapToLong(count).asDoubleStream().toArray();
          measures.put(name, Measure.of(name, "", Samples.seeded(origin, seeds, values)));
        };
    add.accept("requests", Cell::requests);
    add.accept("hits", Cell::hits);
    add.accept("misses", Cell::misses);
    add.accept("write_backs", Cell::writeBacks);
    add.accept(Measure.PAGES, Cell::size);
    if (cells.stream().allMatch(cell -> cell.peakPages() != null)) {
      add.accept(Measure.PEAK_PAGES, cell -> Objects.requireNonNull(cell.peakPages()));
    }
    Measure.addRatios(measures);
    return new Row(identity, measures, revision(first), null, cells, BENCHMARK);
  }
}
