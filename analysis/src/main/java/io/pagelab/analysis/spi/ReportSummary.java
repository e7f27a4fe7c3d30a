package io.pagelab.analysis.spi;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/**
 * What a written report found.
 *
 * @param bestSettings lines of text on the best setting of each swept policy
 * @param warnings sentences, which whoever shows a verdict must show too
 * @param page the HTML file
 */
public record ReportSummary(
    List<Verdict> verdicts, List<String> bestSettings, List<String> warnings, Path page) {
  /**
   * What became of one claim.
   *
   * @param outcome "reproduced", "not reproduced" or "inconclusive"
   * @param text what is claimed
   * @param evidence the numbers behind the outcome, in one long line
   */
  public record Verdict(String id, String outcome, String text, String evidence) {
    /** The outcome and the claim, in one line. */
    public String line() {
      return "%-15s %s".formatted(outcome, text.replaceAll("\\s*\\R\\s*", " "));
    }
  }

  /** Prints the findings to {@code out}, and the warnings and the page's path to {@code err}. */
  public void print(PrintWriter out, PrintWriter err) {
    print(out, err, true);
  }

  /** As {@link #print}, but with one line for each claim and none of its evidence. */
  public void printBriefly(PrintWriter out, PrintWriter err) {
    print(out, err, false);
  }

  private void print(PrintWriter out, PrintWriter err, boolean withEvidence) {
    for (Verdict verdict : verdicts) {
      out.println(verdict.line());
      if (withEvidence) {
        out.printf("%15s %s%n", "", verdict.evidence());
      }
    }
    bestSettings.forEach(out::println);
    out.flush();
    warnings.forEach(warning -> err.println("warning: " + warning));
    err.println("Report: " + page);
  }
}
