package io.pagelab.analysis;

import io.pagelab.analysis.internal.compare.Diff;
import io.pagelab.analysis.internal.compare.DiffText;
import io.pagelab.analysis.internal.compare.Gate;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.core.InputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What changed between two sets of results, as {@code pagelab compare} judges it. Immutable. */
public final class Comparison {
  private final Diff diff;
  private final Gate gate;

  private Comparison(Diff diff) {
    this.diff = diff;
    this.gate = new Gate(diff);
  }

  /**
   * Compares the time, hit ratio and allocation of each result, where both sides have them. To
   * compare two policies in one file, pass two selections of one {@link Results}.
   *
   * @throws InputException if a selection does not fit its results, or units do not convert
   */
  public static Comparison of(Results base, Results next) {
    return builder(base, next).build();
  }

  /** Starts a comparison with a metric or threshold of your own. */
  public static Builder builder(Results base, Results next) {
    return new Builder(base, next);
  }

  /** Returns the verdicts, in the base's order. Results that are gone are among the warnings. */
  public List<Change> changes() {
    return diff.changes().stream().map(Change::new).toList();
  }

  /**
   * Returns whether anything is shown to be slower or worse, as {@code --fail-on-regression} asks.
   * False is no proof of the opposite; for that, see {@link #answer}.
   *
   * @throws InputException if that could not have been shown: no result is on both sides, each has
   *     one sample, or the metric has no better direction
   */
  public boolean hasRegression() {
    gate.requireDirection();
    gate.requireTestable();
    return gate.answer() == Answer.REGRESSION;
  }

  /**
   * Returns the answer that tells doubt from no regression, as {@code --strict} does.
   *
   * @throws InputException if the metric has no better direction
   */
  public Answer answer() {
    gate.requireDirection();
    return gate.answer();
  }

  /** Returns the reasons to trust the comparison less, and the results that it had to leave out. */
  public List<String> warnings() {
    return Stream.concat(diff.warnings().stream(), gate.unmatched().stream()).toList();
  }

  /** Returns each reason why the data cannot rule out a regression, with a line for each result. */
  public List<String> doubts() {
    return List.copyOf(gate.doubts());
  }

  /** Returns the table for a terminal, without the warnings. */
  public String table() {
    return new DiffText(diff).plain();
  }

  /** Returns the table and the warnings for a pull request. */
  public String markdown() {
    return new DiffText(diff).markdown();
  }

  /** Returns a row for each change, with its means, interval and p-value, but no warnings. */
  public String csv() {
    return new DiffText(diff).csv();
  }

  /** Returns what {@code pagelab compare} prints: the table, then the warnings. */
  @Override
  public String toString() {
    return warnings().stream()
        .map(warning -> "warning: " + warning + "\n")
        .collect(Collectors.joining("", table(), ""));
  }

  /** The settings of a comparison. */
  public static final class Builder {
    private final Results base;
    private final Results next;
    private String metric = "";
    private double threshold;
    private boolean exact;

    private Builder(Results base, Results next) {
      this.base = base;
      this.next = next;
    }

    /**
     * Compares this metric alone, such as {@code score} or {@code misses}; "" for the usual ones.
     */
    public Builder metric(String name) {
      metric = name;
      return this;
    }

    /** Ignores changes up to this share, such as 0.05 for 5%. The default is 0. */
    public Builder threshold(double share) {
      if (!(share >= 0 && Double.isFinite(share))) {
        throw new InputException("a threshold is a share of 0 or more, such as 0.05, not " + share);
      }
      threshold = share;
      return this;
    }

    /** Says that nothing is random, as with a trace file, so that one sample decides. */
    public Builder exact(boolean nothingIsRandom) {
      exact = nothingIsRandom;
      return this;
    }

    /** Compares, and throws as {@link Comparison#of} does. */
    public Comparison build() {
      var rules = new Diff.Rules(Metric.named(metric), threshold, exact);
      return new Comparison(Diff.of(base.sources, base.where, next.sources, next.where, rules));
    }
  }
}
