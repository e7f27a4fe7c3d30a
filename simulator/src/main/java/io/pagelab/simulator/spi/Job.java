package io.pagelab.simulator.spi;

import java.io.Serializable;
import java.util.List;

/** The cells that replay one trace, which is read once for all of them. */
public record Job(String run, WorkloadRef workload, long seed, Counting counting, List<Cell> cells)
    implements Serializable {

  /** One cache to simulate. */
  public record Cell(String policy, CacheSize size, long seed) implements Serializable {}

  public static long cells(List<Job> jobs) {
    long cells = 0;
    for (Job job : jobs) {
      cells += job.cells.size();
    }
    return cells;
  }

  public Job withCells(List<Cell> others) {
    return new Job(run, workload, seed, counting, others);
  }
}
