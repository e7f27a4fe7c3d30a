package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import java.io.Serializable;

/**
 * Which requests count.
 *
 * @param warmup the first requests, which fill the cache but are not counted
 * @param window the number of requests over which hits are also counted apart, or 0
 */
public record Counting(long warmup, long window) implements Serializable {
  public static final Counting ALL = new Counting(0, 0);

  public Counting {
    if (warmup < 0 || window < 0) {
      String name = warmup < 0 ? "warmup" : "window";
      throw new InputException(name + " is a number of requests and cannot be negative");
    }
  }

  /** Whether a replay that counted so many requests ended before its policy first learnt. */
  public boolean endsUntrained(PolicySpec policy, int capacity, long counted) {
    return policy.trainingRequests(capacity) - counted > warmup;
  }
}
