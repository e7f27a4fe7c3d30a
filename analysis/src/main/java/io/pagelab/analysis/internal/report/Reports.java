package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.claims.Claim;
import io.pagelab.analysis.internal.claims.Outcome;
import io.pagelab.analysis.internal.claims.Verdict;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.figure.FigureWriter;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.views.AutomaticViews;
import io.pagelab.analysis.internal.views.Labels;
import io.pagelab.analysis.internal.views.Look;
import io.pagelab.analysis.internal.views.Sensitivity;
import io.pagelab.analysis.internal.views.Views;
import io.pagelab.analysis.spi.Node;
import io.pagelab.analysis.spi.ReportSummary;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.ShellText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** From result files to a folder of CSV files, figures, tables and {@code report.html}. */
public final class Reports {
  private final Sources sources;
  private final Dataset data;
  private final Traces traces;
  private final ReportOptions options;
  private final Views views = new Views();
  private final List<String> faults = new ArrayList<>();

  private Reports(Sources sources, ReportOptions options) {
    this.sources = sources;
    this.data = sources.data();
    this.traces = new Traces(data, sources.checksums());
    this.options = options;
  }

  /**
   * Writes the report.
   *
   * @throws InputException once all else is written, if a figure, table or claim of the experiment
   *     does not fit the results
   */
  public static ReportSummary write(Sources sources, Path folder, ReportOptions options) {
    List<Path> results = sources.given();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; the report needs a folder");
    }
    for (String name : List.of("summary.csv", "metrics.csv", "claims.csv", "evidence.csv")) {
      Path own = folder.resolve(name).toAbsolutePath().normalize();
      if (results.stream().anyMatch(file -> own.equals(file.toAbsolutePath().normalize()))) {
        throw new InputException(
            "the report would replace its input " + own + "; give another --out");
      }
    }
    return new Reports(sources, options).writeTo(folder, command(results, folder, options));
  }

  private ReportSummary writeTo(Path folder, String command) {
    Look look = options.look();
    ReportPlan plan = plan();
    Node relabelled = Node.ofMap("--label", "labels", options.labels());
    Labels labels = plan.labels().with(relabelled).shortening(data.rows());
    List<Verdict> verdicts = plan.claims().stream().map(this::judge).toList();
    chooseViews(plan, labels);
    List<Sensitivity> sweeps = options.choosesContent() ? List.of() : Sensitivity.of(data);
    sweeps.forEach(sweep -> sweep.addTo(views, data, labels));

    var viewFiles = new ViewFiles(folder);
    AtomicFiles.writeText(folder.resolve("summary.csv"), CsvFiles.summary(data.rows()));
    AtomicFiles.writeText(folder.resolve("metrics.csv"), CsvFiles.metrics(data.rows()));
    AtomicFiles.writeText(folder.resolve("claims.csv"), CsvFiles.claims(verdicts));
    AtomicFiles.writeText(folder.resolve("evidence.csv"), CsvFiles.evidence(verdicts));

    FigureWriter.Result drawn =
        viewFiles.replaceWith(views.tables(), views.figures().stream().map(look::apply).toList());

    var warnings = new ArrayList<>(faults);
    if (sources.runs().stream().anyMatch(RunRecord::quick)) {
      warnings.add("This was a quick run, with fewer samples or points than the experiment has.");
    }
    warnings.addAll(sources.warnings());
    warnings.addAll(traces.warnings());
    warnings.addAll(views.warnings());
    warnings.addAll(drawn.warnings());
    List<Table> tables =
        Stream.concat(views.tables().stream(), Listings.of(data.rows()).stream()).toList();
    Path page = folder.resolve("report.html");
    HtmlWriter.write(
        new ReportPage(
            plan.title().isEmpty() ? title() : plan.title(),
            plan.description(),
            verdicts,
            warnings,
            drawn.figures(),
            tables,
            sources.provenance(),
            command),
        page);
    if (!faults.isEmpty()) {
      String more = faults.size() == 1 ? "" : " (and " + (faults.size() - 1) + " more)";
      throw new InputException(faults.get(0) + more + "\nThe rest is written: " + page);
    }
    return new ReportSummary(
        verdicts.stream().map(Reports::brief).toList(),
        Sensitivity.allLines(sweeps),
        warnings,
        page);
  }

  private static ReportSummary.Verdict brief(Verdict v) {
    return new ReportSummary.Verdict(v.id(), v.outcome().toString(), v.text(), v.summary());
  }

  private ReportPlan plan() {
    List<Path> found = sources.experiments();
    Optional<Path> file = options.experiment();
    long folders =
        data.files().stream()
            .map(each -> each.path().toAbsolutePath().normalize().getParent())
            .distinct()
            .count();
    if (file.isEmpty() && !found.isEmpty() && folders > 1) {
      views.warn(
          "The results are from several folders, so no experiment file is used; name one with --experiment.");
      return ReportPlan.NONE;
    }
    return file.or(() -> found.stream().findFirst())
        .map(path -> ReportPlan.parse(YamlFile.read(path)))
        .orElse(ReportPlan.NONE);
  }

  private Verdict judge(Claim claim) {
    try {
      return claim.judge(data, traces);
    } catch (InputException e) {
      String fault = String.valueOf(e.getMessage());
      fault(fault);
      String evidence = "not judged: " + fault;
      return new Verdict(
          claim.id(), claim.text(), Outcome.INCONCLUSIVE, "", evidence, evidence, List.of());
    }
  }

  private void chooseViews(ReportPlan plan, Labels labels) {
    boolean ownFigures = !options.choosesContent() && !plan.figures().isEmpty();
    boolean ownTables = !options.choosesContent() && !plan.tables().isEmpty();
    if (ownFigures) {
      plan.figures().forEach(spec -> attempt(() -> views.figures().add(spec.draw(data, labels))));
    }
    if (ownTables) {
      plan.tables().forEach(spec -> attempt(() -> views.add(spec.fill(data, labels))));
    }
    if (!ownFigures || !ownTables) {
      Views automatic = AutomaticViews.of(data, traces, options.where(), labels, options.content());
      if (!ownFigures) {
        views.figures().addAll(automatic.figures());
        views.warnings().addAll(automatic.warnings());
      }
      if (!ownTables) {
        views.tables().addAll(automatic.tables());
      }
    }
  }

  private void attempt(Runnable view) {
    try {
      view.run();
    } catch (InputException e) {
      fault(String.valueOf(e.getMessage()));
    }
  }

  /** Where replays failed, a missing row is the run's fault and not the experiment file's. */
  private void fault(String message) {
    (data.failures().isEmpty() ? faults : views.warnings()).add(message);
  }

  private String title() {
    return "Results of "
        + String.join(
            ", ",
            data.files().stream()
                .map(file -> String.valueOf(file.path().getFileName()))
                .distinct()
                .toList());
  }

  /** A folder that holds its own results gets a command that works wherever it is moved. */
  private static String command(List<Path> results, Path folder, ReportOptions options) {
    Path home = folder.toAbsolutePath().normalize();
    List<Path> absolute = results.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    boolean inside =
        options.experiment().isEmpty()
            && absolute.stream().allMatch(file -> home.equals(file.getParent()));
    var words = new ArrayList<>(List.of("pagelab", "report"));
    results.forEach(file -> words.add(String.valueOf(inside ? file.getFileName() : file)));
    words.addAll(List.of("--out", inside ? "." : folder.toString()));
    words.addAll(options.flags());
    return ShellText.command(words);
  }
}
