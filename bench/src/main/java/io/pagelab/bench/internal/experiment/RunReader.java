package io.pagelab.bench.internal.experiment;

import io.pagelab.analysis.spi.Node;
import io.pagelab.bench.internal.measure.KnownBenchmark;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.spi.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one run of an experiment file. */
final class RunReader {
  private static final String HIT_RATIO = "hit-ratio";
  private static final String SIMULATE = "simulate";
  private static final int QUICK_REPETITIONS = 3;
  private static final List<String> JMH_KEYS =
      List.of("params", "forks", "threads", "warmups", "iterations", "time", "rotate");
  private static final List<String> OTHER_KEYS =
      List.of(
          "benchmark",
          "workloads",
          "traces",
          "format",
          "warmup",
          "window",
          "policies",
          "sizes",
          "repetitions");

  final String id;
  final Node run;
  final long seed;
  private final Path folder;
  private final Venue venue;

  RunReader(String id, Node run, Path folder, long seed, Venue venue) {
    this.venue = venue;
    this.id = id;
    this.run = run;
    this.folder = folder;
    this.seed = seed;
  }

  static List<String> keysAnd(String... more) {
    return Stream.of(OTHER_KEYS, JMH_KEYS, List.of(more)).flatMap(List::stream).toList();
  }

  /** What --quick does where the file does not say: a few seeds. */
  static Node quickDefaults(Node run) {
    long repetitions =
        Math.min(QUICK_REPETITIONS, run.get("repetitions").whole(1, Grid.MAX_REPETITIONS));
    Node few = Node.ofText(run.position(), "repetitions", Long.toString(repetitions));
    return Node.ofMap(run.position(), "quick", List.of(few));
  }

  void addTo(List<Grid> grids, List<Measurement> measurements) {
    String benchmark = run.text("benchmark", HIT_RATIO);
    if (benchmark.equalsIgnoreCase(SIMULATE)) {
      refuse(JMH_KEYS, "benchmark: simulate does not run under JMH");
      grids.add(grid());
      return;
    }
    refuse(List.of("window"), "only benchmark: simulate has windows");
    if (benchmark.equalsIgnoreCase(HIT_RATIO)) {
      requireGrid();
    }
    String name = benchmark.equalsIgnoreCase(HIT_RATIO) ? "HitRatioBenchmark" : benchmark;
    Node place = run.find("benchmark").orElse(run);
    for (KnownBenchmark method :
        place.locate(() -> KnownBenchmark.named(name, List.of(HIT_RATIO, SIMULATE)))) {
      if (venue.whyNoJmh().isEmpty()) {
        measurements.addAll(new JmhRunReader(this, method).measurements());
      } else if (method.onlyCounts()) {
        // JMH's other settings change no count.
        refuse(List.of("params", "iterations"), "without JMH, hit-ratio takes the run's own keys");
        grids.add(grid());
      } else {
        throw place.error(
            "the run '" + id + "' is " + method.className() + ", and " + venue.whyNoJmh().get());
      }
    }
  }

  private Grid grid() {
    requireGrid();
    var counting = new Counting(count("warmup"), count("window"));
    List<WorkloadRef> workloads = workloads();
    List<PolicySpec> policies = Grid.policies(policies(List.of()), Plugins.registry());
    List<CacheSize> sizes = sizes();
    int repetitions = repetitions();
    return run.locate(() -> new Grid(id, workloads, policies, sizes, seed, repetitions, counting));
  }

  private void requireGrid() {
    if (run.items("workloads").isEmpty() && run.items("traces").isEmpty()) {
      throw run.error("the run '" + id + "' needs workloads or traces");
    }
    for (String key : List.of("policies", "sizes")) {
      if (run.items(key).isEmpty()) {
        throw run.error("the run '" + id + "' needs " + key);
      }
    }
  }

  private void refuse(List<String> keys, String reason) {
    for (String key : keys) {
      if (run.find(key).isPresent()) {
        throw run.get(key).error(key + " has no meaning here: " + reason);
      }
    }
  }

  long count(String key) {
    return run.find(key).map(node -> node.whole(0, Long.MAX_VALUE)).orElse(0L);
  }

  int repetitions() {
    return (int) run.get("repetitions").whole(1, Grid.MAX_REPETITIONS);
  }

  List<WorkloadRef> workloads() {
    String format = run.text("format", WorkloadRef.AUTO);
    run.find("format").ifPresent(node -> node.locate(() -> Catalogue.checkFormat(format)));
    var all = new ArrayList<WorkloadRef>();
    all.addAll(each("workloads", WorkloadRef.Generator::expand));
    all.addAll(each("traces", name -> venue.traces(name, folder, format)));
    return all;
  }

  /** Returns the checked policies; {@code otherNames} are contenders that a benchmark adds. */
  List<String> policies(List<String> otherNames) {
    return each(
        "policies",
        typed -> {
          List<String> specs = Grid.settings(List.of(typed), Plugins.registry());
          specs.stream()
              .filter(spec -> !otherNames.contains(spec))
              .forEach(Plugins.registry()::parse);
          return specs;
        });
  }

  List<CacheSize> sizes() {
    each("sizes", typed -> CacheSize.expand(List.of(typed)));
    return CacheSize.expand(run.texts("sizes"));
  }

  /** Expands each item under a key, leaving out repeats; an error gets that item's line. */
  private <T> List<T> each(String key, Function<String, List<T>> expansion) {
    var all = new LinkedHashSet<T>();
    for (Node item : run.items(key)) {
      String text = item.text();
      all.addAll(item.locate(() -> expansion.apply(text)));
    }
    return List.copyOf(all);
  }
}
