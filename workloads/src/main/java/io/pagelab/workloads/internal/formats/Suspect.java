package io.pagelab.workloads.internal.formats;

/**
 * A column that is not read, and could belong to a page's identity, or repeat or widen a request.
 *
 * @param excuse why it does none of that in the first rows; every row must bear this out
 * @param value the one that a constant column has
 * @param bits of a place within a page
 */
record Suspect(int column, Role role, Excuse excuse, String value, int bits) {
  enum Excuse {
    CONSTANT,

    /** It never falls, as a clock or a row's number. */
    RISES,

    /** Each key has one value in it, so joining it would change nothing. */
    FOLLOWS_KEY,

    /** It is a place within the page, alone or after the page's number. */
    WITHIN_PAGE,

    /** It is a size from a sector to a page. Any other is only warned of. */
    ONE_PAGE
  }
}
