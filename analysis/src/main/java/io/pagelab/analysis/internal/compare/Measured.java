package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Forks;
import io.pagelab.analysis.internal.stats.Samples;

/** One metric of one result, on one side of a comparison. */
record Measured(Row row, Measure measure) {
  /** JMH's default, taken where an error is over calls and says nothing of iterations. */
  private static final int USUAL_ITERATIONS = 5;

  Samples samples() {
    return measure.samples();
  }

  double mean() {
    return samples().mean();
  }

  boolean isSummary() {
    return samples().basis() == Samples.Basis.SUMMARY;
  }

  private boolean isErrorOverCalls() {
    return row.value("mode").equals("sample") || measure.count() != samples().raw().length;
  }

  /** The forks whose spread can be seen or bounded; 1 where there are none. */
  int forkCount() {
    return isSummary() && !isErrorOverCalls()
        ? (int) Math.max(1, Math.min(measure.count(), row.forks()))
        : samples().forkCount();
  }

  /** Whether more forks would not show either, as in a table. */
  boolean hidesForks() {
    return isSummary() && forkCount() == 1 && row.forks() != 1;
  }

  Forks forks() {
    return isSummary()
        ? Forks.ofSummary(
            samples(), isErrorOverCalls() ? USUAL_ITERATIONS : measure.count(), forkCount())
        : Forks.of(samples());
  }

  /** Whether one JVM can differ from the next in this: hit ratios and seeded counts do not. */
  boolean dependsOnJvm() {
    boolean seededCount = !samples().seeds().isEmpty() && measure.unit().isEmpty();
    return row.isTimed() && !measure.unit().equals(Measure.SHARE) && !seededCount;
  }

  /** Why this side shows no spread between forks. */
  String lack() {
    if (samples().raw().length == 1) {
      return "one value";
    }
    long forks = row.forks();
    return forks == 0 ? "no fork" : hidesForks() ? "no raw data" : "one fork";
  }
}
