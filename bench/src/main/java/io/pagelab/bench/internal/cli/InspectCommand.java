package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.inspect.ProfileFolder;
import io.pagelab.bench.internal.inspect.ProfileTables;
import io.pagelab.bench.internal.sweep.CacheSize;
import io.pagelab.core.InputException;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.Traces;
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
  private static final int FEW_SAMPLED_PAGES = 1000;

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
    if (!(sampleRate >= 1e-6 && sampleRate <= 1)) {
      throw new InputException("--sample-rate must be a number from 0.000001 to 1");
    }
    PrintWriter err = spec.commandLine().getErr();
    List<CacheSize> wanted =
        CacheSize.expand(sizes.isEmpty() ? List.of("1%/2%/5%/10%/20%/50%/100%") : sizes);
    Workload workload = source.workload(bare, err);
    if (folder != null) {
      ProfileFolder.requireFree(folder, workload.name(), force);
    }
    var tables = new ProfileTables(workload, profile(workload, err), wanted);
    spec.commandLine().getOut().print(output == Output.CSV ? tables.csv() : tables.text());
    if (folder != null) {
      List<String> arguments = spec.commandLine().getParseResult().originalArgs();
      ProfileFolder.write(folder, tables, arguments).forEach(err::println);
      err.println("wrote " + folder.resolve("report.html"));
    }
    return 0;
  }

  private Profile profile(Workload workload, PrintWriter err) {
    Profile profile;
    try {
      profile = Traces.profile(workload, source.seed(), sampleRate, !sampleOnly);
    } catch (OutOfMemoryError e) {
      throw new IllegalStateException(
          "the distinct pages of "
              + workload.name()
              + " do not fit in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give Java more with -Xmx, or give "
              + (sampleOnly ? "a lower --sample-rate" : "--sample-only"),
          e);
    }
    int sampled = profile.sampled().sample().pages();
    if (sampled == 0 && sampleOnly) {
      throw new InputException("the sample holds no page; give a higher --sample-rate");
    }
    if (sampled < FEW_SAMPLED_PAGES && sampleOnly && sampleRate < 1) {
      err.println("the sample has only " + sampled + " pages; a higher --sample-rate is surer");
    }
    return profile;
  }
}
