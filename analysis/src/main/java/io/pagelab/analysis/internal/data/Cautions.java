package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Stability;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Reasons to trust a result less. */
public final class Cautions {
  private static final int MOST_NAMED = 3;

  private record Caution(String word, String advice, Predicate<Row> applies) {}

  private static final List<Caution> ALL =
      List.of(
          new Caution(
              "not forked",
              "ran without a fork, so earlier benchmarks shaped their JVM, and their intervals are"
                  + " over iterations, which are not independent; use -f 3 or more",
              row -> row.isTimed() && row.forks() == 0),
          new Caution(
              "no raw data",
              "have no raw data, only JMH's score and error. The spread between forks and any drift"
                  + " cannot be seen, so their intervals are likely too narrow; use JMH's log, or"
                  + " -rf json with raw data",
              row -> row.jmh().filter(result -> !result.primary().hasRawData()).isPresent()),
          new Caution(
              "incomplete",
              "have fewer iterations than were asked for, so they failed or were stopped",
              Cautions::isIncomplete),
          new Caution(
              "rounded",
              "were printed with too few digits, which may be off by more than 1%; use -rf json, or"
                  + " another unit of time with -tu",
              row -> row.isTimed() && row.score().isCoarse()),
          new Caution(
              "one fork",
              "have one fork: iterations of one JVM are not independent, so the intervals of their"
                  + " times are likely too narrow; use -f 3 or more",
              row ->
                  row.isTimed()
                      && row.forks() > 0
                      && (hasIterations(row) ? row.score().samples().forkCount() : row.forks())
                          == 1),
          new Caution(
              "drift",
              "drift from iteration to iteration; warm up for longer",
              row -> hasIterations(row) && Stability.drifts(row.score().samples())),
          new Caution(
              "forks disagree",
              "have forks that disagree; use more forks or a quieter machine",
              row -> row.isTimed() && Stability.forksDisagree(row.score().samples())),
          new Caution(
              "over size",
              "held more pages than their size, so their hit ratios are those of a larger cache;"
                  + " see the metric peak_pages",
              Cautions::grew),
          new Caution(
              Cell.UNTRAINED,
              "ended before their policy first learnt anything; see its parameters",
              Cautions::isUntrained),
          new Caution(
              "not a number",
              "have values that are infinite or not a number",
              row -> !row.main().samples().isFinite()));

  private Cautions() {}

  private static boolean hasIterations(Row row) {
    return row.isTimed() && row.jmh().orElseThrow().primary().hasRawData();
  }

  private static boolean isIncomplete(Row row) {
    return row.jmh()
        .filter(result -> result.primary().hasRawData())
        .filter(
            result ->
                row.score().samples().raw().length
                    < Math.max(1, result.forks()) * result.settings().iterations())
        .isPresent();
  }

  /** Whether any replay or iteration held more than its size. */
  private static boolean grew(Row row) {
    Measure peak = row.measures().get(Measure.PEAK_PAGES);
    if (peak == null || !row.cells().isEmpty()) {
      return row.cells().stream().anyMatch(Cell::grew);
    }
    Measure pages = row.measures().get(Measure.PAGES);
    if (pages != null) {
      return peak.samples().with(pages.samples(), (held, size) -> held - size).stream()
          .anyMatch(over -> exceeds(over, 0));
    }
    // A live database counts no pages, and takes its size as a plain number of them.
    String size = row.value(Row.SIZE).strip();
    return size.matches("[0-9]+") && exceeds(peak.samples(), Double.parseDouble(size));
  }

  private static boolean isUntrained(Row row) {
    Measure counter = row.measures().get(Cell.UNTRAINED);
    return row.cells().stream().anyMatch(Cell::untrained)
        || (counter != null && exceeds(counter.samples(), 0));
  }

  private static boolean exceeds(Samples samples, double bound) {
    return Arrays.stream(samples.raw()).anyMatch(value -> value > bound);
  }

  /** A word or two for each caution that applies to the row. */
  public static String words(Row row) {
    return String.join(
        ", ", ALL.stream().filter(c -> c.applies().test(row)).map(Caution::word).toList());
  }

  /** A sentence for each caution that applies to some row, for revisions and for failed replays. */
  public static List<String> sentences(Dataset data) {
    var sentences = new ArrayList<>(data.revisions().warnings());
    data.files().forEach(file -> sentences.addAll(file.warnings()));
    Groups.by(data.failures(), Failure::policy)
        .forEach(
            (policy, failures) ->
                sentences.add(
                    "%s failed in %s of its replays, which are left out: %s"
                        .formatted(policy, failures.size(), failures.get(0).message())));
    for (Caution caution : ALL) {
      List<Row> rows = data.rows().stream().filter(caution.applies()).toList();
      if (!rows.isEmpty()) {
        List<String> named = rows.stream().limit(MOST_NAMED).map(Row::toString).toList();
        String which =
            rows.size() == data.rows().size()
                ? ""
                : " (" + String.join("; ", named) + (rows.size() > MOST_NAMED ? "; ...)" : ")");
        sentences.add(
            "%s of %s results %s%s."
                .formatted(rows.size(), data.rows().size(), caution.advice(), which));
      }
    }
    return sentences;
  }
}
