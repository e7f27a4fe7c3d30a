package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.table.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The one answer that a {@link Comparison} comes to, and the results that stand in its way. */
public record Gate(Comparison comparison) {
  /** A regression outweighs any doubt. */
  public enum Answer {
    REGRESSION,
    CANNOT_TELL,
    NO_REGRESSION
  }

  public Answer answer() {
    if (comparison.count(Change.Kind.WORSE) > 0) {
      return Answer.REGRESSION;
    }
    return comparison.changes().isEmpty() || unchecked() > 0
        ? Answer.CANNOT_TELL
        : Answer.NO_REGRESSION;
  }

  private List<Change> doubtful() {
    return comparison.changes().stream().filter(change -> change.reach().cannotTell()).toList();
  }

  /** Results, not their metrics. */
  private long unchecked() {
    return Stream.of(
            doubtful().stream().map(Change::row),
            comparison.incomparable().stream().map(Incomparable::row),
            comparison.gone().stream())
        .flatMap(rows -> rows)
        .distinct()
        .count();
  }

  /** The answer in a sentence or two; empty where no metric has a better direction. */
  String sentence() {
    List<Change> changes = comparison.changes();
    if (!changes.isEmpty() && changes.stream().allMatch(change -> change.before().better() == 0)) {
      return "";
    }
    String goal = Display.PERCENT.given(comparison.rules().goal());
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
        .map(Change::reach)
        .filter(reach -> !reach.advice().isEmpty())
        .max(Comparator.comparingInt(reach -> reach.needed().orElse(Integer.MAX_VALUE)))
        .map(reach -> " The noisiest needs " + reach.advice() + " on each side.")
        .orElse("");
  }

  /** A line for each result that is gone or not comparable. */
  public List<String> unmatched() {
    return Stream.concat(
            comparison.gone().stream().map(row -> "gone: " + row),
            comparison.incomparable().stream().map(each -> "not comparable: " + each))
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

  private static String line(Change change) {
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
