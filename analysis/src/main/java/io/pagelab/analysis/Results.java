package io.pagelab.analysis;

import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.report.ReportOptions;
import io.pagelab.analysis.internal.report.Reports;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Result files, read: JMH's JSON, CSV, text table or log, or Pagelab's JSON or CSV, plain or
 * compressed. Immutable.
 *
 * <pre>{@code
 * Results base = Results.read(Path.of("base.json"));
 * Results next = Results.read(Path.of("new.json"));
 * System.out.print(Comparison.of(base, next));
 * System.out.print(next.writeReport(Path.of("report")));
 * }</pre>
 *
 * <p>Nothing here prints. The reasons to trust a number less are the warnings of the {@link
 * Comparison} or {@link Report} that has it.
 */
public final class Results {
  final Sources sources;
  final Where where;

  private Results(Sources sources, Where where) {
    this.sources = sources;
    this.where = where;
  }

  /**
   * Reads files, or the folders that {@code pagelab run} and {@code simulate --out} write.
   *
   * @throws InputException if a file cannot be read or holds no results
   */
  public static Results read(Path... files) {
    return read(List.of(files), Map.of());
  }

  /**
   * As {@link #read(Path...)}, and warns of results that another revision of your own policies
   * made.
   *
   * @param revisions the current ones, by the policy's name in lower case
   */
  public static Results read(List<Path> files, Map<String, Integer> revisions) {
    if (files.isEmpty()) {
      throw new InputException("no result file is given");
    }
    var current = new HashMap<>(Revisions.REVISED);
    current.putAll(revisions);
    return new Results(Sources.read(files, current), Where.ALL);
  }

  /**
   * Selects results by conditions such as {@code policy=lru,arc} or {@code size=100}. Those on a
   * column replace an earlier call's. A column or value that no result has is an error once the
   * selection is used.
   */
  public Results where(String... conditions) {
    return new Results(sources, where.and(Where.parse(List.of(conditions))));
  }

  /**
   * Writes {@code report.html}, CSV files, figures and tables, as {@code pagelab report} does. A
   * selection narrows the figures and tables only. Unless the system property {@code
   * java.awt.headless} is set, this sets it to true.
   *
   * @throws InputException if the selection, or the experiment file beside the results, does not
   *     fit them
   * @throws java.io.UncheckedIOException if a file cannot be written
   */
  public Report writeReport(Path folder) {
    var options = new ReportOptions(Optional.empty(), where, List.of(), List.of(), where.flags());
    return new Report(Reports.write(sources, folder, options));
  }
}
