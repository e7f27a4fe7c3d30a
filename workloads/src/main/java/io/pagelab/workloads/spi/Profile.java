package io.pagelab.workloads.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a workload tells.
 *
 * @param sequential the requests for the numbered page after that of the request before
 * @param exact null if only the sample was followed
 */
public record Profile(
    long requests, long writes, long sequential, SampledCurve sampled, @Nullable Exact exact) {
  /**
   * The part that takes memory for every distinct page.
   *
   * @param visits an even random sample of the requests, in order
   */
  public record Exact(MissCurve curve, Popularity popularity, List<Visit> visits) {}

  /** A request, by its position from 0, and its page, numbered in order of first use. */
  public record Visit(long request, int page) {}
}
