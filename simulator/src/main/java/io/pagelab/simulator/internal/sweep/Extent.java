package io.pagelab.simulator.internal.sweep;

/**
 * What a {@link Survey} found out about a trace.
 *
 * @param requests exact if it is held, else as many as are known
 * @param pages the distinct ones, likewise
 * @param pagesCounted whether {@code pages} is exact
 * @param repeatable whether it can be read more than once
 */
record Extent(Fit fit, long requests, long pages, boolean pagesCounted, boolean repeatable) {
  enum Fit {
    /** It is in memory, numbered. */
    HELD,
    /** Holding it would have gained nothing. */
    NOT_WORTH_HOLDING,
    TOO_LARGE
  }
}
