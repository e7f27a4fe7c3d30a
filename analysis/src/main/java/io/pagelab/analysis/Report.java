package io.pagelab.analysis;

import io.pagelab.analysis.spi.ReportSummary;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A written report, and what it found. */
public final class Report {
  private final ReportSummary summary;

  Report(ReportSummary summary) {
    this.summary = summary;
  }

  /** Returns the path of {@code report.html}, which needs no other file. */
  public Path page() {
    return summary.page();
  }

  /**
   * Returns "reproduced", "not reproduced" or "inconclusive" by the id of each of the experiment's
   * claims, in their order.
   */
  public Map<String, String> verdicts() {
    var outcomes = new LinkedHashMap<String, String>();
    summary.verdicts().forEach(verdict -> outcomes.put(verdict.id(), verdict.outcome()));
    return Collections.unmodifiableMap(outcomes);
  }

  /** Returns the reasons to trust the report less, which its page has too. */
  public List<String> warnings() {
    return List.copyOf(summary.warnings());
  }

  /** Returns what {@code pagelab report} prints: the findings, the warnings and the page's path. */
  @Override
  public String toString() {
    var text = new StringWriter();
    var lines = new PrintWriter(text);
    summary.print(lines, lines);
    return text.toString();
  }
}
