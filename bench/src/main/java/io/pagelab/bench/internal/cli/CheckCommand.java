package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.plugin.PluginOption;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.ShellText;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.internal.contract.ContractChecker;
import io.pagelab.policies.internal.contract.Failure;
import io.pagelab.policies.internal.contract.Scenario;
import io.pagelab.policies.internal.contract.Step;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final int MAX_ROUNDS = 100_000;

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
    if (rounds < 1 || rounds > MAX_ROUNDS) {
      throw new InputException("--rounds must be from 1 to " + MAX_ROUNDS + ", not " + rounds);
    }
    plugins.load();
    boolean allPassed = true;
    for (PolicySpec policy : chosen()) {
      allPassed &= check(policy);
    }
    return allPassed ? 0 : 1;
  }

  private List<PolicySpec> chosen() {
    PolicyRegistry registry = Plugins.registry();
    List<PolicyType> passedOver =
        plugins.files().isEmpty() ? List.of() : PolicyRegistry.builtIn().types();
    Stream<String> specs =
        policies.isEmpty()
            ? registry.types().stream()
                .filter(type -> !passedOver.contains(type))
                .map(PolicyType::name)
            : policies.stream().flatMap(typed -> Sweeps.expand(typed).stream());
    return specs.map(registry::parse).toList();
  }

  private boolean check(PolicySpec policy) {
    PrintWriter out = spec.commandLine().getOut();
    ContractChecker.Verdict verdict = ContractChecker.check(policy, seed, rounds);
    Failure failure = verdict.failure();
    if (failure == null) {
      out.println(
          policy
              + " passed "
              + verdict.scenarios()
              + " sequences, "
              + verdict.steps()
              + " steps in all");
      if (verdict.warning() != null) {
        out.println("  warning: " + verdict.warning());
      }
      return true;
    }
    out.print(policy + " FAILED: " + failure.report());
    if (failure.thrown() != null) {
      showOrigin(failure.thrown(), out);
    }
    suggestExplain(policy, failure.scenario(), out);
    out.flush();
    return false;
  }

  private void showOrigin(Throwable thrown, PrintWriter out) {
    Stream.of(thrown.getStackTrace())
        .filter(
            frame ->
                frame.getModuleName() == null && !frame.getClassName().startsWith("io.pagelab."))
        .findFirst()
        .ifPresent(frame -> out.println("Thrown in " + frame));
    if (spec.commandLine().getParseResult().hasMatchedOption("--debug")) {
      thrown.printStackTrace(spec.commandLine().getErr());
    }
  }

  /** The simulator can replay what leads up to the fault, if that is only reads and writes. */
  private void suggestExplain(PolicySpec policy, Scenario scenario, PrintWriter out) {
    List<Step> steps = scenario.steps();
    if (steps.size() < 2
        || scenario.racing()
        || policy.type().needs(PolicyType.Need.HINTS)
        || !steps.stream().allMatch(Step::isRequest)) {
      return;
    }
    var command = new StringBuilder("pagelab explain");
    for (Path file : plugins.files()) {
      command.append(" --plugin ").append(ShellText.word(file.toString()));
    }
    command.append(" --policy ").append(ShellText.word(policy.toString()));
    command
        .append(" --size ")
        .append(scenario.capacity())
        .append(" --seed ")
        .append(scenario.seed());
    String keys =
        steps.stream()
            .map(step -> step.key() + (step.kind() == Step.Kind.WRITE ? ":w" : ""))
            .collect(Collectors.joining(","));
    out.println(
        "To see its queues: " + command + " --keys " + keys + " --limit " + (steps.size() - 1));
  }
}
