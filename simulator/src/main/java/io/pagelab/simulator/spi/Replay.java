package io.pagelab.simulator.spi;

import io.pagelab.policies.StateView;

/** One cache on its way through a trace, for a caller that times it or looks into it. */
public interface Replay {
  /** Serves up to so many more requests; false if none was left. */
  boolean advance(long requests);

  /** The number of the latest request, from 1. Another thread may ask. */
  long position();

  /** The latest request, in the form of {@link io.pagelab.workloads.spi.Requests}. */
  int latestRequest();

  /** The score so far. */
  Score score();

  boolean isResident(int page);

  /** Has the policy show its state; a failure names the policy and the latest request. */
  void describe(StateView view);
}
