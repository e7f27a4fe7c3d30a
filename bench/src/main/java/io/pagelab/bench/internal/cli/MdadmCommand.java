package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.mdadm.MdadmReplay;
import io.pagelab.bench.internal.mdadm.MdadmTraceFile;
import io.pagelab.core.InputException;
import java.nio.file.Path;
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
    name = "mdadm",
    header = "pagelab mdadm random-input.gz --cache 1024 --policy lru > signatures.txt",
    description = {
      "Replay a trace of the mdadm course on a modelled JBOD.",
      "Signatures go to standard output; hits, lookups and cost to standard error."
    })
final class MdadmCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "TRACE",
      description = "A trace, plain or compressed; - is standard input.")
  private @Nullable Path trace;

  @Option(
      names = "--cache",
      paramLabel = "N",
      description = "The cache's entries, 2 to 4096 (default: 0, no cache).")
  private @Nullable Integer entries;

  @Option(
      names = "--policy",
      paramLabel = "SPEC",
      description = "Any online policy (default: lru).")
  private @Nullable String policy;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of a policy that makes random choices (default: 1).")
  private long seed = 1;

  @Mixin private PluginOption plugins;

  @Override
  public Integer call() {
    plugins.load();
    var replay =
        new MdadmReplay(
            Objects.requireNonNullElse(policy, "lru"),
            Objects.requireNonNullElse(entries, 0),
            seed);
    if (policy != null && entries == null) {
      throw new InputException("--policy needs --cache N; without it there is no cache");
    }
    replay.run(
        MdadmTraceFile.read(Objects.requireNonNull(trace)), spec.commandLine().getOut()::print);
    spec.commandLine().getOut().flush();
    replay.summary().forEach(spec.commandLine().getErr()::println);
    return 0;
  }
}
