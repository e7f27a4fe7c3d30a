package io.pagelab.bench.internal.cli;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Traces;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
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
    name = "convert",
    header = {
      "pagelab convert --workload zipf:requests=1e6 --seed 2 zipf.csv",
      "pagelab convert web_0.csv.gz web_0.plt.zst --ops reads"
    },
    description = "Write a trace or a generator's requests in another format.",
    optionListHeading = "What to convert",
    customSynopsis = {
      "pagelab convert TRACE NEW-FILE [FLAGS]",
      "pagelab convert --workload SPEC NEW-FILE [FLAGS]"
    })
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..2",
      paramLabel = "FILE",
      description = "The trace and the file to write, where no flags give them.")
  private List<Path> bare = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write; .gz, .zst, .xz or .bz2 at its end compresses it.")
  private @Nullable Path out;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "pagelab, lirs, csv or oracleGeneral (default: by the extension .plt, .txt, .csv"
              + " or .oracleGeneral).")
  private @Nullable String to;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Mixin private OneWorkload source;

  @Override
  public Integer call() throws IOException {
    if (bare.size() != (source.isGiven() ? 0 : 1) + (out == null ? 1 : 0)) {
      throw new InputException("give one trace, or --workload SPEC, and then one file to write");
    }
    PrintWriter err = spec.commandLine().getErr();
    Path input = source.isGiven() ? null : bare.get(0);
    Path output = out == null ? bare.get(bare.size() - 1) : out;
    Workload workload = source.workload(input, err);
    requireFree(output, source.file(input));
    Traces.Written written = Traces.convert(workload, source.seed(), to, output, err::println);
    err.println(
        "wrote " + written.requests() + " requests to " + output + " as " + written.format());
    return 0;
  }

  private void requireFree(Path output, @Nullable Path input) throws IOException {
    boolean exists = Files.exists(output);
    if (Inputs.isStandardInput(output) || (exists && !Files.isRegularFile(output))) {
      throw new InputException("'" + output + "' is not a plain file; name a file to write");
    }
    if (exists
        && input != null
        && !Inputs.isStandardInput(input)
        && Files.isSameFile(input, output)) {
      throw new InputException(output + " is the trace itself; name another file to write");
    }
    if (exists && !force) {
      throw new InputException(output + " exists; give --force to replace it");
    }
  }
}
