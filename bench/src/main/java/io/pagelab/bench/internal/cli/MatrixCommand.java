package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.experiment.Papers;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "matrix",
    header = "pagelab matrix --quick",
    description = {
      "Measure every policy's hit ratio and cost under JMH.",
      "This is what pagelab does with no arguments; without --quick it takes about five"
          + " minutes on two cores."
    })
final class MatrixCommand implements Callable<Integer> {
  @Mixin private ExperimentOptions options;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    if (!options.quick) {
      spec.commandLine()
          .getErr()
          .println(
              "Running the default JMH matrix, about five minutes; --help shows the commands.");
    }
    return options.run(venue -> List.of(Papers.defaultMatrix(options.quick, venue)), spec);
  }
}
