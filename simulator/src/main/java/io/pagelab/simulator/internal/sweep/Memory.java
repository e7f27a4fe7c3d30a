package io.pagelab.simulator.internal.sweep;

import io.pagelab.policies.PolicyType.Need;
import java.util.List;

/** Estimates, on the high side, of what replays take from the heap. */
public final class Memory {
  public static final String ADVICE = "give Java more with -Xmx";

  /** A page's key and its slots in the key table, while both arrays double. */
  static final long NUMBERING_BYTES_PER_PAGE = 72;

  /** The hungriest policy's state; it takes the place of the key table, which is gone by then. */
  private static final long POLICY_BYTES_PER_PAGE = 56;

  // A hint is a reference, and may be an object of its own.
  private static final int HINT_BYTES = 36;

  private static final long KEY_BYTES_PER_PAGE = 16;
  private static final double USABLE_SHARE = 0.7;
  private static final long RESERVED_BYTES = 8L << 20;
  private static final long STREAM_BUFFER_BYTES = 1 << 20;
  private static final long TRACKED_PER_RESIDENT = 3;

  private Memory() {}

  /** The bytes that a sweep may plan with. */
  public static long budget() {
    return Math.max(1, (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE) - RESERVED_BYTES);
  }

  /** What a request of a trace in memory takes, with what these cells need of it. */
  static int bytesPerRequest(List<Cell> cells) {
    return Integer.BYTES * (Cell.anyNeeds(cells, Need.FUTURE) ? 2 : 1)
        + (Cell.anyNeeds(cells, Need.HINTS) ? HINT_BYTES : 0);
  }

  /** How many caches fit beside a trace in memory. */
  static long cachesBeside(long requests, int bytesPerRequest, long pages, long budget) {
    long spare = budget - dense(requests, bytesPerRequest, pages, 0);
    return spare / Math.max(1, pages * POLICY_BYTES_PER_PAGE);
  }

  /** A trace in memory with so many caches at work on it. */
  static long dense(long requests, int bytesPerRequest, long pages, int caches) {
    long perPage = KEY_BYTES_PER_PAGE + caches * POLICY_BYTES_PER_PAGE;
    return Math.min(requests, Long.MAX_VALUE >> 8) * bytesPerRequest + pages * perPage;
  }

  /** One streamed cache. */
  static long streamed(int capacity) {
    return STREAM_BUFFER_BYTES
        + TRACKED_PER_RESIDENT * capacity * (NUMBERING_BYTES_PER_PAGE + POLICY_BYTES_PER_PAGE);
  }

  /** Says what heap would give a budget of so many bytes. */
  static String advice(long bytes) {
    long megabytes = (long) Math.ceil((bytes + RESERVED_BYTES) / USABLE_SHARE / (1 << 20));
    return "a heap of at least " + megabytes + " MB and has " + heap();
  }

  static String heap() {
    return (Runtime.getRuntime().maxMemory() >> 20) + " MB; " + ADVICE;
  }
}
