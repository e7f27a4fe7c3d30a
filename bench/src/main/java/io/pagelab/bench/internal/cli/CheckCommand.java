package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.check.PolicyChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    header = {"pagelab check --policy lru,2q:kin=0.3", "pagelab check --plugin MyPolicy.java"},
    description = {
      "Test that policies keep the contract.",
      "For one that fails, print the shortest failing sequence and exit with 1."
    },
    optionListHeading = "What to check")
final class CheckCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;
  @Mixin private PluginOption plugins;

  @Option(
      names = "--policy",
      split = ",",
      paramLabel = "SPEC",
      description = "The policies (default: those of the plug-ins, or else all).")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random sequences (default: 1).")
  private long seed = 1;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "How long to search; a round is about 45,000 steps (default: 10).")
  private int rounds = 10;

  @Override
  public Integer call() {
    var checks = new PolicyChecks(plugins.files(), seed, rounds);
    return checks.run(policies, spec.commandLine().getOut(), this::showIfDebugging) ? 0 : 1;
  }

  private void showIfDebugging(Throwable thrown) {
    if (spec.commandLine().getParseResult().hasMatchedOption("--debug")) {
      thrown.printStackTrace(spec.commandLine().getErr());
    }
  }
}
