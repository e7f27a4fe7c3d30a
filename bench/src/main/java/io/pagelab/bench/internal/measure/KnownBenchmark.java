package io.pagelab.bench.internal.measure;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.spi.Suggestions;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A JMH benchmark method of this jar.
 *
 * @param name with its package and class
 * @param harness the class that JMH generated for it
 * @param parameters with their default values
 */
public record KnownBenchmark(String name, String harness, Map<String, List<String>> parameters) {
  private static final String PACKAGE = "io.pagelab.bench.jmh.";

  /** Returns the methods that JMH would run for these patterns. */
  public static List<KnownBenchmark> matching(List<String> includes, List<String> excludes) {
    var found = new LinkedHashMap<String, KnownBenchmark>();
    OutputFormat silent =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
            VerboseMode.SILENT);
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().find(silent, includes, excludes)) {
      var parameters = new LinkedHashMap<String, List<String>>();
      entry
          .getParams()
          .orElse(Map.of())
          .forEach((key, values) -> parameters.put(key, List.of(values)));
      String method = entry.generatedTarget();
      String harness = method.substring(0, method.lastIndexOf('.'));
      found.put(entry.getUsername(), new KnownBenchmark(entry.getUsername(), harness, parameters));
    }
    return List.copyOf(found.values());
  }

  /** Returns the methods of {@code Class}, or the one {@code Class.method}, in any letter case. */
  public static List<KnownBenchmark> named(String typed, List<String> otherNames) {
    var found = new ArrayList<KnownBenchmark>();
    var names = new TreeSet<>(otherNames);
    for (KnownBenchmark benchmark : matching(List.of(), List.of())) {
      names.add(benchmark.className());
      if (benchmark.className().equalsIgnoreCase(typed)
          || benchmark.shortName().equalsIgnoreCase(typed)) {
        found.add(benchmark);
      }
      if (typed.contains(".")) {
        names.add(benchmark.shortName());
      }
    }
    if (found.isEmpty()) {
      throw Suggestions.unknown("benchmark", typed, names);
    }
    return found;
  }

  /** {@code Class.method}. */
  public String shortName() {
    return name.replace(PACKAGE, "");
  }

  public String className() {
    return shortName().substring(0, shortName().lastIndexOf('.'));
  }

  /** The name of the parameter that holds its policy, if it has one. */
  public String policyParameter() {
    return Revisions.policyParameter(parameters.keySet());
  }

  /** Whether its iterations are seeds. */
  public boolean isSeeded() {
    return parameters.containsKey("firstSeed");
  }

  /** Whether its result is counts alone, which nothing else on the machine can change. */
  public boolean onlyCounts() {
    return List.of("HitRatioBenchmark", "MdadmBenchmark").contains(className());
  }

  /** Whether it replays {@link BenchmarkTraces} through a policy of the registry. */
  public boolean replaysTraces() {
    return parameters.containsKey("workload") && parameters.containsKey("format");
  }
}
