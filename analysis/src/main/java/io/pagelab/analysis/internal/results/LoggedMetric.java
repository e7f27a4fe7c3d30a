package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.internal.results.JmhMetric.Iteration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a log says of one metric: its iterations, the block that sums them up, a table's line. */
final class LoggedMetric {
  /** With two values or fewer a block has no error, and gives their mean even for a sum. */
  private static final Pattern SUMMARY =
      Pattern.compile("(?<!\\S)" + Printed.SCORE + "(?: \\[(?<policy>\\w+)\\])?$");

  private static final Pattern COUNT = Pattern.compile("\\bN = (\\d{1,18})$");
  private static final Pattern PERCENTILE =
      Pattern.compile("\\b(?:p\\( ?(" + Printed.NUMBER + ")\\)|(min|max)) = (.*)");

  /** A lost or garbled iteration that moves the mean by less than this share does no harm. */
  private static final double HARMLESS = 1e-4;

  private final Map<Integer, List<Iteration>> forks = new TreeMap<>();
  private final Map<Double, Double> percentiles = new TreeMap<>();
  private @Nullable JmhMetric summary;
  private long count;
  private double rounding;
  private String unit = "";

  void addIteration(int fork, Printed score) {
    forks.computeIfAbsent(fork, unused -> new ArrayList<>()).add(new Iteration(1, score.value()));
    rounding = Math.max(rounding, score.rounding());
    unit = score.unit();
  }

  void readBlock(String line) {
    Matcher calls = COUNT.matcher(line);
    Matcher percentile = PERCENTILE.matcher(line);
    Matcher score = SUMMARY.matcher(line);
    if (calls.find()) {
      count = Long.parseLong(calls.group(1));
    } else if (percentile.find()) {
      Printed value = Printed.parse(percentile.group(3));
      if (value != null) {
        double extreme = "min".equals(percentile.group(2)) ? 0 : 100;
        percentiles.put(
            percentile.group(1) == null ? extreme : Printed.number(percentile.group(1)),
            value.value());
      }
    } else if (summary == null && line.contains("(99.9%)") && score.find()) {
      Printed printed = Printed.of(score);
      boolean isMean = score.group("policy") == null || score.group("policy").equals("Average");
      double error = isMean ? printed.error() : Double.NaN;
      summary = new Printed(printed.value(), printed.rounding(), error, printed.unit()).metric(0);
    }
  }

  void addTableLine(JmhMetric line) {
    summary = line;
    line.percentiles().forEach(percentiles::putIfAbsent);
  }

  /** Whether JMH's own score is known. */
  boolean isSummedUp() {
    return summary != null;
  }

  /** Whether this has no score of JMH's but that one. */
  boolean allows(JmhMetric line) {
    return summary == null || Double.compare(summary.score(), line.score()) == 0;
  }

  /** Whether JMH's score, if known, is the mean of the iterations that were read. */
  boolean addsUp() {
    double mean = all().stream().mapToDouble(Iteration::mean).average().orElse(Double.NaN);
    return summary == null
        || !(Math.abs(mean - summary.score()) > rounding + summary.rounding() + HARMLESS * mean);
  }

  List<Iteration> all() {
    return forks.values().stream().flatMap(List::stream).toList();
  }

  int iterationsOf(int fork) {
    return forks.getOrDefault(fork, List.of()).size();
  }

  /**
   * The metric, with a score of NaN where JMH's is not known.
   *
   * @param kept the forks whose iterations count
   * @param values the count, if the log gives none
   */
  JmhMetric metric(List<Integer> kept, long values) {
    List<List<Iteration>> raw =
        kept.stream().map(fork -> forks.getOrDefault(fork, List.of())).toList();
    JmhMetric own =
        summary == null ? new Printed(Double.NaN, 0, Double.NaN, unit).metric(0) : summary;
    // A profiler that measures once in each fork shows in the table alone.
    boolean oncePerFork = forks.isEmpty() && own.count() == kept.size();
    return new JmhMetric(
        own.score(),
        own.error(),
        own.count() > 0 ? own.count() : count > 0 ? count : values,
        Math.max(own.rounding(), kept.isEmpty() ? 0 : rounding),
        own.unit(),
        percentiles,
        forks.isEmpty() && !oncePerFork ? List.of() : raw);
  }
}
