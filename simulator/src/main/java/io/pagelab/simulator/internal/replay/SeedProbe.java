package io.pagelab.simulator.internal.replay;

import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Watchdog;

/** Finds out whether a policy is random, by seeing whether it asks its host for the seed. */
public final class SeedProbe extends PolicyHost {
  private static final int CAPACITY = 100;

  private boolean asked;

  private SeedProbe() {
    super(CAPACITY, 0);
  }

  public static boolean isSeeded(PolicySpec policy) {
    var probe = new SeedProbe();
    try {
      Watchdog.make(policy, () -> PolicyFailure.create(policy, probe));
    } catch (PolicyFailure | Watchdog.Hang e) {
      return true; // Its cells will fail, and say why.
    }
    return probe.asked;
  }

  @Override
  public long seed() {
    asked = true;
    return super.seed();
  }

  @Override
  public boolean isPinned(int page) {
    return false;
  }

  @Override
  public void forget(int page) {}

  @Override
  public long key(int page) {
    return page;
  }
}
