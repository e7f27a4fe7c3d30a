package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.experiment.ExperimentFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    header = "pagelab run papers/hints/experiment.yaml --quick",
    description = {
      "Run an experiment file, and write its figures and report.",
      "docs/experiments.md describes the file, and papers/ has examples."
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE.yaml", description = "The experiment.")
  private Path file = Path.of("");

  @Mixin private ExperimentOptions options;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    return options.run(venue -> List.of(ExperimentFile.read(file, options.quick, venue)), spec);
  }
}
