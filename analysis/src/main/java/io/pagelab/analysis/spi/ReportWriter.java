package io.pagelab.analysis.spi;

import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.report.ReportOptions;
import io.pagelab.analysis.internal.report.ReportPlan;
import io.pagelab.analysis.internal.report.Reports;
import io.pagelab.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From result files to a folder of CSV files, figures, tables and {@code report.html}. */
public final class ReportWriter {
  private final List<Path> files;
  private final Map<String, Integer> revisions;
  private final List<Node> figureKeys = new ArrayList<>();
  private Optional<Path> experiment = Optional.empty();
  private Where where = Where.ALL;
  private List<Node> labels = List.of();
  private List<String> typed = List.of();

  /**
   * Beside a file named {@code results.json}, {@code simulated.json}, {@code experiment.yaml} and
   * {@code run.json} are read too.
   *
   * @param revisions those that this Pagelab has, by policy
   */
  public ReportWriter(List<Path> files, Map<String, Integer> revisions) {
    this.files = files;
    this.revisions = revisions;
  }

  /** Checks an experiment file's title, labels, figures, tables and claims, before it is run. */
  public static void check(Node experiment) {
    ReportPlan.parse(experiment);
  }

  /** Takes figures, tables and claims from this file; null for the one beside the results. */
  public ReportWriter experiment(@Nullable Path file) {
    experiment = Optional.ofNullable(file);
    return this;
  }

  /** Draws only the rows that meet conditions such as {@code policy=lru,arc}. */
  public ReportWriter where(List<String> conditions) {
    where = Where.parse(conditions);
    return this;
  }

  /** Sets a key of every figure by its flag, such as {@code --y-min}; with no values, nothing. */
  public ReportWriter figureFlag(String flag, List<String> values) {
    String key = flag.substring("--".length()).replace('-', '_');
    List<Node> texts = values.stream().map(text -> Node.ofText(flag, key, text)).toList();
    if (!texts.isEmpty()) {
      figureKeys.add(texts.size() == 1 ? texts.get(0) : Node.ofList(flag, key, texts));
    }
    return this;
  }

  /** Gives values, columns or metrics other words, each as {@code NAME=TEXT}. */
  public ReportWriter labels(List<String> pairs) {
    labels = pairs.stream().map(ReportWriter::parseLabel).toList();
    return this;
  }

  /** The flags that asked for all this, for the command on the page that remakes the report. */
  public ReportWriter typedAs(List<String> flags) {
    typed = flags;
    return this;
  }

  /**
   * Writes the report.
   *
   * @throws InputException if a file is bad; or, once all else is written, if a figure, table or
   *     claim of the experiment does not fit the results
   */
  public ReportSummary writeTo(Path folder) {
    return Reports.write(
        Sources.read(files, revisions),
        folder,
        new ReportOptions(experiment, where, figureKeys, labels, typed));
  }

  /** A name may be a spec, whose own equals signs each follow a colon and a key. */
  private static Node parseLabel(String flag) {
    int end = flag.indexOf('=');
    for (int from = 0; end >= 0 && flag.substring(from, end).contains(":"); ) {
      from = end + 1;
      end = flag.indexOf('=', from);
    }
    if (end <= 0) {
      throw new InputException("--label: '" + flag + "' is not of the form NAME=TEXT");
    }
    return Node.ofText("--label", flag.substring(0, end), flag.substring(end + 1));
  }
}
