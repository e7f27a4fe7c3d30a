package io.pagelab.bench.internal.cli;

import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.report.ReportOptions;
import io.pagelab.analysis.internal.report.Reports;
import io.pagelab.analysis.internal.yaml.Node;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    description = "Statistics, figures, tables and report.html from any result of JMH or Pagelab.")
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "JMH's JSON, CSV, text or log, or Pagelab's results, plain or compressed; or an experiment's folder.")
  List<Path> files = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: results).")
  Path out = Path.of("results");

  @Option(
      names = "--experiment",
      paramLabel = "YAML",
      description = "Figures, tables and claims (default: experiment.yaml beside results.json).")
  @Nullable Path experiment;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE,...",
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
      description = "score, hit_ratio, a secondary metric, or A/B.")
  List<String> metrics = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Convert to this unit, such as us/op.")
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
      description = "The columns that make panels.")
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
      description = "Logarithmic axes: x, y, both or none.")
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

  @Option(names = "--preset", paramLabel = "SIZE", description = "column, wide or slide.")
  @Nullable String preset;

  @Override
  public Integer call() {
    var options =
        new ReportOptions(
            Optional.ofNullable(experiment),
            Where.parse(where),
            asKeys("kind", "metric", "unit", "x", "series", "facet", "over"),
            asKeys("log", "x_label", "y_label", "y_min", "y_max", "preset"),
            Node.ofMap("--label", "labels", labels.stream().map(ReportCommand::label).toList()),
            typedFlags());
    Reports.write(files, out, options, Plugins.revisions())
        .print(spec.commandLine().getOut(), spec.commandLine().getErr());
    return 0;
  }

  private Node asKeys(String... keys) {
    var fields = new ArrayList<Node>();
    for (String key : keys) {
      String flag = "--" + key.replace('_', '-');
      List<Node> values =
          spec.findOption(flag).stringValues().stream()
              .map(text -> Node.ofText(flag, key, text))
              .toList();
      if (!values.isEmpty()) {
        fields.add(values.size() == 1 ? values.get(0) : Node.ofList(flag, key, values));
      }
    }
    return Node.ofMap("report", "flags", fields);
  }

  /** A name may be a spec, whose own equals signs each follow a colon and a key. */
  private static Node label(String flag) {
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
