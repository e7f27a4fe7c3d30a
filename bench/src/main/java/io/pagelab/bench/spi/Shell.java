package io.pagelab.bench.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.bench.internal.cli.Pagelab;
import io.pagelab.bench.internal.experiment.ExperimentFile;
import io.pagelab.bench.internal.experiment.ExperimentRunner;
import io.pagelab.bench.internal.experiment.Papers;
import io.pagelab.bench.internal.provenance.Provenance;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** Pagelab's command line, for a jar with commands of its own. */
public final class Shell {
  /** Runs one call, and returns its exit code. */
  public interface Program {
    int run(PrintWriter out, PrintWriter err, String... arguments);
  }

  /** The commands of {@code benchmarks.jar}. */
  public static final Program PAGELAB = Pagelab::run;

  private Shell() {}

  /** Runs a program on the standard streams, as UTF-8 and in no locale, and ends the JVM. */
  public static void main(Program program, String... arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(program.run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
  }

  /** Runs a picocli command, whose name is the first argument, with Pagelab's errors and exits. */
  public static int execute(Object command, PrintWriter out, PrintWriter err, String[] arguments) {
    return Pagelab.execute(command, out, err, arguments);
  }

  /** Checks a whole experiment file, and then runs it into a folder below {@code out}. */
  public static int run(Path file, boolean quick, Venue venue, Path out, CommandSpec command) {
    return new ExperimentRunner(venue, Pagelab.call(command))
        .run(ExperimentFile.read(file, quick, venue), out);
  }

  /** The same for a bundled paper. */
  public static int reproduce(
      String paper, boolean quick, Venue venue, Path out, CommandSpec command) {
    return new ExperimentRunner(venue, Pagelab.call(command))
        .run(Papers.read(paper, quick, venue), out);
  }

  /** The versions and the machine, as results record them. */
  public static Map<String, String> machine() {
    return Provenance.of(List.of(), 0);
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
