package io.pagelab.bench.internal.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.Watchdog;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH on one cell at a time, so that each can be journalled and can fail alone. */
public final class JmhRunner {
  private JmhRunner() {}

  /** Returns the cell's entry of a JMH result file, as JMH writes it; it prints to the log. */
  public static String run(JmhCell cell, OutputStream log) {
    Collection<RunResult> results;
    try {
      var console = new PrintStream(log, true, UTF_8);
      results =
          new Runner(
                  options(cell),
                  OutputFormatFactory.createFormatInstance(console, VerboseMode.NORMAL))
              .run();
    } catch (RunnerException e) {
      dropStates(cell.benchmark());
      throw explain(e);
    }
    if (results.isEmpty()) {
      throw new IllegalStateException("JMH gave no result for " + cell.benchmark().shortName());
    }
    var json = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
        .writeOut(results);
    String array = json.toString(UTF_8);
    return array.substring(array.indexOf('{'), array.lastIndexOf('}') + 1);
  }

  /** Puts entries together as the file that JMH would have written for all of them. */
  public static String resultFile(List<String> entries) {
    return "[\n    " + String.join(",\n    ", entries) + "\n]\n";
  }

  private static Options options(JmhCell cell) {
    var forkOptions = new ArrayList<>(ForkOptions.of(Stream.of(cell.policy())));
    String folder = System.getProperty(BenchmarkTraces.FOLDER, "");
    if (!folder.isEmpty()) {
      forkOptions.add("-D" + BenchmarkTraces.FOLDER + "=" + folder);
    }
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(cell.benchmark().name()) + "$")
            .shouldFailOnError(true);
    if (!forkOptions.isEmpty()) {
      options.jvmArgsPrepend(forkOptions.toArray(String[]::new));
    }
    cell.parameters().forEach(options::param);
    if (cell.threads() != null) {
      options.threads(cell.threads());
    }
    if (cell.forks() != null) {
      options.forks(cell.forks());
    }
    if (cell.warmups() != null) {
      options.warmupIterations(cell.warmups());
    }
    if (cell.iterations() != null) {
      options.measurementIterations(cell.iterations());
    }
    if (cell.time() != null) {
      options.warmupTime(TimeValue.fromString(cell.time()));
      options.measurementTime(TimeValue.fromString(cell.time()));
    }
    return options.build();
  }

  /**
   * JMH's harness keeps shared states in static fields, which only a trial's last iteration clears.
   * Without a fork, the next cell would run with the parameters of the one that failed.
   */
  private static void dropStates(KnownBenchmark benchmark) {
    try {
      for (Field field : Class.forName(benchmark.harness()).getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && field.getName().startsWith("f_")) {
          field.setAccessible(true);
          field.set(null, null);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot reset JMH's harness: " + e, e);
    }
  }

  /** Digs the benchmark's own exception out of JMH's wrappers. */
  private static RuntimeException explain(RunnerException failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (cause.getSuppressed().length > 0) {
      cause = cause.getSuppressed()[0];
    }
    if (cause instanceof InputException || cause instanceof Watchdog.Hang) {
      return (RuntimeException) cause;
    }
    String message =
        cause instanceof OutOfMemoryError
            ? "out of memory; give Java more with -Xmx, or use benchmark: simulate, which streams"
            : cause instanceof IllegalStateException || cause instanceof RunnerException
                ? cause.getMessage()
                : cause.toString();
    return new IllegalStateException(message, cause);
  }
}
