package io.pagelab.bench.internal.cli;

import io.pagelab.analysis.internal.compare.Change;
import io.pagelab.analysis.internal.compare.Comparison;
import io.pagelab.analysis.internal.compare.ComparisonText;
import io.pagelab.analysis.internal.compare.Gate;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Decimals;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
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
  List<String> base = new ArrayList<>();

  @Option(
      names = "--new",
      paramLabel = "COLUMN=VALUE",
      description = "The rows to judge, such as policy=arc.")
  List<String> next = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=A,B",
      description = "Compare only these rows, on both sides.")
  List<String> where = new ArrayList<>();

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
    if (files.size() == 1 && (base.isEmpty() || next.isEmpty())) {
      throw new InputException(
          "give two files, or one with --base COLUMN=VALUE and --new COLUMN=VALUE");
    }
    var rules = new Comparison.Rules(Metric.named(metric), parseThreshold(), exact);
    Where both = Where.parse(where);
    Sources before = Sources.read(files.subList(0, 1), Plugins.revisions());
    Sources after =
        files.size() == 1 ? before : Sources.read(files.subList(1, 2), Plugins.revisions());
    Comparison comparison =
        Comparison.of(
            before, both.and(Where.parse(base)), after, both.and(Where.parse(next)), rules);
    var text = new ComparisonText(comparison);
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        switch (output) {
          case TABLE -> text.plain();
          case MARKDOWN -> text.markdown();
          case CSV -> text.csv();
        });
    out.flush();
    var gate = new Gate(comparison);
    warn(comparison.warnings());
    warn(gate.unmatched());
    if (!failOnRegression && !strict) {
      return 0;
    }
    warn(gate.doubts());
    requireDirection(comparison);
    if (!strict) {
      requireCheckable(comparison);
    }
    return switch (gate.answer()) {
      case REGRESSION -> 1;
      case CANNOT_TELL -> strict ? CANNOT_TELL : 0;
      case NO_REGRESSION -> 0;
    };
  }

  private void warn(List<String> warnings) {
    warnings.forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
  }

  /** A gate that could not have failed must not pass. */
  private static void requireCheckable(Comparison comparison) {
    if (comparison.changes().isEmpty() && comparison.incomparable().isEmpty()) {
      throw new InputException(
          "--fail-on-regression has nothing to check: no result is on both sides");
    }
    long untested = comparison.count(Change.Kind.UNTESTED);
    if (untested > 0 && untested == comparison.changes().size()) {
      throw new InputException(
          "--fail-on-regression has nothing to test with one sample; repeat the runs, or say --exact");
    }
  }

  private static void requireDirection(Comparison comparison) {
    List<Change> changes = comparison.changes();
    if (!changes.isEmpty() && changes.stream().allMatch(change -> change.before().better() == 0)) {
      throw new InputException(
          "--fail-on-regression does not know whether more of this metric is better or worse");
    }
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
