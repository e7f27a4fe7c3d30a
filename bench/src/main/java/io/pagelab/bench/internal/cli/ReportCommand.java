package io.pagelab.bench.internal.cli;

import io.pagelab.analysis.spi.ReportWriter;
import io.pagelab.bench.spi.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code report} command. Its flags for figures are the keys of an experiment's figure. */
@Command(
    name = "report",
    header = {
      "pagelab report jmh-result.json --out report",
      "pagelab report results.json --x size --series policy --preset column"
    },
    description = {
      "Make figures, tables and a report from result files.",
      "Without flags, it draws what suits the results, or what their experiment asks for."
    },
    optionListHeading = "What to draw")
final class ReportCommand implements Callable<Integer> {
  private static final List<String> FIGURE_FLAGS =
      List.of(
          "--kind --metric --unit --x --series --facet --over --log --x-label --y-label --y-min --y-max --preset"
              .split(" "));

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "JMH's JSON, CSV, text or log, or Pagelab's results, plain or compressed; or an"
              + " experiment's folder.")
  List<Path> files = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: results).")
  Path out = Path.of("results");

  @Option(
      names = "--experiment",
      paramLabel = "YAML",
      description =
          "Take the figures, tables and claims from this file (default: experiment.yaml"
              + " beside results.json).")
  @Nullable Path experiment;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=A,B",
      description = "Draw only these rows; can be repeated.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "curves, bars, heatmap, box, percentiles, timeline or pareto.")
  @Nullable String kind;

  @Option(
      names = "--metric",
      split = ",",
      paramLabel = "NAME",
      description = "score, hit_ratio, a secondary metric, or one over another, as in A/B.")
  List<String> metrics = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Convert the metric to this unit, such as us/op.")
  @Nullable String unit;

  @Option(names = "--x", paramLabel = "COLUMN", description = "The column along the x axis.")
  @Nullable String x;

  @Option(
      names = "--series",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns that tell curves or bars apart.")
  List<String> series = new ArrayList<>();

  @Option(
      names = "--facet",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns whose values each get a panel.")
  List<String> facets = new ArrayList<>();

  @Option(
      names = "--over",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns whose rows make up a box (default: workload).")
  List<String> over = new ArrayList<>();

  @Option(
      names = "--log",
      split = ",",
      paramLabel = "AXIS",
      description = "The logarithmic axes: x, y, both or none.")
  List<String> log = new ArrayList<>();

  @Option(names = "--x-label", paramLabel = "TEXT", description = "The x axis's label.")
  @Nullable String xLabel;

  @Option(names = "--y-label", paramLabel = "TEXT", description = "The y axis's label.")
  @Nullable String yLabel;

  @Option(names = "--y-min", paramLabel = "N", description = "The y axis's lower end.")
  @Nullable String yMin;

  @Option(names = "--y-max", paramLabel = "N", description = "The y axis's upper end.")
  @Nullable String yMax;

  @Option(
      names = "--label",
      paramLabel = "NAME=TEXT",
      description = "The words to show for a value, column or metric; can be repeated.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--preset",
      paramLabel = "SIZE",
      description = "The size: column or wide for a paper, or slide.")
  @Nullable String preset;

  @Override
  public Integer call() {
    var report =
        new ReportWriter(files, Plugins.revisions())
            .experiment(experiment)
            .where(where)
            .labels(labels)
            .typedAs(typedFlags());
    for (String flag : FIGURE_FLAGS) {
      report.figureFlag(flag, spec.findOption(flag).stringValues());
    }
    report.writeTo(out).print(spec.commandLine().getOut(), spec.commandLine().getErr());
    return 0;
  }

  private List<String> typedFlags() {
    var flags = new ArrayList<String>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      if (!List.of("--out", "--debug").contains(option.longestName())) {
        option
            .originalStringValues()
            .forEach(value -> flags.addAll(List.of(option.longestName(), value)));
      }
    }
    return flags;
  }
}
