package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.internal.measure.ForkOptions;
import io.pagelab.bench.internal.measure.KnownBenchmark;
import io.pagelab.bench.internal.measure.Rehearsal;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Checksum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/**
 * Hands a call to JMH's own main method. Mistakes are caught first, since JMH would start a fork
 * for each, print its stack trace and still exit with 0.
 */
final class JmhArguments {
  private JmhArguments() {}

  static int run(List<String> typed) {
    List<String> arguments = withPlugins(typed);
    CommandLineOptions options = check(arguments);
    policies(options).distinct().forEach(Rehearsal::requireNoLoop);
    try {
      org.openjdk.jmh.Main.main(withForkOptions(arguments, options).toArray(String[]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return 0;
  }

  /** Loads each {@code --plugin}, and returns the arguments that are JMH's. */
  private static List<String> withPlugins(List<String> typed) {
    var arguments = new ArrayList<String>();
    var plugins = new ArrayList<Path>();
    for (int i = 0; i < typed.size(); i++) {
      String argument = typed.get(i);
      if (argument.startsWith("--plugin=")) {
        plugins.add(Path.of(argument.substring("--plugin=".length())));
      } else if (argument.equals("--plugin") && i + 1 < typed.size()) {
        plugins.add(Path.of(typed.get(++i)));
      } else if (!argument.equals("--debug")) {
        arguments.add(argument);
      }
    }
    Plugins.load(plugins);
    return arguments;
  }

  /**
   * JMH splits a lone value at spaces but not one of several, so the user's go in already split.
   */
  private static List<String> withForkOptions(List<String> typed, CommandLineOptions options) {
    var prepended = new ArrayList<>(ForkOptions.of(policies(options)));
    if (prepended.isEmpty()) {
      return typed;
    }
    prepended.addAll(options.getJvmArgsPrepend().orElse(List.of()));
    var arguments = new ArrayList<String>();
    prepended.forEach(option -> arguments.add("-jvmArgsPrepend=" + option));
    for (int i = 0; i < typed.size(); i++) {
      if (!typed.get(i).matches("(?s)--?jvmArgsP\\w*(=.*)?")) {
        arguments.add(typed.get(i));
      } else if (!typed.get(i).contains("=")) {
        i++;
      }
    }
    return arguments;
  }

  private static Stream<String> policies(CommandLineOptions options) {
    return KnownBenchmark.matching(options.getIncludes(), options.getExcludes()).stream()
        .flatMap(
            benchmark -> {
              String parameter = benchmark.policyParameter();
              List<String> usual = benchmark.parameters().get(parameter);
              return usual == null
                  ? Stream.empty()
                  : options.getParameter(parameter).orElse(usual).stream();
            });
  }

  private static CommandLineOptions check(List<String> arguments) {
    CommandLineOptions options;
    List<KnownBenchmark> chosen;
    try {
      options = new CommandLineOptions(arguments.toArray(String[]::new));
      chosen = KnownBenchmark.matching(options.getIncludes(), options.getExcludes());
    } catch (CommandLineOptionException | PatternSyntaxException e) {
      if (!arguments.isEmpty() && arguments.get(0).matches("[a-z]+")) {
        throw Suggestions.unknown("command", arguments.get(0), Commands.NAMES);
      }
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(cause + "; --help shows Pagelab's commands, and -h JMH's flags", e);
    }
    if (chosen.isEmpty() && !options.getIncludes().isEmpty()) {
      String word = options.getIncludes().get(0);
      throw new InputException(
          "'"
              + word
              + "' is no command and matches no benchmark (-l lists them); "
              + Suggestions.mend(word, Commands.NAMES));
    }
    // A benchmark's defaults may name contenders that are no policies, such as Derby's own cache.
    List<String> listed =
        chosen.stream()
            .flatMap(one -> one.parameters().getOrDefault("policy", List.of()).stream())
            .toList();
    values(options, "policy").stream()
        .filter(policy -> !listed.isEmpty() && !listed.contains(policy))
        .forEach(Plugins.registry()::parse);
    if (chosen.stream().anyMatch(KnownBenchmark::replaysTraces)) {
      values(options, "size").forEach(CacheSize::parse);
      for (String format : options.getParameter("format").orElse(List.of(WorkloadRef.AUTO))) {
        values(options, "workload")
            .forEach(name -> readThrough(BenchmarkTraces.find(name, format)));
      }
    }
    return options;
  }

  /** Says what a trace holds, or refuses it, before any fork starts. */
  private static void readThrough(WorkloadRef ref) {
    Workload workload = ref.resolve(System.err::println);
    if (ref.file() != null && workload.isRepeatable()) {
      Checksum.of(workload.open(1));
    }
  }

  private static Collection<String> values(CommandLineOptions options, String parameter) {
    return options.getParameter(parameter).orElse(List.of());
  }
}
