package io.pagelab.simulator.spi;

import io.pagelab.workloads.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Follows a sweep, and may spare it cells. Any thread may call it; what it throws ends the sweep. A
 * cell is given by its place in its job.
 */
public interface SweepListener {
  /** Offers what an earlier run counted. It is taken only if the requests are still the same. */
  default @Nullable Score earlierScore(Job job, int cell, Workload workload) {
    return null;
  }

  /** Hears what a user should know of the job's trace. */
  default void onNote(Job job, String note) {}

  /** Hears how the job will run. */
  default void onPlan(Job job, String plan) {}

  /** Hears once of each cell; {@code cause} is what was thrown, if anything was. */
  default void onEnd(Job job, int cell, Outcome outcome, @Nullable Throwable cause) {}
}
