package io.pagelab.bench.internal.experiment;

import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.Job;
import java.nio.file.Path;
import java.util.List;

/**
 * A checked experiment file.
 *
 * @param text the file's content, which goes into the results' folder
 * @param folder where its relative paths start
 * @param grids its runs without JMH
 * @param measurements its runs under JMH, cell by cell
 */
public record Experiment(
    String name,
    String text,
    Path folder,
    long seed,
    boolean quick,
    List<Grid> grids,
    List<Measurement> measurements) {

  public List<Job> jobs() {
    return grids.stream().flatMap(grid -> grid.jobs().stream()).toList();
  }

  /** Whether it takes no timings, which anything else on the machine could disturb. */
  public boolean onlyCounts() {
    return measurements.stream().allMatch(one -> one.cell().benchmark().onlyCounts());
  }
}
