package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.claims.Verdict;
import io.pagelab.analysis.internal.figure.DrawnFigure;
import io.pagelab.analysis.internal.table.Table;
import java.util.List;
import java.util.Map;

/**
 * All that {@code report.html} shows, in its order; an empty part is left out.
 *
 * @param figures as written to the folder {@code figures} beside the page
 * @param machine names and values, shown in the map's order
 * @param command the command that remakes the report
 */
public record ReportPage(
    String title,
    String description,
    List<Verdict> verdicts,
    List<String> warnings,
    List<DrawnFigure> figures,
    List<Table> tables,
    Map<String, String> machine,
    String command) {}
