package io.pagelab.bench.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.bench.internal.cli.Call;
import io.pagelab.bench.spi.Plugins;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A policy that fails only once, as at one seed, leaves a state behind that then works. */
class FailedTrialTest {
  private static final String WORKLOAD = "loop:pages=5:requests=50";

  @TempDir Path folder;

  @BeforeEach
  void loadPlugin() throws IOException {
    System.setProperty("jmh.ignoreLock", "true");
    String source =
        Call.plugin("return queue.pollUnpinned();")
            .replace("final PageQueue queue;", "final PageQueue queue; static int made;")
            .replace(
                "{ queue = new", "{ if (made++ == 0) throw new ArithmeticException(); queue = new");
    Plugins.load(List.of(Files.writeString(folder.resolve("Mine.java"), source)));
  }

  @AfterEach
  void unload() {
    Plugins.unloadAll();
  }

  private static String measure(String policy) {
    KnownBenchmark benchmark = KnownBenchmark.named("HitRatioBenchmark", List.of()).get(0);
    var parameters = Map.of("workload", WORKLOAD, "policy", policy, "size", "4");
    return JmhRunner.run(
        new JmhCell(benchmark, parameters, null, 0, null, 1, null),
        OutputStream.nullOutputStream());
  }

  @Test
  void theNextCellCountsItsOwnPolicy() {
    assertThatThrownBy(() -> measure("mine")).hasMessageContaining("policy mine failed");

    // FIFO never hits in this loop; the optimum misses the first five and then every fourth.
    assertThat(measure("opt")).containsPattern("\"hits\" : \\{\\s*\"score\" : 34.0,");
  }

  @Test
  void jmhsOwnRunnerGivesNoResultFromAnotherTrialsState() throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("HitRatioBenchmark")
            .param("workload", WORKLOAD)
            .param("policy", "mine", "opt")
            .param("size", "4")
            .forks(0)
            .measurementIterations(1)
            .verbosity(VerboseMode.SILENT)
            .build();

    assertThat(new Runner(options).run()).isEmpty();
    assertThatThrownBy(() -> measure("opt")).hasMessageContaining("an earlier trial failed");
  }
}
