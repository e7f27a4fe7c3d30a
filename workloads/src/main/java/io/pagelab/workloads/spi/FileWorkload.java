package io.pagelab.workloads.spi;

import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;

/** What {@code Workloads.file} returns: a workload that tells in its notes what it has read. */
public interface FileWorkload extends Workload {
  /** Follows the file's name in a note that casts doubt on the numbers. */
  String WARNING = "warning: ";

  /** Opens a pass for a caller that numbers the pages anyway, and so saves counting them twice. */
  RequestReader openUncounted();

  /** Gives the notes on the pass that {@link #openUncounted} began, which has ended. */
  void describeWith(long pages);
}
