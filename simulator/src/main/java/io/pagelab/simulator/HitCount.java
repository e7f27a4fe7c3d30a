package io.pagelab.simulator;

import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Score;
import java.util.Objects;

/** What one policy at one size counted on one workload, after the warm-up. */
public final class HitCount {
  private final String workload;
  private final Job.Cell cell;
  private final Score score;

  HitCount(Job job, Job.Cell cell, Score score) {
    this.workload = job.workload().name();
    this.cell = cell;
    this.score = score;
  }

  /** Returns the generator's spec or the trace's path. */
  public String workload() {
    return workload;
  }

  /** Returns the policy's spec. */
  public String policy() {
    return cell.policy();
  }

  /** Returns the cache's size in pages, however it was given. */
  public long pages() {
    return score.capacity();
  }

  public long seed() {
    return cell.seed();
  }

  public long requests() {
    return score.requests();
  }

  public long hits() {
    return score.hits();
  }

  public long misses() {
    return score.misses();
  }

  /** Returns the hits' share of the requests, from 0 to 1. */
  public double hitRatio() {
    return (double) hits() / requests();
  }

  /** Returns the evictions of dirty pages; the end flushes nothing. */
  public long writeBacks() {
    return score.writeBacks();
  }

  /** Returns the most pages held at once, which is above {@link #pages} if the policy grows. */
  public long peakPages() {
    return Objects.requireNonNull(score.peakPages());
  }

  @Override
  public String toString() {
    return "%s, %s, %s pages, seed %s: %s hits of %s requests"
        .formatted(workload, policy(), pages(), seed(), hits(), requests());
  }
}
