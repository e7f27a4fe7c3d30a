package io.pagelab.workloads.internal.formats;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Spec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The checked keys of a format spec. Any format takes any key, since one sweep may mix formats. */
public final class FormatOptions {
  static final String AUTO = "auto";
  static final String NONE = "none";

  static final Parameter<String> KEY_COLUMN =
      Parameter.text(
          "key-column", AUTO, "the key's column, by name or by number from 1; join several with +");
  static final Parameter<String> OP_COLUMN =
      Parameter.text("op-column", AUTO, "the column that tells reads from writes, or none");
  static final Parameter<String> WRITE_OP =
      Parameter.text(
          "write-op",
          AUTO,
          "that column's value for a write, where it is not a known word; all others are reads");
  static final Parameter<String> COUNT_COLUMN =
      Parameter.text(
          "count-column",
          AUTO,
          "the column that says how often a row's request is repeated, or none");
  static final Parameter<String> OFFSET_COLUMN =
      Parameter.text(
          "offset-column",
          AUTO,
          "the column with a request's start, or none; rows are then split into pages, and the key names the device");
  static final Parameter<String> LENGTH_COLUMN =
      Parameter.text("length-column", AUTO, "the column with that request's length, or none");
  static final Parameter<Integer> OFFSET_UNIT =
      Parameter.integer(
          "offset-unit", 1, 1, 1 << 30, "bytes in a unit of the offset, such as 512 for sectors");
  static final Parameter<Integer> LENGTH_UNIT =
      Parameter.integer("length-unit", 1, 1, 1 << 30, "bytes in a unit of the length");
  static final Parameter<String> INSTRUCTIONS =
      Parameter.choice(
          "instructions",
          List.of("yes", "no"),
          "whether an address trace's instruction fetches count");
  static final Parameter<String> SPLIT =
      Parameter.choice("split", List.of("no", "yes"), "whether vscsi requests are cut into pages");
  static final Parameter<String> SEPARATOR =
      Parameter.choice(
          "separator",
          List.of(AUTO, "comma", "semicolon", "tab", "pipe", "space"),
          "what parts the fields");
  static final Parameter<String> HEADER =
      Parameter.choice(
          "header", List.of(AUTO, "yes", "no"), "whether a text trace starts with a header");
  static final Parameter<String> KEYS =
      Parameter.choice(
          "keys", List.of(AUTO, "numbers", "any"), "whether a key that is no number is an error");
  static final Parameter<Integer> PAGE_SIZE =
      Parameter.integer(
          "page-size", 4096, 1, 1 << 30, "bytes in a page of a block or address trace");
  static final Parameter<Integer> SECTOR_SIZE =
      Parameter.integer("sector-size", 512, 1, 1 << 20, "bytes in a unit of the block address");
  static final Parameter<String> BYTE_ORDER =
      Parameter.choice("byte-order", List.of("big", "little"), "which end of a key comes first");
  static final Parameter<String> OPS =
      Parameter.choice("ops", List.of("all", "reads", "writes"), "which requests count");
  static final Parameter<Long> SKIP =
      Parameter.count("skip", 0, 0, Long.MAX_VALUE, "how many requests to leave out at the start");
  static final Parameter<Long> LIMIT =
      Parameter.count(
          "limit", Long.MAX_VALUE, 1, Long.MAX_VALUE, "the most requests that are read");

  public static final List<Parameter<?>> ALL =
      List.of(
          KEY_COLUMN,
          OP_COLUMN,
          WRITE_OP,
          SEPARATOR,
          HEADER,
          KEYS,
          PAGE_SIZE,
          SECTOR_SIZE,
          BYTE_ORDER,
          OPS,
          SKIP,
          LIMIT,
          COUNT_COLUMN,
          OFFSET_COLUMN,
          LENGTH_COLUMN,
          OFFSET_UNIT,
          LENGTH_UNIT,
          INSTRUCTIONS,
          SPLIT);

  /** An identity has these only where they are given, so that it stays what release 0.1.0 made. */
  private static final List<Parameter<?>> LATER = ALL.subList(ALL.indexOf(LIMIT) + 1, ALL.size());

  static final FormatOptions NONE_GIVEN = new FormatOptions(AUTO);

  private final Spec spec;
  private final @Nullable TraceFormat format;
  private final Settings settings;

  public FormatOptions(String formatSpec) {
    spec = Spec.parse(formatSpec);
    format = spec.name().equals(AUTO) ? null : TraceFormat.named(spec.name());
    settings = Settings.parse(formatSpec, ALL);
  }

  /** The format that was asked for, or null if it is to be detected. */
  @Nullable TraceFormat format() {
    return format;
  }

  <T> T get(Parameter<T> parameter) {
    return settings.get(parameter);
  }

  boolean is(Parameter<String> parameter, String word) {
    return get(parameter).equalsIgnoreCase(word);
  }

  /** Whether an option was given, and not as auto. */
  boolean has(Parameter<?> parameter) {
    return !spec.values().getOrDefault(parameter.name(), AUTO).equalsIgnoreCase(AUTO);
  }

  boolean namesColumn(Parameter<String> parameter) {
    return has(parameter) && (parameter == KEY_COLUMN || !is(parameter, NONE));
  }

  /** The columns that an option joins with plus signs. */
  List<String> parts(Parameter<String> parameter) {
    var parts = new ArrayList<String>();
    for (String part : get(parameter).split("\\+", -1)) {
      parts.add(part.strip());
    }
    return parts;
  }

  /** The keys that were given and mean nothing to a format. */
  List<String> unusedBy(TraceFormat used) {
    var unused = new ArrayList<>(spec.values().keySet());
    for (Parameter<?> parameter : parametersInForce(used)) {
      unused.remove(parameter.name());
    }
    return unused;
  }

  String identity(TraceFormat used) {
    var text = new StringBuilder(used.toString());
    for (Parameter<?> parameter : parametersInForce(used)) {
      if (has(parameter) || !LATER.contains(parameter)) {
        text.append(':').append(parameter.name()).append('=').append(get(parameter));
      }
    }
    return text.toString();
  }

  /** A format that is split only on request has no pages without it. */
  List<Parameter<?>> parametersInForce(TraceFormat used) {
    var all = new ArrayList<>(used.parameters());
    if ((all.contains(OFFSET_COLUMN) && !namesColumn(OFFSET_COLUMN))
        || (all.contains(SPLIT) && is(SPLIT, "no"))) {
      all.remove(PAGE_SIZE);
    }
    return all;
  }
}
