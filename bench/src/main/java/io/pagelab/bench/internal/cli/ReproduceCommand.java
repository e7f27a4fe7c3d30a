package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.experiment.Papers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    header = "pagelab reproduce hints --quick",
    description = "Run bundled papers, and judge their claims.")
final class ReproduceCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PAPER",
      description = "Papers that 'pagelab list papers' names, or all (default: thesis).")
  private List<String> papers = new ArrayList<>();

  @Mixin private ExperimentOptions options;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    var names = new LinkedHashSet<String>();
    for (String typed : papers.isEmpty() ? List.of("thesis") : papers) {
      names.addAll(
          typed.equalsIgnoreCase("all") ? Papers.names() : List.of(typed.toLowerCase(Locale.ROOT)));
    }
    return options.run(
        venue -> names.stream().map(name -> Papers.read(name, options.quick, venue)).toList(),
        spec);
  }
}
