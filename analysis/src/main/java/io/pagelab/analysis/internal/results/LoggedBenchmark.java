package io.pagelab.analysis.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One benchmark of a log: all its forks, with one mode and one set of parameters. */
final class LoggedBenchmark {
  private final String position;
  private final LogHeader header;
  private final LoggedMetric primary = new LoggedMetric();
  private final Map<String, LoggedMetric> secondary = new LinkedHashMap<>();
  private Map<String, String> params;
  private long plannedForks = JmhResult.UNKNOWN_FORKS;
  private int forksBegun;
  private boolean failed;
  private boolean ended;

  LoggedBenchmark(String position, LogHeader header) {
    this.position = position;
    this.header = header;
    this.params = header.params();
  }

  LogHeader header() {
    return header;
  }

  void beginFork(long of) {
    plannedForks = of;
    forksBegun++;
  }

  boolean hasForks() {
    return forksBegun > 0;
  }

  /** The empty label is the primary metric's. */
  LoggedMetric metric(String label) {
    return label.isEmpty() ? primary : secondary.computeIfAbsent(label, any -> new LoggedMetric());
  }

  void addIteration(String label, Printed score) {
    metric(label).addIteration(forksBegun, score);
  }

  void fail() {
    failed = true;
  }

  /** JMH has given its result, which after an exception is of the iterations before it. */
  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Takes a result of a closing table, if it is this one. */
  boolean absorbs(JmhResult row) {
    if (!primary.allows(row.primary())
        || !row.mode().equals(header.mode())
        || !JmhTextTable.abbreviates(row.benchmark(), header.benchmark())) {
      return false;
    }
    String listed =
        new TreeMap<>(row.params())
            .entrySet().stream()
                .map(param -> param.getKey() + "=" + param.getValue())
                .collect(Collectors.joining(","));
    var applying = new LinkedHashMap<>(params);
    applying.values().removeIf("N/A"::equals);
    boolean sameText = unspaced(listed).equals(unspaced(header.parameters()));
    if (!sameText && !applying.equals(row.params())) {
      return false;
    }
    if (sameText && !params.keySet().equals(row.params().keySet())) {
      params = row.params();
    }
    primary.addTableLine(row.primary());
    row.secondary().forEach((label, line) -> metric(label).addTableLine(line));
    end();
    return true;
  }

  private static String unspaced(String text) {
    return text.replaceAll("\\s", "");
  }

  Optional<JmhResult> result(List<String> warnings) {
    long each = header.iterations();
    List<Integer> kept =
        IntStream.rangeClosed(1, forksBegun)
            .filter(fork -> primary.iterationsOf(fork) >= (ended ? 1 : Math.max(1, each)))
            .boxed()
            .toList();
    long read = kept.stream().mapToLong(primary::iterationsOf).sum();
    long planned = plannedForks < 0 ? 0 : Math.max(1, plannedForks) * each;
    boolean whole = planned == 0 ? read > 0 : read == planned;
    boolean samplesCalls = header.mode().equals("sample");
    boolean usable = (whole || (failed && read > 0)) && (samplesCalls || primary.addsUp());
    if (primary.isSummedUp() && !usable) {
      if (read > 0) {
        warnings.add(
            "the iterations of " + this + " are not those of JMH's score, so only that is used");
      }
      kept = List.of();
      read = failed ? 0 : planned;
    } else if (kept.isEmpty() || (failed && !ended)) {
      warnings.add(this + (failed ? " failed" : " did not finish") + ", and is left out");
      return Optional.empty();
    } else if (failed) {
      warnings.add(this + " failed; as in JMH, its iterations until then count");
    } else if (!whole) {
      warnings.add(this + " did not finish; " + read + " of its " + planned + " iterations count");
    }
    JmhMetric score = primary.metric(kept, samplesCalls ? 0 : read);
    var others = new LinkedHashMap<String, JmhMetric>();
    for (Map.Entry<String, LoggedMetric> entry : secondary.entrySet()) {
      JmhMetric metric = entry.getValue().metric(kept, samplesCalls ? 0 : read);
      if (metric.hasRawData() || entry.getValue().isSummedUp()) {
        others.put(entry.getKey(), metric);
      }
    }
    long forks = plannedForks < 0 && !kept.isEmpty() ? kept.size() : plannedForks;
    return Optional.of(header.result(position, forks, params, score, others));
  }

  @Override
  public String toString() {
    String parameters = header.parameters();
    return header.benchmark() + (parameters.isEmpty() ? "" : " (" + parameters + ")");
  }
}
