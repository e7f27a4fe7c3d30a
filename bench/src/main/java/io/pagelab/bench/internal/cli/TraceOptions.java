package io.pagelab.bench.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@link FormatFlags}, and the two whose names mean something else to {@code explain}. */
final class TraceOptions {
  @Mixin private FormatFlags flags;

  @Option(
      names = "--keys",
      paramLabel = "numbers|any",
      description =
          "Whether a key that is no number is an error, or a key like any other (default:"
              + " detected).")
  private @Nullable String keys;

  @Option(names = "--limit", paramLabel = "N", description = "Read at most N requests.")
  private @Nullable String limit;

  String formatSpec() {
    return flags.formatSpec(keys, limit);
  }
}
