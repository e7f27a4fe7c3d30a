package io.pagelab.bench.internal.cli;

import io.pagelab.analysis.spi.CellPrinter;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.output.Provenance;
import io.pagelab.bench.internal.output.ResultFolder;
import io.pagelab.bench.internal.output.Results;
import io.pagelab.bench.internal.plugin.PluginOption;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.sweep.CacheSize;
import io.pagelab.bench.internal.sweep.CellJournal;
import io.pagelab.bench.internal.sweep.Grid;
import io.pagelab.bench.internal.sweep.PolicyList;
import io.pagelab.bench.internal.sweep.Sweep;
import io.pagelab.bench.internal.sweep.SweepResults;
import io.pagelab.bench.internal.sweep.TraceJob;
import io.pagelab.bench.internal.sweep.WorkloadRef;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sweeps;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    header = {
      "pagelab simulate --workload zipf --policy lru,arc,s3fifo,opt --size 1%%,10%%",
      "pagelab simulate --trace my-trace.txt --policy all --size 1000 --out results"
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

  @Option(
      names = "--trace",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Trace files; - is standard input.")
  private List<String> traces = new ArrayList<>();

  @Option(
      names = "--workload",
      split = ",",
      paramLabel = "SPEC",
      description = "Generators, such as zipf:alpha=0.9.")
  private List<String> generators = new ArrayList<>();

  @Option(
      names = "--policy",
      required = true,
      split = ",",
      paramLabel = "SPEC",
      description =
          "Policies, such as lru, 2q:kin=0.3, the sweep 2q:kin=0.1..0.5, or all (every one"
              + " that needs no hints).")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--size",
      required = true,
      split = ",",
      paramLabel = "N|P%",
      description =
          "Cache sizes: pages, a share of the distinct pages, or a range such as 40..400@40.")
  private List<String> sizes = new ArrayList<>();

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

  @Mixin private TraceOptions traceOptions;
  @Mixin private ThreadsOption threads;
  @Mixin private PluginOption plugins;
  @Spec private CommandSpec spec;
  private Map<String, String> traceNotes = Map.of();

  @Override
  public Integer call() throws IOException {
    plugins.load();
    List<TraceJob> jobs = grid().jobs();
    int threadCount = threads.count();
    PrintWriter err = spec.commandLine().getErr();
    try (ResultFolder folder = out == null ? null : ResultFolder.claim(out, err)) {
      SweepResults swept = sweep(jobs, threadCount, folder);
      if (swept.cells().isEmpty()) {
        return swept.exitCode();
      }
      if (folder != null) {
        SimulationResults results = results(swept);
        var record =
            new RunRecord(
                false,
                results.provenance(),
                swept.checksums(),
                Plugins.revisions(swept.policies()));
        folder.publish(new Results(record, null, results, null));
      }
      print(swept);
      PrintWriter findings = output == Output.TABLE ? spec.commandLine().getOut() : err;
      if (folder != null) {
        folder.report(findings);
      } else {
        swept.warnings().forEach(err::println);
        if (PolicyList.hasSweep(policies)) {
          CellPrinter.bestSettings(swept.cells()).forEach(findings::println);
        }
      }
      if (!swept.failures().isEmpty()) {
        err.println(
            "pagelab: " + swept.failures().size() + " of " + Sweep.cells(jobs) + " cells failed");
      }
      return swept.exitCode();
    }
  }

  private Grid grid() {
    var workloads = new LinkedHashSet<WorkloadRef>();
    String format = traceOptions.formatSpec();
    if (!format.equals(WorkloadRef.AUTO)) {
      WorkloadRef.checkFormat(format);
      if (traces.isEmpty()) {
        throw new InputException(
            "--format, --limit and the like apply to --trace; a generator takes keys, as in zipf:requests=1000");
      }
    }
    for (String trace : traces) {
      Pagelab.requireNoFlag(trace, spec);
      workloads.addAll(WorkloadRef.traces(trace, Path.of(""), format));
    }
    for (String generator : generators) {
      for (String setting : Sweeps.expand(generator)) {
        workloads.add(WorkloadRef.generator(setting));
      }
    }
    if (workloads.isEmpty() || policies.isEmpty() || sizes.isEmpty()) {
      throw new InputException(
          "simulate needs --trace FILE or --workload SPEC, a policy and a size");
    }
    int seeds =
        repetitions != null ? repetitions : PolicyList.hasSweep(policies) ? SWEEP_REPETITIONS : 1;
    return new Grid(
        "-",
        List.copyOf(workloads),
        PolicyList.expand(policies),
        CacheSize.expand(sizes),
        seed,
        seeds,
        new Counting(warmup, window));
  }

  private SweepResults sweep(List<TraceJob> jobs, int threadCount, @Nullable ResultFolder folder) {
    boolean debug = Pagelab.arguments(spec).contains("--debug");
    try (var progress =
        new Progress(spec.commandLine().getErr(), "simulate", Sweep.cells(jobs), debug)) {
      CellJournal journal =
          folder == null
              ? null
              : new CellJournal(folder.journal(), folder::earlierCounts, progress);
      SweepResults swept = new Sweep(threadCount, journal, progress).run(jobs);
      traceNotes = progress.traceNotes().provenance();
      return swept;
    }
  }

  private SimulationResults results(SweepResults swept) {
    Map<String, String> provenance = Provenance.of(Pagelab.arguments(spec), seed);
    provenance.putAll(traceNotes);
    return new SimulationResults(provenance, swept.cells(), swept.failures());
  }

  private void print(SweepResults swept) throws IOException {
    PrintWriter stdout = spec.commandLine().getOut();
    if (output == Output.JSON) {
      ResultJson.write(results(swept), stdout);
    } else {
      stdout.print(
          output == Output.CSV ? CellPrinter.csv(swept.cells()) : CellPrinter.table(swept.cells()));
    }
    stdout.flush();
  }
}
