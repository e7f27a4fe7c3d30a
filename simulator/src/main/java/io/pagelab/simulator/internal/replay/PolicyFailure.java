package io.pagelab.simulator.internal.replay;

import io.pagelab.core.InputException;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicySpec;
import org.jspecify.annotations.Nullable;

/** A policy threw, or broke the contract. */
final class PolicyFailure extends IllegalStateException {
  private PolicyFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static PolicyFailure illegalVictim(int victim) {
    return broke(
        victim == Policy.NONE
            ? "it named no victim although no page is pinned"
            : "its victim is not resident");
  }

  static PolicyFailure negativeExtraPages(int extra) {
    return broke("its extraPages is " + extra + ", and must not be below 0");
  }

  static PolicyFailure broke(String rule) {
    return new PolicyFailure(rule, null);
  }

  /** Names the policy and the request, counted from 1. A full heap may be another's fault. */
  static PolicyFailure at(PolicySpec spec, long request, Throwable cause) {
    if (cause instanceof OutOfMemoryError full) {
      throw full;
    }
    String what = cause instanceof PolicyFailure ? cause.getMessage() : "it threw " + cause;
    return new PolicyFailure(
        "policy " + spec + " failed at request " + request + ": " + what, cause);
  }

  /** Makes a policy; if its constructor fails, so does this, with the policy's name. */
  static Policy create(PolicySpec spec, PolicyHost host) {
    try {
      return spec.create(host);
    } catch (InputException | OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      throw new PolicyFailure("policy " + spec + " failed before request 1: it threw " + e, e);
    }
  }
}
