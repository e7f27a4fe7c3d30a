package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.listing.Section;
import io.pagelab.bench.internal.listing.SectionText;
import io.pagelab.bench.internal.plugin.PluginOption;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.core.spi.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    header = {"pagelab list policies --output names", "pagelab list s3fifo zipf"},
    description = "Show the policies, workloads, trace formats and papers.",
    optionListHeading = "What to show")
final class ListCommand implements Callable<Integer> {
  enum Output {
    TEXT,
    MARKDOWN,
    NAMES
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "WHAT",
      description = "policies, workloads, formats, papers, or the name of one (default: all).")
  private List<String> wanted = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "text|markdown|names",
      description = "Full entries (default), the same in Markdown, or one name a line.")
  private Output output = Output.TEXT;

  @Mixin private PluginOption plugins;

  @Override
  public Integer call() {
    plugins.load();
    List<Section> all = Section.all(Plugins.registry());
    List<Section> shown =
        wanted.isEmpty()
            ? all
            : wanted.stream().flatMap(typed -> find(typed, all).stream()).toList();
    String between = output == Output.NAMES ? "" : "\n";
    spec.commandLine()
        .getOut()
        .print(shown.stream().map(this::text).collect(Collectors.joining(between)));
    return 0;
  }

  private static List<Section> find(String typed, List<Section> all) {
    String name = typed.toLowerCase(Locale.ROOT);
    List<Section> found =
        all.stream()
            .map(section -> section.name().equals(name) ? section : section.only(name))
            .filter(section -> !section.items().isEmpty())
            .toList();
    if (found.isEmpty()) {
      var known = new LinkedHashSet<>(all.stream().map(Section::name).toList());
      all.forEach(section -> section.items().forEach(item -> known.add(item.name())));
      throw Suggestions.unknown("name", typed, known);
    }
    return found;
  }

  private String text(Section section) {
    return switch (output) {
      case TEXT -> SectionText.plain(section);
      case MARKDOWN -> SectionText.markdown(section);
      case NAMES ->
          section.items().stream().map(item -> item.name() + "\n").collect(Collectors.joining());
    };
  }
}
