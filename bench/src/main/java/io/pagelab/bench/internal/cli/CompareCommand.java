package io.pagelab.bench.internal.cli;

import io.pagelab.analysis.Comparison;
import io.pagelab.analysis.Results;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code compare} command. */
@Command(
    name = "compare",
    header = {
      "pagelab compare before.json after.json",
      "pagelab compare before.json after.json --threshold 5%% --fail-on-regression",
      "pagelab compare results.json --base policy=lru --new policy=arc"
    },
    description = "Show what changed between two results, and whether it is real.",
    optionListHeading = "What to compare",
    customSynopsis = {
      "pagelab compare BASE NEW [FLAGS]",
      "pagelab compare FILE --base COLUMN=VALUE --new COLUMN=VALUE [FLAGS]"
    })
final class CompareCommand implements Callable<Integer> {
  private static final int CANNOT_TELL = 3;

  enum Output {
    TABLE,
    MARKDOWN,
    CSV
  }

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..2",
      paramLabel = "FILE",
      description = "The result files BASE and NEW; or one file, with --base and --new.")
  List<Path> files = List.of();

  @Option(
      names = "--base",
      paramLabel = "COLUMN=VALUE",
      description = "The rows to compare with, such as policy=lru; can be repeated.")
  String[] base = {};

  @Option(
      names = "--new",
      paramLabel = "COLUMN=VALUE",
      description = "The rows to judge, such as policy=arc.")
  String[] next = {};

  @Option(
      names = "--where",
      paramLabel = "COLUMN=A,B",
      description = "Compare only these rows, on both sides.")
  String[] where = {};

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "What to compare (default: time, hit ratio and allocation, where they exist).")
  String metric = "";

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      description = "Ignore changes up to this size, such as 5%% (default: 0).")
  String threshold = "0";

  @Option(
      names = "--exact",
      description = "Let one sample decide, where nothing is random, as with a trace file.")
  boolean exact;

  @Option(
      names = "--output",
      paramLabel = "table|markdown|csv",
      description = "What to print (default: table).")
  Output output = Output.TABLE;

  @Option(
      names = "--fail-on-regression",
      description = "Exit with 1 if anything is slower or worse.")
  boolean failOnRegression;

  @Option(
      names = "--strict",
      description =
          "Do the same, and exit with 3 if the data cannot rule out a regression of the"
              + " threshold's size (10%% if it is 0).")
  boolean strict;

  @Override
  public Integer call() {
    if (files.size() == 1 && (base.length == 0 || next.length == 0)) {
      throw new InputException(
          "give two files, or one with --base COLUMN=VALUE and --new COLUMN=VALUE");
    }
    double share = parseThreshold();
    Results before = read(files.get(0));
    Results after = files.size() == 1 ? before : read(files.get(1));
    Comparison comparison =
        Comparison.builder(before.where(base), after.where(next))
            .metric(metric)
            .threshold(share)
            .exact(exact)
            .build();
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        switch (output) {
          case TABLE -> comparison.table();
          case MARKDOWN -> comparison.markdown();
          case CSV -> comparison.csv();
        });
    out.flush();
    warn(comparison.warnings());
    if (!failOnRegression && !strict) {
      return 0;
    }
    warn(comparison.doubts());
    if (!strict) {
      return comparison.hasRegression() ? 1 : 0;
    }
    return switch (comparison.answer()) {
      case REGRESSION -> 1;
      case CANNOT_TELL -> CANNOT_TELL;
      case NO_REGRESSION -> 0;
    };
  }

  private Results read(Path file) {
    return Results.read(List.of(file), Plugins.revisions()).where(where);
  }

  private void warn(List<String> warnings) {
    warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
  }

  private double parseThreshold() {
    String mend = "--threshold is a percentage of 0 or more, such as 5%, not '" + threshold + "'";
    try {
      double share = Decimals.parse(threshold.replaceFirst("%$", "").strip()).doubleValue() / 100;
      if (share < 0) {
        throw new InputException(mend);
      }
      return share;
    } catch (NumberFormatException e) {
      throw new InputException(mend, e);
    }
  }
}
