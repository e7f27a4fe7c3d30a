package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.Answer;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.text.Numbers;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The one answer that a {@link Diff} comes to, and the results that stand in its way. */
public record Gate(Diff diff) {

  public Answer answer() {
    if (diff.count(Delta.Kind.WORSE) > 0) {
      return Answer.REGRESSION;
    }
    return diff.changes().isEmpty() || unchecked() > 0 ? Answer.CANNOT_TELL : Answer.NO_REGRESSION;
  }

  /** A gate that could not have failed must not pass. */
  public void requireTestable() {
    if (diff.changes().isEmpty() && diff.incomparable().isEmpty()) {
      throw new InputException("the gate has nothing to check: no result is on both sides");
    }
    long untested = diff.count(Delta.Kind.UNTESTED);
    if (untested > 0 && untested == diff.changes().size()) {
      throw new InputException(
          "the gate has nothing to test with one sample; repeat the runs, or say --exact");
    }
  }

  public void requireDirection() {
    if (lacksDirection()) {
      throw new InputException(
          "the gate does not know whether more of this metric is better or worse");
    }
  }

  private boolean lacksDirection() {
    return !diff.changes().isEmpty()
        && diff.changes().stream().allMatch(change -> change.before().better() == 0);
  }

  private List<Delta> doubtful() {
    return diff.changes().stream().filter(change -> change.reach().cannotTell()).toList();
  }

  /** Results, not their metrics. */
  private long unchecked() {
    return Stream.of(
            doubtful().stream().map(Delta::row),
            diff.incomparable().stream().map(Incomparable::row),
            diff.gone().stream())
        .flatMap(rows -> rows)
        .distinct()
        .count();
  }

  /** The answer in a sentence or two; empty where no metric has a better direction. */
  String sentence() {
    if (lacksDirection()) {
      return "";
    }
    String goal = Display.PERCENT.given(diff.rules().goal());
    String open =
        unchecked() == 0
            ? ""
            : "a regression of %s is not ruled out for %d result%s.%s"
                .formatted(goal, unchecked(), unchecked() == 1 ? "" : "s", advice());
    return switch (answer()) {
      case REGRESSION -> "Regression." + (open.isEmpty() ? "" : " Besides, " + open);
      case CANNOT_TELL -> "Cannot tell: " + (open.isEmpty() ? "nothing was compared." : open);
      case NO_REGRESSION -> "No regression of " + goal + " or more.";
    };
  }

  private String advice() {
    return doubtful().stream()
        .map(Delta::reach)
        .filter(reach -> !reach.advice().isEmpty())
        .max(Comparator.comparingInt(reach -> reach.needed().orElse(Integer.MAX_VALUE)))
        .map(reach -> " The noisiest needs " + reach.advice() + " on each side.")
        .orElse("");
  }

  /** A line for each result that is gone or not comparable. */
  public List<String> unmatched() {
    return Stream.concat(
            diff.gone().stream().map(row -> "gone: " + row),
            diff.incomparable().stream().map(each -> "not comparable: " + each))
        .toList();
  }

  /** For each reason why the data cannot tell, a text with a line for each of its results. */
  public List<String> doubts() {
    var texts = new ArrayList<String>();
    Groups.by(doubtful(), change -> change.reach().doubt())
        .forEach(
            (doubt, changes) -> {
              var text = new StringBuilder("cannot tell (" + doubt + "):");
              changes.forEach(change -> text.append("\n  ").append(line(change)));
              texts.add(text.toString());
            });
    return texts;
  }

  private static String line(Delta change) {
    Reach reach = change.reach();
    String metric = change.before().name();
    String name = change.row() + (metric.equals(Measure.SCORE) ? "" : ", " + metric);
    return reach.advice().isEmpty()
        ? name
        : name + ": could show " + percent(reach.smallest()) + "; needs " + reach.advice();
  }

  static String percent(double share) {
    return Numbers.significant(100 * share, 2) + "%";
  }
}
