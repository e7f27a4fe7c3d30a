package io.pagelab.simulator.internal.replay;

import io.pagelab.policies.Policy;
import io.pagelab.workloads.spi.Requests;

/**
 * The hot loop. {@link ReplayLoops} loads a copy of this class for each policy, so it must stay
 * free of lambdas and nested classes, which would be shared.
 */
final class PolicyLoop implements ReplayLoop {
  @Override
  public void replay(SimulatedCache cache, int[] requests, int from, int to) {
    Policy policy = cache.policy;
    long[] resident = cache.resident;
    for (int i = from; i < to; i++) {
      cache.cursor = i;
      int request = requests[i];
      if (!Requests.isWrite(request) && (resident[request >>> 6] & (1L << request)) != 0) {
        policy.onHit(request);
      } else {
        serve(cache, request);
      }
    }
  }

  /**
   * Serves any request. Keep it one method of over 325 bytes, HotSpot's limit for inlining:
   * inlined, it takes the registers from the loop of hits, which then runs up to half as fast.
   */
  private static void serve(SimulatedCache cache, int request) {
    Policy policy = cache.policy;
    int page = Requests.page(request);
    if ((cache.resident[page >>> 6] & (1L << page)) != 0) {
      policy.onHit(page);
    } else {
      cache.misses++;
      policy.onMiss(page);
      // Not a plain while: the JIT drops a loop that it never saw repeat.
      if (cache.residentCount - cache.capacity() >= extraPages(policy) || policy.needsRoom()) {
        do {
          int victim = policy.evict();
          if (victim < 0
              || victim >= cache.pages
              || (cache.resident[victim >>> 6] & (1L << victim)) == 0) {
            throw PolicyFailure.illegalVictim(victim);
          }
          cache.resident[victim >>> 6] &= ~(1L << victim);
          cache.residentCount--;
          if (cache.dirtyCount != 0 && (cache.dirty[victim >>> 6] & (1L << victim)) != 0) {
            cache.dirty[victim >>> 6] &= ~(1L << victim);
            cache.dirtyCount--;
            cache.writeBacks++;
          }
        } while (cache.residentCount - cache.capacity() >= extraPages(policy)
            || policy.needsRoom());
      } else if (cache.residentCount == cache.peakPages) {
        // Only a miss without a victim can raise the peak, so a full cache pays nothing for it.
        cache.peakPages++;
      }
      policy.onAdmit(page);
      cache.resident[page >>> 6] |= 1L << page;
      cache.residentCount++;
      if (cache.forgotten != null) {
        cache.forgotten.cancel(page);
      }
    }
    if (Requests.isWrite(request) && (cache.dirty[page >>> 6] & (1L << page)) == 0) {
      cache.dirty[page >>> 6] |= 1L << page;
      cache.dirtyCount++;
      policy.onDirty(page);
    }
  }

  /** For a policy that never grows, the JIT folds this to 0. */
  private static int extraPages(Policy policy) {
    int extra = policy.extraPages();
    if (extra < 0) {
      throw PolicyFailure.negativeExtraPages(extra);
    }
    return extra;
  }
}
