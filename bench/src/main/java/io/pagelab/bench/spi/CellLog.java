package io.pagelab.bench.spi;

import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.SweepListener;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A run's journal and progress. A local sweep takes it as its listener. A venue that opens traces
 * on other machines calls the two methods declared here in place of their namesakes.
 */
public interface CellLog extends SweepListener {
  /**
   * A journalled score, which holds if the requests are still the same.
   *
   * @param isOfThisBuild if so, equal bytes, or an equal generator, give equal requests
   * @param digest of the trace's bytes then, or ""
   */
  record Offer(Score score, boolean isOfThisBuild, String digest) implements Serializable {}

  @Nullable Offer earlierScore(Job job, int cell);

  /** {@code digest} is of the trace's bytes, or "" for a generator. */
  void onEnd(Job job, int cell, Outcome outcome, @Nullable Throwable cause, String digest);
}
