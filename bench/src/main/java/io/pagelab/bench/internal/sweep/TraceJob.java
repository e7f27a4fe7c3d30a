package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Checksum;
import java.io.Serializable;
import java.util.List;

/** The cells that replay one trace, which is read once for all of them. */
public record TraceJob(
    String run, WorkloadRef workload, long seed, Counting counting, List<CellSpec> cells)
    implements Serializable {

  public TraceJob withCells(List<CellSpec> others) {
    return new TraceJob(run, workload, seed, counting, others);
  }

  /** Reads the workload through, and returns the {@link Score#input} that a cell would have now. */
  public String input(Workload opened) {
    var checksum = new Checksum();
    long requests = 0;
    try (RequestReader reader = opened.open(seed)) {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        checksum.add(batch);
        requests += batch.size();
      }
    }
    return Score.input(checksum.toString(), requests - counting.warmup());
  }
}
