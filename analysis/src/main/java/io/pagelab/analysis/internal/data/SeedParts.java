package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import io.pagelab.analysis.internal.results.JmhMetric.Iteration;
import io.pagelab.analysis.internal.results.JmhResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Joins the results of a run that measured each seed apart, so that its policies took turns. */
final class SeedParts {
  /**
   * A result and the seeds of its iterations.
   *
   * @param seeds empty if its iterations are not seeds
   */
  record Whole(JmhResult result, List<Long> seeds) {
    private long seed() {
      return seeds.get(0);
    }

    private String run() {
      return result.params().getOrDefault("run", "-");
    }
  }

  private SeedParts() {}

  /**
   * Keeps the order of first use. Results that are not one seed of a named run stay as they are.
   */
  static List<Whole> join(List<JmhResult> results) {
    var groups = new LinkedHashMap<Object, List<Whole>>();
    var firstSeeds = new HashMap<String, Long>();
    for (JmhResult result : results) {
      var part = new Whole(result, seeds(result));
      boolean isPart = part.seeds.size() == 1 && !part.run().equals("-");
      groups
          .computeIfAbsent(isPart ? cell(result) : new Object(), k -> new ArrayList<>())
          .add(part);
      if (isPart) {
        firstSeeds.merge(part.run(), part.seed(), Math::min);
      }
    }
    var wholes = new ArrayList<Whole>();
    for (List<Whole> parts : groups.values()) {
      if (parts.size() > 1 && parts.stream().map(Whole::seed).distinct().count() == parts.size()) {
        parts.sort(Comparator.comparingLong(Whole::seed));
        // The run's, so that a cell whose first seed failed still has its counterparts' identity.
        wholes.add(joined(parts, firstSeeds.getOrDefault(parts.get(0).run(), 1L)));
      } else {
        wholes.addAll(parts);
      }
    }
    return wholes;
  }

  private static List<Long> seeds(JmhResult result) {
    if (result.primary().forks().isEmpty()) {
      return List.of();
    }
    try {
      long first = Long.parseLong(result.params().getOrDefault(JmhRows.FIRST_SEED, "").strip());
      int count = result.primary().forks().get(0).size();
      return LongStream.range(0, count).mapToObj(i -> first + i).toList();
    } catch (NumberFormatException e) {
      return List.of();
    }
  }

  /** All that the parts of one cell have in common. */
  private static List<Object> cell(JmhResult result) {
    var params = new HashMap<>(result.params());
    params.remove(JmhRows.FIRST_SEED);
    var shapes = new HashMap<String, List<Object>>();
    result.secondary().forEach((name, metric) -> shapes.put(name, shape(metric)));
    return List.of(
        result.benchmark(),
        result.mode(),
        result.threads(),
        result.forks(),
        result.settings(),
        params,
        Revision.of(result.policy(), result.revision()),
        result.environment(),
        shape(result.primary()),
        shapes);
  }

  private static List<Object> shape(JmhMetric metric) {
    return List.of(metric.unit(), metric.forks().stream().map(List::size).toList());
  }

  private static Whole joined(List<Whole> parts, long firstSeed) {
    JmhResult first = parts.get(0).result;
    var params = new LinkedHashMap<>(first.params());
    params.put(JmhRows.FIRST_SEED, Long.toString(firstSeed));
    var secondary = new LinkedHashMap<String, JmhMetric>();
    for (String name : first.secondary().keySet()) {
      secondary.put(
          name, joined(name, parts.stream().map(p -> p.result.secondary().get(name)).toList()));
    }
    var result =
        new JmhResult(
            first.benchmark(),
            first.mode(),
            first.threads(),
            first.forks(),
            first.settings(),
            params,
            first.revision(),
            first.environment(),
            joined(Measure.SCORE, parts.stream().map(part -> part.result.primary()).toList()),
            secondary);
    return new Whole(result, parts.stream().map(Whole::seed).toList());
  }

  /** JMH gave no error or percentiles for the whole, so it has none. */
  private static JmhMetric joined(String name, List<JmhMetric> parts) {
    List<List<Iteration>> forks =
        IntStream.range(0, parts.get(0).forks().size())
            .mapToObj(fork -> parts.stream().flatMap(p -> p.forks().get(fork).stream()).toList())
            .toList();
    JmhMetric first = parts.get(0);
    DoubleSummaryStatistics scores =
        parts.stream().mapToDouble(JmhMetric::score).summaryStatistics();
    double score =
        switch (Aggregation.of(name, first)) {
          case SUM -> scores.getSum();
          case MAX -> scores.getMax();
          case MIN -> scores.getMin();
          default -> scores.getAverage();
        };
    long count = parts.stream().mapToLong(JmhMetric::count).sum();
    return new JmhMetric(score, Double.NaN, count, first.rounding(), first.unit(), Map.of(), forks);
  }
}
