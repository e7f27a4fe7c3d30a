package io.pagelab.bench.spi;

import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.WorkloadRef;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where an experiment runs: on this machine's threads, or on a cluster. */
public interface Venue {
  /** Returns the traces that a name stands for; {@code folder} is the experiment file's. */
  List<WorkloadRef> traces(String name, Path folder, String format);

  /** Why JMH cannot run there, if so. Hit ratios are then counted as {@code simulate} does. */
  default Optional<String> whyNoJmh() {
    return Optional.empty();
  }

  /** Returns the outcomes of each job's cells, and tells the log of each as it ends. */
  List<List<Outcome>> sweep(String experiment, List<Job> jobs, CellLog log);

  /** What results should record of where they were counted, beyond this machine. */
  default Map<String, String> provenance() {
    return Map.of();
  }
}
