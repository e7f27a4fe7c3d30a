package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Holm;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** For each swept policy: a figure of the metric against the parameters, and the best setting. */
public final class Sensitivity {
  private static final int MOST_FIGURES = 24;

  private final Sweep sweep;
  private final List<BestSetting> best = new ArrayList<>();
  private final double[] p;
  private final List<String> places;

  private Sensitivity(Dataset data, Sweep sweep) {
    this.sweep = sweep;
    String standard = Values.canonical(sweep.standard());
    List<Row> defaults =
        data.rows().stream()
            .filter(row -> row.value("policy.name").equals(sweep.policy()))
            .filter(row -> Values.canonical(row.value(Row.POLICY)).equals(standard))
            .toList();
    Map<Map<String, String>, List<Row>> defaultAt = Groups.by(defaults, Row::place);
    Groups.by(sweep.settings(), Row::place)
        .forEach(
            (place, settings) ->
                best.add(
                    BestSetting.of(
                        settings, defaultAt.getOrDefault(place, List.of()).stream().findFirst())));
    this.p = Holm.adjust(best.stream().map(BestSetting::p).toList());
    this.places = Groups.varying(sweep.settings(), Row.POLICY);
  }

  public static List<Sensitivity> of(Dataset data) {
    return Sweep.find(data.rows()).stream().map(sweep -> new Sensitivity(data, sweep)).toList();
  }

  /** Lines of text on the best settings. */
  public static List<String> allLines(List<Sensitivity> sweeps) {
    return sweeps.stream().flatMap(sweep -> sweep.lines().stream()).toList();
  }

  /** A heading, and a line for each workload and size. */
  public List<String> lines() {
    var lines = new ArrayList<String>();
    lines.add(Name.of(sweep.settings(), Labels.NONE).title(heading()) + " (" + methods() + ")");
    for (int i = 0; i < best.size(); i++) {
      BestSetting setting = best.get(i);
      String place = Labels.NONE.describe(places, setting.row().values(places));
      String against =
          "; " + sweep.standard() + " was not run, so there is no default to compare with";
      if (setting.gain().isPresent()) {
        Estimate gain = setting.gain().get();
        String test = gain.hasInterval() ? Display.p(p[i]) + ", " : "";
        against =
            ", %s%s against %s (%s%s)"
                .formatted(
                    gain.value() > 0 ? "+" : "",
                    setting.display().text(gain),
                    sweep.standard(),
                    test,
                    setting.verdict(p[i]));
      }
      lines.add(
          "  " + (place.isEmpty() ? "" : place + ": ") + setting.row().value(Row.POLICY) + against);
    }
    return lines;
  }

  private String heading() {
    return "Best " + String.join(" and ", sweep.keys()) + " of " + sweep.policy();
  }

  private String methods() {
    return String.join("; or ", best.stream().map(BestSetting::method).distinct().toList());
  }

  public void addTo(Views views, Dataset data, Labels labels) {
    Name name = Name.of(sweep.settings(), labels);
    String id = "sweep-" + sweep.policy() + "-" + String.join("-", sweep.keys());
    boolean one = sweep.keys().size() == 1;
    Node figure =
        name.spec(
            id,
            "Sensitivity of "
                + labels.policy(sweep.policy())
                + " to "
                + String.join(" and ", sweep.keys()),
            "kind",
            one ? "" : "heatmap",
            "x",
            Sweep.column(sweep.keys().get(0)),
            "series",
            one ? "" : Sweep.column(sweep.keys().get(1)));
    if (!one && best.size() > 1 && best.stream().allMatch(each -> each.gain().isPresent())) {
      // Panels share their colours, which would else show the cache size and not the setting.
      Node baseline =
          Node.ofMap("report", "minus", Views.spec(Row.POLICY, sweep.standard()).fields());
      figure = figure.overriddenBy(Node.ofMap("report", "figure", List.of(baseline)));
    }
    try {
      var pages = new Views();
      pages.addInPages(new FigureSpec(figure).draw(data, sweep.settings(), labels, true));
      pages.figures().stream().limit(MOST_FIGURES).forEach(views.figures()::add);
      if (pages.figures().size() > MOST_FIGURES) {
        views.warn("Only the first " + MOST_FIGURES + " figures of " + name.id(id) + " are drawn.");
      }
    } catch (InputException e) {
      views.warn("A figure is left out: " + e.getMessage());
    }
    views.add(table(name, id, labels));
  }

  private Table table(Name name, String id, Labels labels) {
    var headings = new ArrayList<String>();
    places.forEach(column -> headings.add(labels.column(column, sweep.settings().get(0))));
    headings.addAll(
        List.of(
            "Best setting",
            best.get(0).display().heading("Minus " + sweep.standard()),
            "p",
            "Verdict"));
    var lines = new ArrayList<List<TableCell>>();
    for (int i = 0; i < best.size(); i++) {
      BestSetting setting = best.get(i);
      Optional<Estimate> gain = setting.gain();
      List<TableCell> line = labels.startLine(places, setting.row().values(places));
      line.add(TableCell.text(setting.row().value(Row.POLICY)));
      line.add(gain.map(setting.display()::cell).orElse(TableCell.EMPTY));
      boolean tested = gain.filter(Estimate::hasInterval).isPresent();
      line.add(tested ? Display.pCell(p[i]) : TableCell.EMPTY);
      line.add(TableCell.text(setting.verdict(p[i])));
      lines.add(line);
    }
    String tests =
        best.stream().anyMatch(BestSetting::heldOut)
            ? " Differences are paired, with 95% intervals; p has Holm's correction."
            : "";
    return new Table(
        name.id(id),
        name.title(heading()),
        "Settings are " + methods() + "." + tests,
        headings,
        lines);
  }
}
