package io.pagelab.analysis;

import io.pagelab.analysis.internal.compare.Delta;

/** One metric of one result that is on both sides of a {@link Comparison}. */
public final class Change {
  private final Delta delta;

  Change(Delta delta) {
    this.delta = delta;
  }

  /** Returns the base's benchmark and parameters, as in {@code Parser.dates mode=avgt size=64}. */
  public String result() {
    return delta.row().toString();
  }

  /** Returns {@code score} for a time or throughput, {@code hit_ratio}, or a secondary metric. */
  public String metric() {
    return delta.before().name();
  }

  /**
   * Returns the new mean over the base's. Only the verdict says whether that is more than noise.
   */
  public double ratio() {
    return delta.shift().ratio();
  }

  /** Returns the table's words, such as "slower", "better" or "no evidence; cannot tell". */
  public String verdict() {
    return delta.verdictWithDoubt();
  }

  /** Returns whether this is shown to be slower or worse, by more than the threshold. */
  public boolean isRegression() {
    return delta.kind() == Delta.Kind.WORSE;
  }

  @Override
  public String toString() {
    return result() + ", " + metric() + ": " + verdict();
  }
}
