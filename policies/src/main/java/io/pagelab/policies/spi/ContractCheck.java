package io.pagelab.policies.spi;

import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.internal.contract.ContractChecker;
import io.pagelab.policies.internal.contract.Failure;
import io.pagelab.policies.internal.contract.Scenario;
import io.pagelab.policies.internal.contract.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What running a policy against the contract showed.
 *
 * @param text whole lines for its author; for a failure, the shortest sequence that was found
 * @param thrown what the policy threw, if that is how it failed
 * @param replay that sequence, if the simulator can play it: plain reads and writes, on one thread
 */
public record ContractCheck(
    boolean passed, String text, @Nullable Throwable thrown, @Nullable Replay replay) {
  /** Requests of which the last fails; each is a key, with {@code :w} after it for a write. */
  public record Replay(int size, long seed, List<String> requests) {}

  /** Checks a policy; a round is about 45,000 steps. The same seed gives the same result. */
  public static ContractCheck of(PolicySpec policy, long seed, int rounds) {
    ContractChecker.Verdict verdict = ContractChecker.check(policy, seed, rounds);
    Failure failure = verdict.failure();
    String text = policy + " " + verdict.report();
    return failure == null
        ? new ContractCheck(true, text, null, null)
        : new ContractCheck(false, text, failure.thrown(), replayOf(failure.scenario(), policy));
  }

  private static @Nullable Replay replayOf(Scenario scenario, PolicySpec policy) {
    List<Step> steps = scenario.steps();
    if (steps.size() < 2
        || scenario.racing()
        || policy.type().needs(PolicyType.Need.HINTS)
        || !steps.stream().allMatch(Step::isRequest)) {
      return null;
    }
    List<String> requests =
        steps.stream()
            .map(step -> step.key() + (step.kind() == Step.Kind.WRITE ? ":w" : ""))
            .toList();
    return new Replay(scenario.capacity(), scenario.seed(), requests);
  }
}
