package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.experiment.Experiment;
import io.pagelab.bench.internal.experiment.ExperimentRunner;
import io.pagelab.bench.internal.experiment.ParameterOverrides;
import io.pagelab.bench.internal.plugin.PluginOption;
import io.pagelab.bench.internal.sweep.SweepEngine;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags of the commands that run experiment files. */
final class ExperimentOptions {
  @Option(
      names = "--quick",
      description = "Use the experiment's quick settings: fewer seeds and cells.")
  boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write to DIR/<name of the experiment> (default: results).")
  Path out = Path.of("results");

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Set a JMH parameter in every run whose benchmark has it; can be repeated.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin ThreadsOption threads;
  @Mixin PluginOption plugins;

  /** Runs all, whatever fails in one; returns the worst exit code. */
  int run(List<Experiment> experiments, CommandSpec command) {
    // JMH's lock keeps timings apart. Counts need none, so such runs may go on side by side.
    if (experiments.stream()
        .flatMap(experiment -> experiment.measurements().stream())
        .allMatch(measurement -> measurement.cell().benchmark().onlyCounts())) {
      System.setProperty("jmh.ignoreLock", "true");
    }
    var runner =
        new ExperimentRunner(
            SweepEngine.local(threads.count()),
            Pagelab.arguments(command),
            command.commandLine().getOut(),
            command.commandLine().getErr());
    int exit = 0;
    for (Experiment experiment : ParameterOverrides.apply(parameters, experiments)) {
      try {
        exit = Math.max(exit, runner.run(experiment, out));
      } catch (RuntimeException e) {
        boolean debug = Pagelab.arguments(command).contains("--debug");
        exit = Math.max(exit, Pagelab.report(e, command.commandLine().getErr(), debug));
      }
    }
    return exit;
  }
}
