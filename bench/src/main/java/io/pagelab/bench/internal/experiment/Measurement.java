package io.pagelab.bench.internal.experiment;

import io.pagelab.bench.internal.measure.JmhCell;
import io.pagelab.simulator.spi.WorkloadRef;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a JMH run.
 *
 * @param workload what it reads, if the run names workloads or traces
 * @param firstSeed the seed of its first iteration
 * @param seeds how many seeds it uses
 */
public record Measurement(
    String run, JmhCell cell, @Nullable WorkloadRef workload, long firstSeed, int seeds) {

  String parameter(String name) {
    return cell.parameters().getOrDefault(name, "-");
  }
}
