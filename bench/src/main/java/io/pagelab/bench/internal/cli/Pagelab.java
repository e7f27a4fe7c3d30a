package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.internal.run.Invocation;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.io.File;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Hands a call to its command, and turns a failure into a line and an exit code. */
public final class Pagelab {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Pagelab() {}

  /** Runs one call; results go to {@code out} and messages to {@code err}. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      int exit = dispatch(out, err, arguments);
      if (out.checkError() && exit == 0) {
        err.println("pagelab: cannot write to standard output");
        return FAILED;
      }
      return exit;
    } catch (RuntimeException | OutOfMemoryError e) {
      return report(e, err, List.of(arguments).contains("--debug"));
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String[] arguments) {
    if (arguments.length == 0) {
      return dispatch(out, err, new String[] {"matrix"});
    }
    if (arguments[0].equals("--debug")
        && (arguments.length == 1 || Commands.NAMES.contains(arguments[1]))) {
      String[] commandFirst = Arrays.copyOf(arguments, Math.max(2, arguments.length));
      commandFirst[0] = arguments.length == 1 ? "matrix" : arguments[1];
      commandFirst[1] = "--debug";
      return dispatch(out, err, commandFirst);
    }
    if (arguments[0].equals("--version")) {
      out.println("pagelab " + Provenance.version());
      return 0;
    }
    if (arguments[0].equals("--help") || arguments[0].equals("help")) {
      Overview.helpOn(arguments.length == 1 ? "help" : arguments[1]).usage(out);
      return 0;
    }
    Object command = Commands.create(arguments[0]);
    if (command == null) {
      return JmhArguments.run(List.of(arguments));
    }
    return execute(command, out, err, arguments);
  }

  /** Runs a picocli command, whose name is the first argument, with Pagelab's errors and exits. */
  public static int execute(Object command, PrintWriter out, PrintWriter err, String[] arguments) {
    boolean debug = List.of(arguments).contains("--debug");
    CommandLine line = commandLine(command);
    // Only a call for help loads its layout.
    if (List.of(arguments).contains("--help") || List.of(arguments).contains("-h")) {
      HelpPage.install(line);
    }
    return line.setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((e, all) -> report(explain(e, all), err, debug))
        .setExecutionExceptionHandler((e, failed, parsed) -> report(e, err, debug))
        .execute(Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  /** Wraps a command with the options that all have. */
  static CommandLine commandLine(Object command) {
    var line = new CommandLine(command);
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("--debug").description("Show an error's stack trace.").build())
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  public static Invocation call(CommandSpec command) {
    CommandLine line = command.commandLine();
    var arguments = new ArrayList<>(List.of(command.name()));
    arguments.addAll(line.getParseResult().originalArgs());
    return new Invocation(arguments, line.getOut(), line.getErr());
  }

  /** Picocli takes an unknown flag after a list of files for one more of them. */
  static void requireNoFlag(String fileName, CommandSpec command) {
    // Word processors and PDFs turn hyphens into dashes.
    if (fileName.matches("(?s)[-\\u2010-\\u2015\\u2212].+") && !new File(fileName).exists()) {
      throw Suggestions.unknown("flag", fileName.split("=", -1)[0], command.optionsMap().keySet());
    }
  }

  private static InputException explain(ParameterException e, String[] arguments) {
    Set<String> flags = e.getCommandLine().getCommandSpec().optionsMap().keySet();
    // A misspelt flag is often why a required one seems to be missing, so it is named first.
    for (String argument : arguments) {
      String flag = argument.split("=", -1)[0];
      if (flag.matches("--?[A-Za-z].*") && !flags.contains(flag)) {
        return Suggestions.unknown("flag", flag, flags);
      }
    }
    String help = "; see pagelab " + e.getCommandLine().getCommandName() + " --help";
    return new InputException(e.getMessage() + help, e);
  }

  static int report(Throwable failure, PrintWriter err, boolean debug) {
    err.println("pagelab: " + message(failure));
    if (debug) {
      failure.printStackTrace(err);
    }
    return failure instanceof InputException ? BAD_INPUT : FAILED;
  }

  private static String message(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory in a heap of " + heap + " MB; give Java more with -Xmx";
    }
    boolean worded =
        failure instanceof InputException
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException;
    return worded && failure.getMessage() != null
        ? failure.getMessage()
        : failure + "; --debug shows where";
  }
}
