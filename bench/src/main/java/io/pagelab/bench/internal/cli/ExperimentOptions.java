package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.experiment.Experiment;
import io.pagelab.bench.internal.experiment.ExperimentRunner;
import io.pagelab.bench.internal.experiment.ParameterOverrides;
import io.pagelab.bench.internal.run.Invocation;
import io.pagelab.bench.spi.Venue;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  // The run reads it from the arguments, as it does --debug.
  @Option(
      names = "--verbose",
      description = "Show JMH's output, the plan for each trace, and each verdict's evidence.")
  boolean verbose;

  @Mixin ThreadsOption threads;
  @Mixin PluginOption plugins;

  /** Reads the experiments and runs all, whatever fails in one; returns the worst exit code. */
  int run(Function<Venue, List<Experiment>> reader, CommandSpec command) {
    plugins.load();
    Venue venue = threads.machine(command);
    List<Experiment> experiments = ParameterOverrides.apply(parameters, reader.apply(venue));
    // JMH's lock keeps timings apart. Counts need none, so such runs may go on side by side.
    if (experiments.stream().allMatch(Experiment::onlyCounts)) {
      System.setProperty("jmh.ignoreLock", "true");
    }
    Invocation call = Pagelab.call(command);
    int exit = 0;
    for (Experiment experiment : experiments) {
      try {
        exit = Math.max(exit, new ExperimentRunner(venue, call).run(experiment, out));
      } catch (RuntimeException e) {
        exit = Math.max(exit, Pagelab.report(e, call.err(), call.isDebug()));
      }
    }
    return exit;
  }
}
