package io.pagelab.simulator.internal.replay;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.workloads.Workload;

/** Whether a workload gives a policy what it needs. */
public final class Needs {
  private Needs() {}

  public static void check(PolicySpec policy, Workload workload) {
    if (policy.type().needs(Need.HINTS) && !workload.hasHints()) {
      throw new InputException(
          policy.type().name()
              + " needs a workload with hints, such as queries; "
              + workload.name()
              + " has none");
    }
  }
}
