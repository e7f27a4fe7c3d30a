package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Revisions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines with which JMH's log announces a benchmark, by the words before their colons. */
record LogHeader(Map<String, String> lines) {
  static final Pattern LINE =
      Pattern.compile(
          "# (JMH(?= \\d)|JMH version|VM version|VM options|Measurement|Threads|Benchmark mode"
              + "|Benchmark(?=:)|Parameters):? (.*)",
          Pattern.DOTALL);
  static final String BENCHMARK = "Benchmark";

  private static final Map<String, String> MODES =
      Map.of("Throughput", "thrpt", "Average", "avgt", "Sampling", "sample", "Single", "ss");
  private static final Pattern MEASUREMENT =
      Pattern.compile("(\\d{1,7}) iterations, (.+?) each(?:, (\\d{1,18}) calls per \\w+)?");
  private static final Pattern THREADS = Pattern.compile("(\\d{1,9}) thread");
  private static final Pattern VM = Pattern.compile("JDK ([^,]+), (?:VM |([^,]+), )(.+)");
  private static final Pattern KEY = Pattern.compile("(?:^|, )([\\p{L}_$][\\p{L}\\p{N}_$]*+) = ?");

  private String line(String name) {
    return lines.getOrDefault(name, "").strip();
  }

  /** An excerpt may lack these. */
  boolean isWhole() {
    return !benchmark().isEmpty() && !mode().isEmpty();
  }

  String benchmark() {
    return line(BENCHMARK);
  }

  String mode() {
    return MODES.getOrDefault(line("Benchmark mode").split("[ ,]", 2)[0], "");
  }

  /** As in "size = 64, keys = a". */
  String parameters() {
    return line("Parameters").replaceFirst("^\\(", "").replaceFirst("\\)$", "");
  }

  /** In each fork; 0 if not known. */
  long iterations() {
    Matcher measurement = MEASUREMENT.matcher(line("Measurement"));
    return measurement.matches() ? Long.parseLong(measurement.group(1)) : 0;
  }

  /** JMH sorts the names, so one that is out of order is part of a value. */
  Map<String, String> params() {
    String text = parameters();
    var params = new LinkedHashMap<String, String>();
    String name = "";
    int from = 0;
    for (Matcher key = KEY.matcher(text); key.find(); ) {
      if (key.group(1).compareTo(name) > 0) {
        if (!name.isEmpty()) {
          params.put(name, text.substring(from, key.start()));
        }
        name = key.group(1);
        from = key.end();
      }
    }
    if (!text.isEmpty()) {
      params.put(name.isEmpty() ? "parameters" : name, text.substring(from));
    }
    return params;
  }

  JmhResult result(
      String position,
      long forks,
      Map<String, String> params,
      JmhMetric primary,
      Map<String, JmhMetric> secondary) {
    JmhUnits.requireFit(position, benchmark(), mode(), primary.unit());
    Map<String, String> environment = environment();
    var revisions = new HashMap<String, Integer>();
    List<String> options = null;
    if (lines.containsKey("VM options")) {
      String all = line("VM options").replaceFirst("^<none>| \\*\\*\\* WARNING.*", "");
      List<String> each = all.isEmpty() ? List.of() : Arrays.asList(all.split(" (?=-)", -1));
      options = JmhJson.options(each, position, revisions);
      environment.put("JVM options", String.join(" ", options));
    }
    Matcher measurement = MEASUREMENT.matcher(line("Measurement"));
    boolean known = measurement.matches();
    long batch =
        !known ? 0 : measurement.group(3) == null ? 1 : Long.parseLong(measurement.group(3));
    Matcher threads = THREADS.matcher(line("Threads"));
    return new JmhResult(
            benchmark(),
            mode(),
            threads.lookingAt() ? Long.parseLong(threads.group(1)) : 0,
            forks,
            new JmhSettings(iterations(), known ? measurement.group(2) : "", batch, 0, options),
            params,
            null,
            environment,
            primary,
            secondary)
        .orRevision(spec -> revisions.get(Revisions.policyName(spec)));
  }

  private Map<String, String> environment() {
    var environment = new LinkedHashMap<String, String>();
    String version = (line("JMH version") + line("JMH")).split(" ", 2)[0];
    if (!version.isEmpty()) {
      environment.put("JMH", version);
    }
    Matcher vm = VM.matcher(line("VM version"));
    if (vm.matches()) {
      environment.put("JDK", vm.group(1));
      if (vm.group(2) != null) {
        environment.put("VM", vm.group(2));
      }
      environment.put("VM version", vm.group(3));
    }
    return environment;
  }
}
