package io.pagelab.bench.internal.check;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.ShellText;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.spi.ContractCheck;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks policies against the contract, and prints each one's verdict as it comes. */
public record PolicyChecks(List<Path> plugins, long seed, int rounds) {
  private static final int MAX_ROUNDS = 100_000;

  public PolicyChecks {
    if (rounds < 1 || rounds > MAX_ROUNDS) {
      throw new InputException("--rounds must be from 1 to " + MAX_ROUNDS + ", not " + rounds);
    }
  }

  /**
   * Returns whether all passed.
   *
   * @param specs none for the plug-ins' policies, or for all if there is no plug-in
   * @param thrown hears what a policy threw
   */
  public boolean run(List<String> specs, PrintWriter out, Consumer<Throwable> thrown) {
    Plugins.load(plugins);
    boolean allPassed = true;
    for (PolicySpec policy : chosen(specs)) {
      ContractCheck check = ContractCheck.of(policy, seed, rounds);
      out.print(check.text());
      if (check.replay() != null) {
        out.println("To see its queues: " + explainCommand(policy, check.replay()));
      }
      out.flush();
      if (check.thrown() != null) {
        thrown.accept(check.thrown());
      }
      allPassed &= check.passed();
    }
    return allPassed;
  }

  private List<PolicySpec> chosen(List<String> specs) {
    PolicyRegistry registry = Plugins.registry();
    List<PolicyType> passedOver = plugins.isEmpty() ? List.of() : PolicyRegistry.builtIn().types();
    Stream<String> chosen =
        specs.isEmpty()
            ? registry.types().stream()
                .filter(type -> !passedOver.contains(type))
                .map(PolicyType::name)
            : specs.stream().flatMap(typed -> Sweeps.expand(typed).stream());
    return chosen.map(registry::parse).toList();
  }

  /** It stops before the request that fails. */
  private String explainCommand(PolicySpec policy, ContractCheck.Replay replay) {
    var words = new ArrayList<>(List.of("pagelab", "explain"));
    plugins.forEach(file -> words.addAll(List.of("--plugin", file.toString())));
    words.addAll(List.of("--policy", policy.toString(), "--size", "" + replay.size()));
    words.addAll(
        List.of("--seed", "" + replay.seed(), "--keys", String.join(",", replay.requests())));
    words.addAll(List.of("--limit", "" + (replay.requests().size() - 1)));
    return ShellText.command(words);
  }
}
