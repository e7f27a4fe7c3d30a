package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.claims.Finding;
import io.pagelab.analysis.internal.claims.Verdict;
import io.pagelab.analysis.internal.data.Cautions;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.results.JmhResult;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.text.CsvNumbers;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.spi.CsvText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The text of a report's CSV files. */
final class CsvFiles {
  private static final List<String> STATISTICS =
      List.of("metric", "unit", "mean", "ci_low", "ci_high", "samples", "interval");
  private static final List<String> EXTRAS = List.of("jmh_score", "jmh_error", "warnings");

  private static final List<String> AS_IN_JMH = List.of("aggregation", "jmh_score", "jmh_error");

  private CsvFiles() {}

  /** One line for each result, with its main metric. */
  static String summary(List<Row> rows) {
    List<String> columns = Groups.identityColumns(rows);
    var csv = new StringBuilder(header(columns, EXTRAS, List.of()));
    for (Row row : rows) {
      List<String> fields = fields(row, columns, row.headline());
      Optional<JmhResult> timed = row.jmh().filter(result -> row.isTimed());
      fields.add(timed.map(result -> CsvNumbers.orEmpty(result.primary().score())).orElse(""));
      fields.add(timed.map(result -> CsvNumbers.orEmpty(result.primary().error())).orElse(""));
      fields.add(Cautions.words(row));
      fields.add(row.revision().field());
      csv.append(CsvText.row(fields));
    }
    return csv.toString();
  }

  /** One line for each metric of each result. */
  static String metrics(List<Row> rows) {
    List<String> columns = Groups.identityColumns(rows);
    var csv = new StringBuilder(header(columns, List.of(), AS_IN_JMH));
    for (Row row : rows) {
      for (Measure measure : shown(row).toList()) {
        List<String> fields = fields(row, columns, measure);
        fields.add(row.revision().field());
        fields.add(measure.reported().aggregation().words());
        fields.add(CsvNumbers.orEmpty(measure.reported().score()));
        fields.add(CsvNumbers.orEmpty(measure.reported().error()));
        csv.append(CsvText.row(fields));
      }
    }
    return csv.toString();
  }

  /** All of a row's metrics but a score that times nothing. */
  static Stream<Measure> shown(Row row) {
    return row.measures().values().stream()
        .filter(
            each -> row.isTimed() || each.equals(row.main()) || !each.name().equals(Measure.SCORE));
  }

  private static String header(List<String> columns, List<String> extras, List<String> last) {
    var header = new ArrayList<String>();
    for (String column : columns) {
      boolean taken =
          STATISTICS.contains(column)
              || EXTRAS.contains(column)
              || last.contains(column)
              || column.equals(Revisions.COLUMN);
      header.add(taken ? "param." + column : column);
    }
    header.addAll(STATISTICS);
    header.addAll(extras);
    header.add(Revisions.COLUMN);
    header.addAll(last);
    return CsvText.row(header);
  }

  private static List<String> fields(Row row, List<String> columns, Measure measure) {
    Estimate estimate = measure.term().estimate();
    var fields = new ArrayList<>(row.values(columns));
    fields.addAll(
        List.of(
            measure.name(),
            measure.unit(),
            CsvNumbers.of(estimate.value()),
            CsvNumbers.orEmpty(estimate.low()),
            CsvNumbers.orEmpty(estimate.high()),
            measure.count() == 0 ? "" : Long.toString(measure.count()),
            interval(estimate)));
    return fields;
  }

  static String interval(Estimate estimate) {
    return switch (estimate.kind()) {
      case INTERVAL -> "95% over " + estimate.basis();
      case EXACT -> "no interval: the same in all " + estimate.basis();
      case UNKNOWN -> "no interval";
    };
  }

  static String claims(List<Verdict> verdicts) {
    var csv = new StringBuilder(CsvText.row("claim", "verdict", "text", "rule", "evidence"));
    verdicts.forEach(
        v -> csv.append(CsvText.row(v.id(), v.outcome(), v.text(), v.rule(), v.evidence())));
    return csv.toString();
  }

  /** One line for each point of each claim, in the units of the evidence. */
  static String evidence(List<Verdict> verdicts) {
    var csv =
        new StringBuilder(
            CsvText.row(
                "claim", "point", "outcome", "value", "ci_low", "ci_high", "unit", "p", "samples"));
    for (Verdict verdict : verdicts) {
      for (Finding finding : verdict.findings()) {
        Estimate estimate = finding.estimate();
        double factor = finding.display().factor();
        csv.append(
            CsvText.row(
                verdict.id(),
                finding.point(),
                finding.outcome().ofPoint(),
                CsvNumbers.of(estimate.value() * factor),
                CsvNumbers.orEmpty(estimate.low() * factor),
                CsvNumbers.orEmpty(estimate.high() * factor),
                finding.display().unit(),
                CsvNumbers.orEmpty(finding.p()),
                estimate.basis()));
      }
    }
    return csv.toString();
  }
}
