package io.pagelab.analysis.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One replay: a workload, a policy, a size and a seed.
 *
 * @param run the id of the experiment's run, or "-" outside one
 * @param policy the spec as typed
 * @param revision of the policy; null if it is not known
 * @param size in pages
 * @param sizeSpec the size as typed, such as {@code 10%}
 * @param checksum of the trace
 * @param peakPages the most pages held at once; null where a file does not say
 * @param untrained whether the replay ended before its policy first learnt from it
 */
public record Cell(
    String run,
    String workload,
    String policy,
    @Nullable Integer revision,
    long size,
    String sizeSpec,
    long seed,
    String checksum,
    long requests,
    long hits,
    long misses,
    long writeBacks,
    @Nullable Long peakPages,
    boolean untrained,
    @Nullable Windows windows) {

  /** The name of {@link #untrained} in files and among JMH's counters, where it is 0 or 1. */
  public static final String UNTRAINED = "untrained";

  /** Whether the cache held more pages than its size. */
  public boolean grew() {
    return peakPages != null && peakPages > size;
  }

  /** This cell as a file without peaks has it. */
  public Cell withoutPeak() {
    return with(revision, null);
  }

  /** This cell with the revision that its file implies, unless it names one. */
  public Cell orRevision(@Nullable Integer implied) {
    return revision == null ? with(implied, peakPages) : this;
  }

  private Cell with(@Nullable Integer otherRevision, @Nullable Long otherPeak) {
    return new Cell(
        run,
        workload,
        policy,
        otherRevision,
        size,
        sizeSpec,
        seed,
        checksum,
        requests,
        hits,
        misses,
        writeBacks,
        otherPeak,
        untrained,
        windows);
  }

  /** Hits in each window of so many requests; the last window may be shorter. */
  public record Windows(long requests, List<Long> hits) {}
}
