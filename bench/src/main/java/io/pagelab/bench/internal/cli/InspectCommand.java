package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.inspect.ProfileFolder;
import io.pagelab.bench.internal.inspect.ProfileTables;
import io.pagelab.bench.internal.inspect.Sampling;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.workloads.Workload;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    header = {
      "pagelab inspect --workload zipf:alpha=0.8 --size 100,10%%",
      "pagelab inspect my-trace.txt --out results"
    },
    description = "Profile a trace, with LRU's miss ratio at every size.",
    optionListHeading = "What to profile")
final class InspectCommand implements Callable<Integer> {

  private enum Output {
    TABLE,
    CSV
  }

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The trace, as with --trace.")
  private @Nullable Path bare;

  @Option(
      names = "--size",
      split = ",",
      paramLabel = "N|P%",
      description =
          "The cache sizes to print (default: seven, from 1%% to 100%% of the distinct pages).")
  private List<String> sizes = new ArrayList<>();

  @Option(
      names = "--sample-rate",
      paramLabel = "R",
      description = "The share of the pages from which SHARDS estimates the curve (default: 0.01).")
  private double sampleRate = 0.01;

  @Option(
      names = "--sample-only",
      description = "Estimate only, for a trace with more pages than memory holds.")
  private boolean sampleOnly;

  @Option(
      names = "--output",
      paramLabel = "table|csv",
      description = "What to print (default: table).")
  private Output output = Output.TABLE;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write figures, the whole curve and a report there.")
  private @Nullable Path folder;

  @Option(names = "--force", description = "Replace another trace's profile in that folder.")
  private boolean force;

  @Mixin private OneWorkload source;

  @Override
  public Integer call() {
    var sampling = new Sampling(sampleRate, sampleOnly);
    PrintWriter err = spec.commandLine().getErr();
    List<CacheSize> wanted =
        CacheSize.expand(sizes.isEmpty() ? List.of("1%/2%/5%/10%/20%/50%/100%") : sizes);
    Workload workload = source.workload(bare, err);
    if (folder != null) {
      ProfileFolder.requireFree(folder, workload.name(), force);
    }
    var tables =
        new ProfileTables(
            workload, sampling.profile(workload, source.seed(), err::println), wanted);
    spec.commandLine().getOut().print(output == Output.CSV ? tables.csv() : tables.text());
    if (folder != null) {
      List<String> arguments = spec.commandLine().getParseResult().originalArgs();
      ProfileFolder.write(folder, tables, arguments).forEach(err::println);
      err.println("wrote " + folder.resolve("report.html"));
    }
    return 0;
  }
}
