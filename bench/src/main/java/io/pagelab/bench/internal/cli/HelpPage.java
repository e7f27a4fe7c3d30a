package io.pagelab.bench.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out {@code --help}: the examples, what the command does, a short synopsis, and the flags in
 * groups.
 *
 * <p>The examples are the {@code header} of a command's annotation, and the tests run them. A flag
 * that {@link #groupOf} does not place goes into the first group, which the command can name with
 * its {@code optionListHeading}.
 */
final class HelpPage {
  private static final int WIDTH = 80;
  private static final int TEXT_COLUMN = 26;

  /** In the order shown. The long lists for traces come late, since few calls need them. */
  private enum Group {
    FIRST("What to run"),
    FIGURES("How figures look"),
    GATE("As a gate in CI"),
    OUTPUT("Output"),
    TRACES("Reading traces"),
    TABLES("Reading traces that are tables"),
    GENERAL("General");

    private final String heading;

    Group(String heading) {
      this.heading = heading;
    }
  }

  private HelpPage() {}

  static CommandLine install(CommandLine line) {
    return line.setHelpSectionKeys(List.of("page"))
        .setHelpSectionMap(Map.of("page", HelpPage::render));
  }

  private static String render(Help help) {
    CommandSpec command = help.commandSpec();
    var parts = new ArrayList<String>();
    String examples = help.header();
    parts.add((examples.lines().count() == 1 ? "Example:\n" : "Examples:\n") + examples.indent(2));
    parts.add(wrap(String.join(" ", command.usageMessage().description()), 0));
    parts.add("Usage: " + synopsis(command).indent(7).stripLeading());
    for (Group group : Group.values()) {
      String rows = rows(help, group);
      if (!rows.isEmpty()) {
        String own = group == Group.FIRST ? command.usageMessage().optionListHeading() : "";
        parts.add((own.isEmpty() ? group.heading : own) + ":\n" + rows);
      }
    }
    if (!command.subcommands().isEmpty()) {
      parts.add("Commands:\n" + commands(help));
    }
    return String.join("\n", parts);
  }

  private static String synopsis(CommandSpec command) {
    String[] own = command.usageMessage().customSynopsis();
    if (own.length > 0) {
      return String.join("\n", own);
    }
    var words = new ArrayList<>(List.of("pagelab", command.name()));
    command.options().stream().filter(ArgSpec::required).forEach(flag -> words.add(name(flag)));
    command.positionalParameters().forEach(bare -> words.add(name(bare)));
    return String.join(" ", words) + " [FLAGS]";
  }

  private static String rows(Help help, Group group) {
    CommandSpec command = help.commandSpec();
    var arguments = new ArrayList<ArgSpec>(command.positionalParameters());
    arguments.addAll(command.options());
    return arguments.stream()
        .filter(argument -> !argument.hidden() && groupOf(argument, command) == group)
        .map(
            argument ->
                row(help, name(argument), String.join(" ", argument.description()), TEXT_COLUMN))
        .collect(Collectors.joining());
  }

  /** A command's first line of description is its summary. */
  private static String commands(Help help) {
    var rows = new StringBuilder();
    help.subcommands()
        .forEach(
            (name, command) -> {
              String summary = command.commandSpec().usageMessage().description()[0];
              rows.append(row(help, name, summary, 14));
            });
    return rows.toString();
  }

  private static Group groupOf(ArgSpec argument, CommandSpec command) {
    if (!(argument instanceof OptionSpec flag)) {
      return Group.FIRST;
    }
    String name = flag.longestName();
    if (readsTraces(name, command)) {
      return name.matches("--(.*-(column|unit)|write-op|separator)") ? Group.TABLES : Group.TRACES;
    }
    return switch (name) {
      case "--log", "--x-label", "--y-label", "--y-min", "--y-max", "--label", "--preset" ->
          Group.FIGURES;
      case "--fail-on-regression", "--strict" -> Group.GATE;
      case "--out", "--output", "--to", "--force", "--follow", "--verbose" -> Group.OUTPUT;
      case "--threads", "--debug", "--help" -> Group.GENERAL;
      default -> Group.FIRST;
    };
  }

  private static boolean readsTraces(String flag, CommandSpec owner) {
    if (owner.userObject() instanceof FormatFlags || owner.userObject() instanceof TraceOptions) {
      return owner.findOption(flag) != null;
    }
    return owner.mixins().values().stream().anyMatch(mixin -> readsTraces(flag, mixin));
  }

  private static String name(ArgSpec argument) {
    String more = argument.splitRegex().isEmpty() ? "" : ",...";
    String value = argument.paramLabel() + (argument.arity().max() > 1 ? "..." : more);
    if (argument instanceof OptionSpec flag) {
      return String.join(", ", flag.names()) + (flag.arity().max() == 0 ? "" : " " + value);
    }
    String bare = argument.isMultiValue() ? argument.paramLabel() + "..." : value;
    return argument.arity().min() == 0 ? "[" + bare + "]" : bare;
  }

  private static String row(Help help, String name, String description, int column) {
    String text = wrap(description, column);
    String start = "  " + help.colorScheme().optionText(name);
    int width = 2 + name.length();
    return width + 2 > column ? start + "\n" + text : start + text.substring(width);
  }

  /** Breaks at spaces only: picocli's own wrapping also cuts specs and file names. */
  private static String wrap(String format, int indent) {
    return Pattern.compile("(\\S.{0," + (WIDTH - indent - 1) + "}(?<!default:)|\\S+)(?: +|$)")
        .matcher(format.replace("%%", "%"))
        .replaceAll("$1\n")
        .indent(indent);
  }
}
