package io.pagelab.bench.internal.cli;

import io.pagelab.core.spi.Spec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a trace file is read. Each is also a key of the format spec. */
final class FormatFlags {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One that 'pagelab list formats' names (default: detected, where that is safe).")
  private String format = "auto";

  @Option(
      names = "--key-column",
      paramLabel = "C",
      description = "The key's column, by name or by number from 1; join several with +.")
  private @Nullable String keyColumn;

  @Option(
      names = "--op-column",
      paramLabel = "C",
      description = "The column that tells reads from writes, or none.")
  private @Nullable String opColumn;

  @Option(
      names = "--write-op",
      paramLabel = "VALUE",
      description =
          "That column's value for a write, where it is not a known word; all others are"
              + " reads.")
  private @Nullable String writeOp;

  @Option(
      names = "--count-column",
      paramLabel = "C",
      description = "The column that says how often a row's request is repeated, or none.")
  private @Nullable String countColumn;

  @Option(
      names = "--offset-column",
      paramLabel = "C",
      description =
          "The column with a request's start. Rows are then split into pages, and the key"
              + " names the device.")
  private @Nullable String offsetColumn;

  @Option(
      names = "--length-column",
      paramLabel = "C",
      description = "The column with that request's length, or none.")
  private @Nullable String lengthColumn;

  @Option(
      names = "--offset-unit",
      paramLabel = "BYTES",
      description = "The offset's unit (default: 1; 512 for sectors).")
  private @Nullable String offsetUnit;

  @Option(
      names = "--length-unit",
      paramLabel = "BYTES",
      description = "The length's unit (default: 1).")
  private @Nullable String lengthUnit;

  @Option(
      names = "--separator",
      paramLabel = "S",
      description =
          "What parts the fields: comma, semicolon, tab, pipe or space (default: detected).")
  private @Nullable String separator;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether a text trace starts with a header (default: detected).")
  private @Nullable String header;

  @Option(
      names = "--page-size",
      paramLabel = "BYTES",
      description = "The page size for block and address traces (default: 4096).")
  private @Nullable String pageSize;

  @Option(
      names = "--instructions",
      paramLabel = "yes|no",
      description = "Whether an address trace's instruction fetches count (default: yes).")
  private @Nullable String instructions;

  @Option(
      names = "--split",
      paramLabel = "yes|no",
      description = "Whether vscsi requests are cut into pages (default: no).")
  private @Nullable String split;

  @Option(
      names = "--ops",
      paramLabel = "all|reads|writes",
      description = "Which requests count (default: all).")
  private @Nullable String ops;

  @Option(names = "--skip", paramLabel = "N", description = "Leave out the first N requests.")
  private @Nullable String skip;

  /** Returns the spec for {@code Workloads.file}; it is {@code auto} if no flag was given. */
  String formatSpec(@Nullable String keys, @Nullable String limit) {
    Spec spec = Spec.parse(format);
    spec = with(spec, "key-column", keyColumn);
    spec = with(spec, "op-column", opColumn);
    spec = with(spec, "write-op", writeOp);
    spec = with(spec, "separator", separator == null ? null : separatorName(separator));
    spec = with(spec, "header", header);
    spec = with(spec, "keys", keys);
    spec = with(spec, "page-size", pageSize);
    spec = with(spec, "ops", ops);
    spec = with(spec, "skip", skip);
    spec = with(spec, "count-column", countColumn);
    spec = with(spec, "offset-column", offsetColumn);
    spec = with(spec, "length-column", lengthColumn);
    spec = with(spec, "offset-unit", offsetUnit);
    spec = with(spec, "length-unit", lengthUnit);
    spec = with(spec, "instructions", instructions);
    spec = with(spec, "split", split);
    return with(spec, "limit", limit).toString();
  }

  private static Spec with(Spec spec, String key, @Nullable String value) {
    // A colon would end the value; column names are matched without their punctuation.
    return value == null ? spec : spec.with(key, value.replace(':', ' '));
  }

  private static String separatorName(String typed) {
    return switch (typed) {
      case "," -> "comma";
      case ";" -> "semicolon";
      case "\t", "\\t" -> "tab";
      case "|" -> "pipe";
      case " " -> "space";
      default -> typed;
    };
  }
}
