package io.pagelab.bench.internal.cli;

import io.pagelab.core.InputException;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a command that reads one trace or one generator. */
final class OneWorkload {
  @Option(names = "--trace", paramLabel = "FILE", description = "The trace; - is standard input.")
  private @Nullable Path trace;

  @Option(
      names = "--workload",
      paramLabel = "SPEC",
      description = "A generator in its place, such as zipf:alpha=0.9.")
  private @Nullable String generator;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
  private long seed = 1;

  @Mixin private TraceOptions traceOptions;

  long seed() {
    return seed;
  }

  boolean isGiven() {
    return trace != null || generator != null;
  }

  /** The trace, whether it was given by its flag or bare; null for a generator. */
  @Nullable Path file(@Nullable Path bare) {
    return bare == null ? trace : bare;
  }

  Workload workload(@Nullable Path bare, PrintWriter err) {
    if (Stream.of(bare, trace, generator).filter(Objects::nonNull).count() != 1) {
      throw new InputException("give one trace file, or --workload SPEC");
    }
    if (generator == null) {
      Path file = Objects.requireNonNull(file(bare));
      return Workloads.file(file, traceOptions.formatSpec(), err::println);
    }
    if (!traceOptions.formatSpec().equals("auto")) {
      throw new InputException(
          "--format, --limit and the like are for traces; a generator takes keys such as"
              + " :requests=1000");
    }
    return Workloads.generator(generator);
  }
}
