package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.listing.Section;
import io.pagelab.bench.internal.listing.SectionText;
import io.pagelab.bench.spi.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "WHAT",
      description = "policies, workloads, formats, papers, or the name of one (default: all).")
  private List<String> wanted = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "text|markdown|names",
      description = "Full entries (default), the same in Markdown, or one name a line.")
  private SectionText output = SectionText.TEXT;

  @Mixin private PluginOption plugins;

  @Override
  public Integer call() {
    plugins.load();
    spec.commandLine().getOut().print(output.of(Section.find(wanted, Plugins.registry())));
    return 0;
  }
}
