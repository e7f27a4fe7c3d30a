package io.pagelab.simulator.internal.replay;

/** What the copies of {@link PolicyLoop} have in common. */
interface ReplayLoop {
  void replay(SimulatedCache cache, int[] requests, int from, int to);
}
