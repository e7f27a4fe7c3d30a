package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Row;

/** A base result whose counterpart measures something else, and why. */
public record Incomparable(Row row, String reason) {
  @Override
  public String toString() {
    return row + " (" + reason + ")";
  }
}
