package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.run.SimulateRun;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sweeps;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.spi.Catalogue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    header = {
      "pagelab simulate my-trace.txt",
      "pagelab simulate my-trace.txt --policy all --size 1000,64k --out results",
      "pagelab simulate --workload zipf --policy lru,arc,s3fifo,opt --size 1%%,10%%"
    },
    description = {
      "Count the hits of policies on traces or generated workloads.",
      "A SPEC is name[:key=value]..., and 'pagelab list' shows the names and their keys."
    })
final class SimulateCommand implements Callable<Integer> {
  private static final int SWEEP_REPETITIONS = 10;

  private enum Output {
    TABLE,
    CSV,
    JSON
  }

  @Parameters(
      paramLabel = "FILE",
      description = "Trace files, or folders of them; - is standard input.")
  private List<String> bare = new ArrayList<>();

  @Option(names = "--trace", arity = "1..*", paramLabel = "FILE", description = "The same as FILE.")
  private List<String> traces = new ArrayList<>();

  @Option(
      names = "--workload",
      split = ",",
      paramLabel = "SPEC",
      description = "Generators, such as zipf:alpha=0.9.")
  private List<String> generators = new ArrayList<>();

  @Option(
      names = "--policy",
      split = ",",
      paramLabel = "SPEC",
      description =
          "Policies, such as lru, 2q:kin=0.3, the sweep 2q:kin=0.1..0.5, or all (every one"
              + " that needs no hints). Default: lru,clock,2q,arc,s3fifo,opt, and the plug-ins'.")
  private @Nullable List<String> policies;

  @Option(
      names = "--size",
      split = ",",
      paramLabel = "N|P%",
      description =
          "Cache sizes: pages (64k is 64,000, and 64Ki 65,536), a share of the distinct pages, or a"
              + " range such as 40..400@40. Default: 1%%,5%%,10%%,25%%,50%%, with hit"
              + " ratios side by side.")
  private @Nullable List<String> sizes;

  @Option(
      names = "--output",
      paramLabel = "table|csv|json",
      description = "What to print (default: table).")
  private Output output = Output.TABLE;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write results, figures and a report there; a broken run resumes from it.")
  private @Nullable Path out;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
  private int seed = 1;

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "The number of seeds (default: 1, or 10 when a policy's parameter is swept).")
  private @Nullable Integer repetitions;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Replay the first N requests without counting them.")
  private long warmup;

  @Option(
      names = "--window",
      paramLabel = "N",
      description =
          "Also count the hits in every N requests; with --out, plot hit ratio over time.")
  private long window;

  // The run reads it from the arguments, as it does --debug.
  @SuppressWarnings("unused")
  @Option(names = "--verbose", description = "Show the plan for each trace.")
  private boolean verbose;

  @Mixin private TraceOptions traceOptions;
  @Mixin private ThreadsOption threads;
  @Mixin private PluginOption plugins;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    plugins.load();
    Venue venue = threads.machine(spec);
    List<String> typed = policies != null ? policies : Grid.usualPolicies(Plugins.registry());
    boolean swept = false;
    for (String policy : typed) {
      swept |= !Sweeps.sweptKeys(policy).isEmpty();
    }
    var grid =
        new Grid(
            "-",
            workloads(venue),
            Grid.policies(typed, Plugins.registry()),
            CacheSize.expand(Objects.requireNonNullElse(sizes, Grid.USUAL_SIZES)),
            seed,
            Objects.requireNonNullElse(repetitions, swept ? SWEEP_REPETITIONS : 1),
            new Counting(warmup, window));
    // Over seeds only the table has intervals.
    boolean firstLook = sizes == null && output == Output.TABLE && grid.repetitions() == 1;
    var form = firstLook ? SimulateRun.Form.MATRIX : SimulateRun.Form.valueOf(output.name());
    return new SimulateRun(Pagelab.call(spec), venue, out, form, swept).run(grid);
  }

  private List<WorkloadRef> workloads(Venue venue) {
    var files = new ArrayList<>(bare);
    files.addAll(traces);
    String format = traceOptions.formatSpec();
    if (!format.equals(WorkloadRef.AUTO)) {
      Catalogue.checkFormat(format);
      if (files.isEmpty()) {
        throw new InputException(
            "--format, --limit and the like apply to --trace; a generator takes keys, as in zipf:requests=1000");
      }
    }
    for (String name : bare) {
      // Else "--policy lru arc" would end with a missing file called arc.
      if (!new File(name).exists() && name.matches("\\w[\\w%-]*(:.*=.*)?")) {
        throw new InputException(
            "cannot read "
                + name
                + ": no such file; a list is written with commas, as in --policy lru,arc, and a"
                + " generator as --workload zipf");
      }
    }
    var workloads = new ArrayList<WorkloadRef>();
    for (String name : files) {
      Pagelab.requireNoFlag(name, spec);
      workloads.addAll(venue.traces(name, Path.of(""), format));
    }
    for (String generator : generators) {
      workloads.addAll(WorkloadRef.Generator.expand(generator));
    }
    if (workloads.isEmpty()) {
      throw new InputException(
          "simulate needs a trace, as FILE or --trace FILE, or a --workload SPEC");
    }
    // By name, since a record's first hashCode costs a tenth of the start.
    var seen = new HashSet<String>();
    workloads.removeIf(workload -> !seen.add(workload.file() + "\n" + workload.name()));
    return workloads;
  }
}
