package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.CellLog;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What one Spark task does: some or all of a job's cells, on a trace that it reads once.
 *
 * @param jobIndex the job's place in the sweep
 * @param cellIndices the places in that job of the cells of {@code part}
 * @param offers the journal's scores for those cells
 */
record Task(int jobIndex, List<Integer> cellIndices, Job part, Map<Job.Cell, CellLog.Offer> offers)
    implements Serializable {

  /**
   * What an executor sends back.
   *
   * @param digest of the trace that it read; "" if it read none
   * @param outcomes in the order of the task's cells
   * @param notes what the user should be told
   */
  record Answer(String digest, List<Outcome> outcomes, List<String> notes)
      implements Serializable {}
}
