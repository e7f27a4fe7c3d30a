package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.internal.results.JmhMetric.Iteration;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads what JMH writes under {@code -rf json}, in any version. */
final class JmhJson {
  private static final long MOST_ITERATIONS = 10_000_000;

  private JmhJson() {}

  static JmhResult readResult(JsonInput in) throws IOException {
    String position = in.here();
    String benchmark = null;
    String mode = null;
    long threads = 1;
    long forks = JmhResult.UNKNOWN_FORKS;
    long iterations = 0;
    String iterationTime = "";
    long batchSize = 0;
    long operations = 0;
    List<String> options = null;
    Map<String, String> params = Map.of();
    var environment = new LinkedHashMap<String, String>();
    var revisions = new HashMap<String, Integer>();
    JmhMetric primary = null;
    var secondary = new LinkedHashMap<String, JmhMetric>();
    in.expectObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "benchmark" -> benchmark = in.text();
        case "mode" -> mode = in.text();
        case "threads" -> threads = in.count();
        case "forks" -> forks = in.count();
        case "measurementIterations" -> iterations = in.count();
        case "measurementTime" -> iterationTime = in.text();
        case "measurementBatchSize" -> batchSize = in.count();
        // JMH 1.37 does not record this; files that add it use the name of its option or
        // annotation.
        case "opsPerInvocation", "operationsPerInvocation" -> operations = in.count();
        case "params" -> params = in.texts();
        case "jmhVersion" -> environment.put("JMH", in.text());
        case "jdkVersion" -> environment.put("JDK", in.text());
        case "vmName" -> environment.put("VM", in.text());
        case "vmVersion" -> environment.put("VM version", in.text());
        case "jvmArgs" -> {
          String here = in.here();
          options =
              options(in.isList() ? in.list(JsonInput::text) : List.of(in.text()), here, revisions);
          environment.put("JVM options", String.join(" ", options));
        }
        case "primaryMetric" -> primary = readMetric(in);
        case "secondaryMetrics" -> {
          in.expectObject();
          while (in.nextField()) {
            secondary.put(in.field(), readMetric(in));
          }
        }
        default -> in.skip();
      }
    }
    if (benchmark == null || mode == null || primary == null) {
      throw new InputException(
          position + "not a JMH result, which has 'benchmark', 'mode' and 'primaryMetric'");
    }
    JmhUnits.requireFit(position, benchmark, mode, primary.unit());
    // Iterations that a profiler left out are filled in, so their number must be within reason.
    long lists = secondary.values().stream().mapToLong(metric -> metric.forks().size()).sum();
    if ((double) iterations * lists > MOST_ITERATIONS) {
      throw new InputException(
          position + "more than " + MOST_ITERATIONS + " iterations in all its secondary metrics");
    }
    primary = primary.withForks(primary.forks().stream().filter(f -> !f.isEmpty()).toList());
    double values =
        primary.forks().stream().flatMap(List::stream).mapToDouble(Iteration::count).sum();
    return new JmhResult(
            benchmark,
            mode,
            Math.max(1, threads),
            forks == JmhResult.UNKNOWN_FORKS && primary.hasRawData()
                ? primary.forks().size()
                : forks,
            new JmhSettings(iterations, iterationTime, batchSize, operations, options),
            params,
            null,
            environment,
            primary.withCount((long) values),
            secondary)
        .orRevision(spec -> revisions.get(Revisions.policyName(spec)));
  }

  /** Returns the JVM's options but for the one that only carries {@code revisions}. */
  static List<String> options(List<String> all, String position, Map<String, Integer> revisions) {
    var options = new ArrayList<String>();
    for (String option : all) {
      if (option.startsWith(Revisions.JVM_OPTION)) {
        StoredRevisions.ofJvmOption(option, position).forEach(revisions::putIfAbsent);
      } else {
        options.add(option);
      }
    }
    return options;
  }

  private static JmhMetric readMetric(JsonInput in) throws IOException {
    String position = in.here();
    Double score = null;
    double error = Double.NaN;
    String unit = null;
    Map<Double, Double> percentiles = Map.of();
    List<List<Iteration>> forks = List.of();
    in.expectObject();
    while (in.nextField()) {
      switch (in.field()) {
        case "score" -> score = in.number();
        case "scoreError" -> error = in.number();
        case "scoreUnit" -> unit = in.text();
        case "scorePercentiles" -> percentiles = readPercentiles(in);
        case "rawData" -> forks = readForks(in, value -> new Iteration(1, value.number()), forks);
        case "rawDataHistogram" -> forks = readForks(in, JmhJson::readHistogram, forks);
        default -> in.skip();
      }
    }
    if (score == null || unit == null) {
      throw new InputException(position + "a metric needs 'score' and 'scoreUnit'");
    }
    return new JmhMetric(score, error, 0, 0, unit, percentiles, forks);
  }

  /** Some versions write both kinds of raw data, one of them empty. */
  private static List<List<Iteration>> readForks(
      JsonInput in, JsonInput.Part<Iteration> iteration, List<List<Iteration>> otherwise)
      throws IOException {
    List<List<Iteration>> forks =
        in.list(fork -> fork.list(iteration)).stream()
            .map(fork -> fork.stream().filter(each -> each.count() > 0).toList())
            .toList();
    return forks.stream().allMatch(List::isEmpty) && !otherwise.isEmpty() ? otherwise : forks;
  }

  private static Map<Double, Double> readPercentiles(JsonInput in) throws IOException {
    var percentiles = new TreeMap<Double, Double>();
    in.expectObject();
    while (in.nextField()) {
      try {
        percentiles.put(Double.valueOf(in.field().replace(',', '.')), in.number());
      } catch (NumberFormatException e) {
        throw in.error("'" + in.field() + "' is not a percentile");
      }
    }
    return percentiles;
  }

  private static Iteration readHistogram(JsonInput in) throws IOException {
    List<Iteration> bins = in.list(JmhJson::readBin);
    double count = bins.stream().mapToDouble(Iteration::count).sum();
    double mean = bins.stream().mapToDouble(bin -> bin.count() * bin.mean()).sum() / count;
    return new Iteration(count, mean);
  }

  private static Iteration readBin(JsonInput in) throws IOException {
    List<Double> pair = in.list(JsonInput::number);
    if (pair.size() != 2 || !(pair.get(1) >= 0)) {
      throw in.error("a histogram's bin is a value and a count");
    }
    return new Iteration(pair.get(1), pair.get(0));
  }
}
