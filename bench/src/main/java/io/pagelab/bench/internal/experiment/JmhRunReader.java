package io.pagelab.bench.internal.experiment;

import io.pagelab.analysis.spi.Node;
import io.pagelab.bench.internal.measure.JmhCell;
import io.pagelab.bench.internal.measure.KnownBenchmark;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.spi.Catalogue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spreads a run over one JMH benchmark method: a measurement for each combination of values. */
final class JmhRunReader {
  private static final int MAX_MEASUREMENTS = 100_000;
  private static final int MAX_COUNT = 100_000;

  private final RunReader reader;
  private final Node run;
  private final KnownBenchmark benchmark;
  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Map<String, WorkloadRef> workloads = new LinkedHashMap<>();

  JmhRunReader(RunReader reader, KnownBenchmark benchmark) {
    this.reader = reader;
    this.run = reader.run;
    this.benchmark = benchmark;
  }

  List<Measurement> measurements() {
    readValues();
    if (benchmark.isSeeded() && run.find("iterations").isPresent()) {
      throw run.get("iterations").error("here an iteration is a seed; set repetitions instead");
    }
    var threads = new ArrayList<@Nullable Integer>();
    run.items("threads").forEach(count -> threads.add((int) count.whole(1, MAX_COUNT)));
    if (threads.isEmpty()) {
      threads.add(null);
    }
    var measurements = new ArrayList<Measurement>();
    for (Map<String, String> parameters : combinations()) {
      for (Integer count : threads) {
        measurements.add(measurement(parameters, count));
      }
    }
    Node rotate = run.find("rotate").filter(Node::flag).orElse(null);
    if (rotate == null) {
      return measurements;
    }
    if (!benchmark.isSeeded() || !values.containsKey("policy")) {
      throw rotate.error(benchmark.className() + " has no policies and seeds to rotate");
    }
    if (measurements.stream().mapToLong(Measurement::seeds).sum() > MAX_MEASUREMENTS) {
      throw rotate.error("a JMH run has at most " + MAX_MEASUREMENTS + " cells, here one a seed");
    }
    return Rotation.of(measurements);
  }

  // The workload varies slowest, so that unforked cells can share its traces.
  private void readValues() {
    for (WorkloadRef workload : reader.workloads()) {
      if (workload.file() != null && Catalogue.namesGenerator(workload.name())) {
        throw run.get("traces")
            .error("'" + workload.name() + "' also names a generator; write ./" + workload.name());
      }
      workloads.put(workload.name(), workload);
    }
    set(
        run.find("traces").isPresent() ? "traces" : "workloads",
        "workload",
        List.copyOf(workloads.keySet()));
    set(
        "policies",
        "policy",
        reader.policies(benchmark.parameters().getOrDefault("policy", List.of())));
    set("sizes", "size", reader.sizes().stream().map(CacheSize::text).toList());
    set("format", "format", run.texts("format"));
    set(
        "warmup",
        "warmup",
        run.find("warmup").isEmpty() ? List.of() : List.of(Long.toString(reader.count("warmup"))));
    if (benchmark.parameters().containsKey("run")) {
      values.put("run", List.of(reader.id));
    }
    if (benchmark.isSeeded()) {
      values.put("firstSeed", List.of(Long.toString(reader.seed)));
    }
    run.find("params").ifPresent(params -> params.fields().forEach(this::setParameter));
    benchmark.parameters().forEach(values::putIfAbsent);
  }

  private void set(String key, String parameter, List<String> given) {
    if (given.isEmpty()) {
      return;
    }
    if (!benchmark.parameters().containsKey(parameter)) {
      throw run.get(key).error(benchmark.className() + " takes no " + key);
    }
    values.put(parameter, given);
  }

  private void setParameter(Node node) {
    for (String parameter : benchmark.parameters().keySet()) {
      if (parameter.equalsIgnoreCase(node.name())) {
        // These decide which requests are read, and so what is checksummed.
        if (benchmark.replaysTraces() && List.of("workload", "format").contains(parameter)) {
          throw node.error("set " + parameter + " with the run's own workloads, traces or format");
        }
        if (node.texts().isEmpty()
            || values.putIfAbsent(parameter, node.texts().stream().distinct().toList()) != null) {
          throw node.error(node.name() + " needs a value, and only one place that sets it");
        }
        return;
      }
    }
    String mend = Suggestions.mend(node.name(), benchmark.parameters().keySet());
    throw node.error(benchmark.className() + " has no parameter '" + node.name() + "'; " + mend);
  }

  private List<Map<String, String>> combinations() {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> parameter : values.entrySet()) {
      if ((long) combinations.size() * parameter.getValue().size() > MAX_MEASUREMENTS) {
        throw run.error(
            "a JMH run has at most " + MAX_MEASUREMENTS + " cells; use benchmark: simulate");
      }
      var wider = new ArrayList<Map<String, String>>();
      for (Map<String, String> combination : combinations) {
        for (String value : parameter.getValue()) {
          var next = new HashMap<>(combination);
          next.put(parameter.getKey(), value);
          wider.add(next);
        }
      }
      combinations = wider;
    }
    return combinations;
  }

  private Measurement measurement(Map<String, String> parameters, @Nullable Integer threads) {
    WorkloadRef workload = workloads.get(parameters.get("workload"));
    int seeds = benchmark.isSeeded() ? reader.repetitions() : 1;
    Integer forks = number("forks", 0);
    if (benchmark.onlyCounts()) {
      // A fork for each cell would take a hundred times as long, and count the same.
      forks = forks == null ? Integer.valueOf(0) : forks;
      String policy = parameters.get("policy");
      if (workload != null && policy != null && seeds > 1) {
        seeds = Grid.seedsFor(seeds, workload, Plugins.registry().parse(policy));
      }
    }
    Integer iterations = benchmark.isSeeded() ? Integer.valueOf(seeds) : number("iterations", 1);
    var cell =
        new JmhCell(
            benchmark, parameters, threads, forks, number("warmups", 0), iterations, time());
    return new Measurement(
        reader.id, cell, workload, benchmark.isSeeded() ? reader.seed : 1, seeds);
  }

  private @Nullable Integer number(String key, int min) {
    return run.find(key).map(node -> (int) node.whole(min, MAX_COUNT)).orElse(null);
  }

  private @Nullable String time() {
    Node time = run.find("time").orElse(null);
    if (time != null && !time.text().matches("[1-9][0-9]{0,8} ?(ms|s|m)")) {
      throw time.error("time must be a whole number with ms, s or m, not '" + time.text() + "'");
    }
    return time == null ? null : time.text();
  }
}
