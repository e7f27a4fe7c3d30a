package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Shell;
import io.pagelab.bench.spi.Venue;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line of {@code pagelab-spark.jar}. */
public final class ClusterCommands {
  private static final String USAGE =
      """
      Example:
        spark-submit pagelab-spark.jar reproduce hints --quick

      Usage: spark-submit [SPARK-FLAGS] pagelab-spark.jar COMMAND [--help]

      Commands:
        run         Run an experiment's hit ratios on Spark, and write its report.
        reproduce   Run a bundled paper's hit ratios on Spark, and judge its claims.

      For the other commands, use benchmarks.jar.
      """;

  private ClusterCommands() {}

  /** Returns the exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return switch (arguments.length == 0 ? "" : arguments[0]) {
        case "run" -> Shell.execute(new Run(), out, err, arguments);
        case "reproduce" -> Shell.execute(new Reproduce(), out, err, arguments);
        case "--version" -> print(out, "pagelab " + Shell.machine().get("pagelab") + "\n", 0);
        case "--help", "-h", "help" ->
            arguments.length > 1 && arguments[1].matches("run|reproduce")
                ? run(out, err, arguments[1], "--help")
                : print(out, USAGE, 0);
        default -> print(err, USAGE, 2);
      };
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int print(PrintWriter to, String text, int exit) {
    to.print(text);
    return exit;
  }

  @Command(
      name = "run",
      header = "spark-submit pagelab-spark.jar run papers/hints/experiment.yaml --quick",
      description = "Run an experiment's hit ratios on Spark, and write its report.",
      customSynopsis = "spark-submit [SPARK-FLAGS] pagelab-spark.jar run FILE.yaml [FLAGS]")
  static final class Run implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.yaml", description = "The experiment, on this machine.")
    private Path file = Path.of("");

    @Mixin private Options options;
    @Spec private CommandSpec spec;

    @Override
    public Integer call() {
      return Shell.run(file, options.quick, options.venue(spec), options.folder(), spec);
    }
  }

  @Command(
      name = "reproduce",
      header = "spark-submit pagelab-spark.jar reproduce hints --quick",
      description = "Run a bundled paper's hit ratios on Spark, and judge its claims.",
      customSynopsis = "spark-submit [SPARK-FLAGS] pagelab-spark.jar reproduce [PAPER] [FLAGS]")
  static final class Reproduce implements Callable<Integer> {
    @Parameters(paramLabel = "PAPER", arity = "0..1", description = "The paper (default: thesis).")
    private String paper = "thesis";

    @Mixin private Options options;
    @Spec private CommandSpec spec;

    @Override
    public Integer call() {
      return Shell.reproduce(paper, options.quick, options.venue(spec), options.folder(), spec);
    }
  }

  static final class Options {
    @Option(names = "--quick", description = "Use the experiment's quick settings.")
    private boolean quick;

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "Write to DIR/<name of the experiment> on this machine (default: results).")
    private String out = "results";

    @Option(
        names = "--trace-root",
        paramLabel = "URI",
        description = "Where relative trace names start (default: the experiment's folder).")
    private @Nullable String traceRoot;

    @Option(
        names = "--plugin",
        paramLabel = "FILE",
        description = "A .java or .jar file with policies of your own; can be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--verbose", description = "Show each verdict's evidence.")
    boolean verbose;

    Path folder() {
      return TraceStore.localFolder(out);
    }

    Venue venue(CommandSpec command) {
      var conf = new SparkConf();
      if (!command.commandLine().getParseResult().hasMatchedOption("--debug")) {
        conf.setIfMissing("spark.log.level", "WARN");
      }
      Plugins.load(plugins);
      Configuration hadoop = SparkHadoopUtil.get().newConfiguration(conf);
      return new SparkVenue(
          conf, new TraceStore(hadoop, traceRoot, command.commandLine().getErr()::println));
    }
  }
}
