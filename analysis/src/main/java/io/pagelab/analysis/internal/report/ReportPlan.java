package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.claims.Claim;
import io.pagelab.analysis.internal.views.FigureSpec;
import io.pagelab.analysis.internal.views.Labels;
import io.pagelab.analysis.internal.views.TableSpec;
import io.pagelab.analysis.spi.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What an experiment file asks of its report. Parsing checks all that needs no results. */
public record ReportPlan(
    String title,
    String description,
    Labels labels,
    List<FigureSpec> figures,
    List<TableSpec> tables,
    List<Claim> claims) {
  /** The top-level keys that {@link #parse} reads. */
  public static final List<String> KEYS =
      List.of("title", "description", "labels", "figures", "tables", "claims");

  static final ReportPlan NONE =
      new ReportPlan("", "", Labels.NONE, List.of(), List.of(), List.of());

  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,79}");

  /** Reads the {@link #KEYS} of an experiment file's top level, and leaves its other keys. */
  public static ReportPlan parse(Node experiment) {
    experiment
        .find("version")
        .filter(version -> version.number() != 1)
        .ifPresent(
            version -> {
              throw version.error("this Pagelab reads version 1, not version " + version.text());
            });
    List<Claim> claims = experiment.items("claims").stream().map(Claim::new).toList();
    var plan =
        new ReportPlan(
            experiment.text("title", experiment.text("name", "")),
            experiment.text("description", "").strip(),
            experiment.find("labels").map(Labels.NONE::with).orElse(Labels.NONE),
            experiment.items("figures").stream().map(FigureSpec::new).toList(),
            experiment.items("tables").stream().map(table -> new TableSpec(table, claims)).toList(),
            claims);
    List.of("figures", "tables", "claims").forEach(key -> checkIds(experiment.items(key)));
    return plan;
  }

  private static void checkIds(List<Node> entries) {
    var earlier = new HashMap<String, Node>();
    for (Node entry : entries) {
      Node id = entry.get("id");
      if (!ID.matcher(id.text()).matches()) {
        throw id.error(
            "an id is up to 80 letters, digits, '.', '-' and '_', not '" + id.text() + "'");
      }
      Node first = earlier.putIfAbsent(id.text().toLowerCase(Locale.ROOT), id);
      if (first != null) {
        throw id.error("the id '" + id.text() + "' is taken at " + first.position());
      }
    }
  }
}
