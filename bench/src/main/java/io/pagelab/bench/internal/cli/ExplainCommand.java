package io.pagelab.bench.internal.cli;

import io.pagelab.bench.internal.explain.Log;
import io.pagelab.bench.internal.explain.LogPage;
import io.pagelab.bench.internal.explain.LogTable;
import io.pagelab.bench.internal.explain.Recorder;
import io.pagelab.bench.internal.explain.Script;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.Workload;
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
  private static final long DEFAULT_LIMIT = 1000;

  enum Output {
    TEXT,
    TABLE,
    CSV,
    HTML
  }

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
  private Output output = Output.TEXT;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write explain.txt, explain.csv and explain.html there.")
  private @Nullable Path out;

  @Mixin private FormatFlags format;
  @Mixin private PluginOption plugins;

  private String formatSpec = "";

  @Override
  public Integer call() {
    // Beside a trace, --keys is the flag that its reader may have advised.
    boolean keyKind = trace != null && keys != null && keys.matches("(?i)any|numbers");
    formatSpec = format.formatSpec(keyKind ? keys : null, null);
    keys = keyKind ? null : keys;
    checkFlags();
    CacheSize cacheSize = CacheSize.parse(size);
    plugins.load();
    PolicySpec parsed = Plugins.registry().parse(policy);
    long shown = limit != null ? limit : keys != null ? Long.MAX_VALUE : DEFAULT_LIMIT;
    long last = from - 1 + Math.min(shown, Long.MAX_VALUE - from);
    boolean needsAll = cacheSize.isShare() || parsed.type().needs(Need.FUTURE);
    Script script = script(parsed, needsAll ? Long.MAX_VALUE : last);
    if (from > script.trace().length()) {
      throw new InputException(
          "--from is " + from + ", but the last request is number " + script.trace().length());
    }
    int capacity = cacheSize.pages(script.trace().pages());
    String source =
        keys != null ? "" : " on " + (trace != null ? trace : workload) + ", seed " + seed;
    Log log =
        new Recorder(script, parsed, capacity, seed)
            .record(parsed + ", size " + capacity + source, from, last);
    if (follow != null && log.failure() == null && !log.shows(follow)) {
      throw new InputException(
          "--follow names the page '" + follow + "', which is in none of the rows shown");
    }
    show(log);
    if (log.failure() != null) {
      throw log.failure();
    }
    if (limit == null && script.trace().length() > last) {
      tell("shown are requests " + from + " to " + last + "; --from and --limit choose others");
    }
    return 0;
  }

  private void checkFlags() {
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
    if (from < 1 || (limit != null && limit < 1)) {
      throw new InputException((from < 1 ? "--from" : "--limit") + " must be at least 1");
    }
  }

  private Script script(PolicySpec parsed, long needed) {
    if (keys != null) {
      if (parsed.type().needs(Need.HINTS)) {
        throw new InputException(
            parsed.type().name() + " needs hints, which --keys has not; use --workload queries");
      }
      return Script.ofKeys(keys);
    }
    Workload source =
        trace != null
            ? Workloads.file(trace, formatSpec, this::tell)
            : Workloads.generator(Objects.requireNonNull(workload));
    HeldTrace.requireFit(parsed, source);
    return Script.of(source, seed, needed);
  }

  private void show(Log log) {
    var table = new LogTable(log, follow);
    if (out != null) {
      AtomicFiles.writeText(out.resolve("explain.html"), LogPage.html(log, follow));
      AtomicFiles.writeText(out.resolve("explain.csv"), table.csv());
      AtomicFiles.writeText(out.resolve("explain.txt"), table.text());
      tell("wrote explain.html, explain.csv and explain.txt to " + out);
    }
    String text =
        switch (output) {
          case TEXT, TABLE -> table.text();
          case CSV -> table.csv();
          case HTML -> LogPage.html(log, follow);
        };
    spec.commandLine().getOut().print(text);
    spec.commandLine().getOut().flush();
  }

  private void tell(String message) {
    spec.commandLine().getErr().println(message);
  }
}
