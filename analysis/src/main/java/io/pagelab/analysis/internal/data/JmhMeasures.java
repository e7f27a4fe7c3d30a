package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhMetric;
import io.pagelab.analysis.internal.results.JmhResult;
import io.pagelab.analysis.internal.stats.Samples;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes measures of one result's metrics, each aggregated as JMH does it. */
final class JmhMeasures {
  /** Older versions of JMH put this dot before the names of profilers' metrics. */
  private static final String DOT = "\u00b7";

  /** What other code pages make of that dot. */
  private static final Pattern GARBLED_DOT =
      Pattern.compile(
          "\u00c2\u00b7|[?\\P{ASCII}]{1,3}(?=(gc|class|compiler|safepoints)\\.|p[01]\\.\\d|pauses|[ic]p[ci]$)");

  /** The unit of profilers that print text and have no number. */
  private static final String NO_NUMBER = "---";

  private final JmhResult result;
  private final List<Long> seeds;
  private final Object origin = new Object();

  private JmhMeasures(JmhResult result, List<Long> seeds) {
    this.result = result;
    this.seeds = seeds;
  }

  static Map<String, Measure> of(JmhResult result, List<Long> seeds) {
    return new JmhMeasures(result, seeds).all();
  }

  private Map<String, Measure> all() {
    var measures = new LinkedHashMap<String, Measure>();
    JmhMetric primary = result.primary();
    Samples times =
        primary.hasRawData()
            ? samples(ForkValues.of(primary))
            : StandIns.ofIterations(primary, count(primary));
    measures.put(
        Measure.SCORE,
        new Measure(
            Measure.SCORE,
            primary.unit(),
            result.mode().equals("thrpt") ? 1 : -1,
            times,
            Reported.of(primary, Aggregation.MEAN, count(primary), primary.hasRawData())));
    result
        .secondary()
        .forEach(
            (written, metric) -> {
              String name = name(written);
              name = measures.containsKey(name) ? "secondary." + written : name;
              if (!metric.unit().equals(NO_NUMBER)) {
                measures.put(name, secondary(name, metric));
              }
            });
    addLeftOut(measures, "gc.count", "gc.time", "ms");
    addLeftOut(measures, "gc.alloc.rate", Measure.ALLOCATION, "B/op");
    Measure.addRatios(measures);
    return measures;
  }

  /** JMH writes no time where nothing was collected, and no bytes where none were allocated. */
  private static void addLeftOut(
      Map<String, Measure> measures, String witness, String name, String unit) {
    Measure none = measures.get(witness);
    if (none != null && none.samples().mean() == 0) {
      measures.putIfAbsent(name, new Measure(name, unit, -1, none.samples(), none.reported()));
    }
  }

  private String name(String written) {
    String label = GARBLED_DOT.matcher(written).replaceFirst(DOT);
    String method = result.benchmark().substring(result.benchmark().lastIndexOf('.') + 1);
    for (String prefix : List.of(DOT, method + DOT, method + ":")) {
      if (label.startsWith(prefix)) {
        return label.substring(prefix.length());
      }
    }
    return label.replace(DOT, ":");
  }

  private Measure secondary(String name, JmhMetric metric) {
    Aggregation aggregation = Aggregation.of(name, metric);
    if (!metric.hasRawData()) {
      return withoutRawData(name, metric, aggregation);
    }
    double[][] raw = ForkValues.of(metric);
    if (aggregation == Aggregation.POOLED && Double.isNaN(metric.score())) {
      // A log that was cut short has only the iterations' own percentiles.
      aggregation = Aggregation.MEAN;
    }
    double[][] forks =
        switch (aggregation) {
          case MAX, MIN ->
              ForkValues.extremes(ForkValues.numbers(raw), aggregation == Aggregation.MAX);
          case POOLED -> ForkValues.scaledTo(metric.score(), ForkValues.numbers(raw));
          case SUM -> withZeros(metric, isOfPauses(name));
          // Before 1.9.1 JMH left the missing iterations out of a mean.
          default ->
              Aggregation.isScore(ForkValues.mean(raw), metric, 1) ? raw : withZeros(metric, false);
        };
    boolean asMeasured = Arrays.deepEquals(raw, forks);
    return Measure.of(
        name,
        metric.unit(),
        asMeasured ? samples(forks) : Samples.of(new Object(), forks),
        Reported.of(metric, aggregation, count(metric), asMeasured));
  }

  private Measure withoutRawData(String name, JmhMetric metric, Aggregation known) {
    boolean oncePerFork = !metric.forks().isEmpty();
    Aggregation aggregation = known;
    Samples samples;
    if (known == Aggregation.MEAN) {
      samples =
          oncePerFork
              ? StandIns.ofForks(metric, metric.forks().size())
              : StandIns.ofIterations(metric, count(metric));
    } else if (known == Aggregation.SUM && iterations(name, metric) > 0) {
      samples = StandIns.single(metric.score() / iterations(name, metric));
    } else {
      aggregation = known == Aggregation.SUM ? Aggregation.AS_GIVEN : known;
      samples = StandIns.single(metric.score());
    }
    return Measure.of(
        name, metric.unit(), samples, Reported.of(metric, aggregation, count(metric), false));
  }

  private boolean samplesCalls() {
    return result.mode().equals("sample");
  }

  private long planned() {
    return Math.max(1, result.forks()) * result.settings().iterations();
  }

  private long count(JmhMetric metric) {
    return metric.count() > 0 || samplesCalls() ? metric.count() : planned();
  }

  /** Of all forks; 0 if not known. The count of a profiler of pauses is of the pauses. */
  private long iterations(String name, JmhMetric metric) {
    if (result.primary().hasRawData()) {
      return result.primary().forks().stream().mapToLong(List::size).sum();
    } else if (planned() > 0 || !samplesCalls()) {
      return planned() > 0 ? planned() : result.primary().count();
    }
    return isOfPauses(name) ? 0 : metric.count();
  }

  private static boolean isOfPauses(String name) {
    return name.startsWith("pauses") || name.startsWith("safepoints");
  }

  /** An iteration for which a profiler reported nothing counts as 0. Its place is not known. */
  private double[][] withZeros(JmhMetric metric, boolean forNaN) {
    List<List<JmhMetric.Iteration>> whole = result.primary().forks();
    boolean sameForks = whole.size() == metric.forks().size();
    return IntStream.range(0, metric.forks().size())
        .mapToObj(
            fork -> {
              List<JmhMetric.Iteration> own = metric.forks().get(fork);
              long iterations = sameForks ? whole.get(fork).size() : result.settings().iterations();
              return DoubleStream.concat(
                      own.stream()
                          .mapToDouble(
                              each -> forNaN && Double.isNaN(each.mean()) ? 0 : each.mean()),
                      DoubleStream.generate(() -> 0).limit(Math.max(0, iterations - own.size())))
                  .toArray();
            })
        .filter(fork -> fork.length > 0)
        .toArray(double[][]::new);
  }

  private Samples samples(double[][] forks) {
    return Arrays.stream(forks).allMatch(fork -> fork.length == seeds.size())
        ? Samples.seeded(origin, seeds, forks)
        : Samples.of(origin, forks);
  }
}
