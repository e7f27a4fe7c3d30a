package io.pagelab.bench.internal.cli;

import io.pagelab.core.spi.Suggestions;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** All commands as one tree, for {@code --help} and shell completion. */
@Command(
    name = "pagelab",
    header = {
      "pagelab simulate --workload zipf --policy lru,arc,s3fifo,opt --size 1%%,10%%",
      "pagelab help simulate"
    },
    description = "Compare page and block cache replacement policies.",
    customSynopsis = {
      "pagelab COMMAND [ARGUMENTS]",
      "pagelab help COMMAND    Show a command's examples and flags.",
      "pagelab JMH-ARGUMENTS   Run JMH; -h shows its flags, -l the benchmarks.",
      "pagelab                 Do as 'pagelab matrix' does (five minutes).",
      "pagelab --version       Show the version."
    })
final class Overview {
  private Overview() {}

  static CommandLine tree() {
    var tree = new CommandLine(new Overview());
    for (String name : Commands.NAMES) {
      tree.addSubcommand(name, Pagelab.commandLine(Objects.requireNonNull(Commands.create(name))));
    }
    return tree;
  }

  /** Returns the command whose usage answers {@code pagelab help NAME}. */
  static CommandLine helpOn(String name) {
    if (name.equals("help") || name.startsWith("-")) {
      return HelpPage.install(tree());
    }
    Object command = Commands.create(name);
    if (command == null) {
      throw Suggestions.unknown("command", name, Commands.NAMES);
    }
    return HelpPage.install(Pagelab.commandLine(command));
  }
}
