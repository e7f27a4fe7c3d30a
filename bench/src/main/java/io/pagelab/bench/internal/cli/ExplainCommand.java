package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.explain.Explanation;
import io.pagelab.bench.internal.run.Invocation;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.workloads.Workloads;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    header = {
      "pagelab explain --policy lru --size 3 --keys 7,0,1,2,0,3",
      "pagelab explain --policy arc --size 8 --workload zipf --limit 50 --out log"
    },
    description = {
      "Show a policy's queues after each request.",
      "The requests come from --keys, --trace or --workload."
    })
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--policy",
      required = true,
      paramLabel = "SPEC",
      description = "One policy, such as lru or 2q:kin=0.3.")
  private String policy = "";

  @Option(
      names = "--size",
      required = true,
      paramLabel = "N|P%",
      description = "The cache's size, in pages or as a share of the distinct pages.")
  private String size = "";

  @Option(
      names = "--keys",
      paramLabel = "K,K,...",
      description = "The pages requested, as in 7,0,1 or A,B,A; 7:w is a write.")
  private @Nullable String keys;

  @Option(names = "--trace", paramLabel = "FILE", description = "Take the requests from a trace.")
  private @Nullable Path trace;

  @Option(
      names = "--workload",
      paramLabel = "SPEC",
      description = "Take the requests from a generator.")
  private @Nullable String workload;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the generator and the policy (default: 1).")
  private long seed = 1;

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "The first request to show; those before it still fill the cache (default: 1).")
  private long from = 1;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most requests to show (default: 1000, or all of --keys).")
  private @Nullable Long limit;

  @Option(
      names = "--follow",
      paramLabel = "KEY",
      description = "Point out this page's place in the queues.")
  private @Nullable String follow;

  @Option(
      names = "--output",
      paramLabel = "text|csv|html",
      description = "What to print (default: text).")
  private Explanation.Form output = Explanation.Form.TEXT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write explain.txt, explain.csv and explain.html there.")
  private @Nullable Path out;

  @Mixin private FormatFlags format;
  @Mixin private PluginOption plugins;

  @Override
  public Integer call() {
    // Beside a trace, --keys is the flag that its reader may have advised.
    boolean keyKind = trace != null && keys != null && keys.matches("(?i)any|numbers");
    String formatSpec = format.formatSpec(keyKind ? keys : null, null);
    keys = keyKind ? null : keys;
    checkFlags(formatSpec);
    plugins.load();
    Invocation call = Pagelab.call(spec);
    var explanation =
        new Explanation(
            Plugins.registry().parse(policy),
            CacheSize.parse(size),
            seed,
            from,
            limit,
            follow,
            output,
            out,
            call);
    if (keys != null) {
      explanation.showKeys(keys);
    } else if (trace != null) {
      explanation.show(Workloads.file(trace, formatSpec, call.err()::println));
    } else {
      explanation.show(Workloads.generator(Objects.requireNonNull(workload)));
    }
    return 0;
  }

  private void checkFlags(String formatSpec) {
    if (Stream.of(keys, trace, workload).filter(Objects::nonNull).count() != 1) {
      throw new InputException("explain takes one of --keys, --trace and --workload");
    }
    if (trace == null && !formatSpec.equals("auto")) {
      throw new InputException(
          "--format is a trace's format, and it and the like need --trace; --output chooses text, csv or html");
    }
    if (policy.contains(",")) {
      throw new InputException("explain shows one policy at a time, not '" + policy + "'");
    }
  }
}
