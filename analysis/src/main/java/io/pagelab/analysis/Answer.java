package io.pagelab.analysis;

/** What a whole {@link Comparison} comes to. */
public enum Answer {
  /** Something is slower or worse. This outweighs any doubt about the rest. */
  REGRESSION,

  /** The data do not rule out a regression of the threshold's size, or of 10% if that is 0. */
  CANNOT_TELL,

  /** The data rule out such a regression in every result of the base. */
  NO_REGRESSION
}
