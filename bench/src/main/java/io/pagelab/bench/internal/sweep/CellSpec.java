package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.PolicyType.Need;
import java.io.Serializable;

/** One cache to simulate on a {@link TraceJob}'s trace. */
public record CellSpec(String policy, CacheSize size, long seed) implements Serializable {
  PolicySpec policySpec() {
    return Plugins.registry().parse(policy);
  }

  /**
   * Whether the cell can start before its trace is all read. A plug-in does not: if it loses state
   * as pages are added or reused, its counts would depend on which cells run beside it.
   */
  boolean canStartEarly() {
    PolicyType type = policySpec().type();
    boolean builtIn = PolicyRegistry.builtIn().types().contains(type);
    return builtIn && !size.isShare() && !type.needs(Need.FUTURE);
  }

  boolean needs(Need need) {
    return policySpec().type().needs(need);
  }
}
