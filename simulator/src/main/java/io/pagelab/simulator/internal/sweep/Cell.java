package io.pagelab.simulator.internal.sweep;

import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Watchdog;
import java.util.List;

/**
 * A job's cell, with its policy looked up.
 *
 * @param index its place in the job
 */
record Cell(int index, PolicySpec policy, CacheSize size, long seed) {
  boolean needs(Need need) {
    return policy.type().needs(need);
  }

  boolean isPlugIn() {
    return Watchdog.isPlugIn(policy.type());
  }

  /**
   * Whether it can start before its trace is all read. A plug-in does not: if it loses state as
   * pages are added or reused, its counts would depend on which cells run beside it.
   */
  boolean canStartEarly() {
    return !size.isShare() && !needs(Need.FUTURE) && !isPlugIn();
  }

  static boolean anyNeeds(List<Cell> cells, Need need) {
    for (Cell cell : cells) {
      if (cell.needs(need)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return policy + " at " + size.text();
  }
}
