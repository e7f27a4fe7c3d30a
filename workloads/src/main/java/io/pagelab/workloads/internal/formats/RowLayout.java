package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.FormatOptions.COUNT_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.KEY_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.LENGTH_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.LENGTH_UNIT;
import static io.pagelab.workloads.internal.formats.FormatOptions.OFFSET_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.OFFSET_UNIT;
import static io.pagelab.workloads.internal.formats.FormatOptions.OP_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.WRITE_OP;

import io.pagelab.core.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which columns make a row's requests: by the options, else by a preset, else by their names. */
final class RowLayout {
  static final int NO_COLUMN = -1;

  final TableColumns columns;

  /** The page; or, beside an offset, its device. With neither, no key was found. */
  final int[] key;

  final int offset;
  final int length;
  final int offsetUnit;
  final int lengthUnit;
  final int count;
  final int op;
  final Operations operations;
  final byte @Nullable [] writeOp;
  final @Nullable Preset preset;

  private final Source source;
  private final TraceFormat format;

  RowLayout(TraceFormat format, Source source) {
    this.format = format;
    this.source = source;
    Preset block = Preset.ofBlocks(format);
    columns = block == null ? source.columns() : TableColumns.of(block, source);
    preset = block != null ? block : headed();
    offset = column(OFFSET_COLUMN);
    length = column(LENGTH_COLUMN);
    count = column(COUNT_COLUMN);
    offsetUnit = offsetUnit();
    lengthUnit = givers(LENGTH_UNIT).get(LENGTH_UNIT);
    requireRange();
    key = findKey();
    writeOp = isTyped(WRITE_OP) ? Bytes.of(source.options().get(WRITE_OP)) : null;
    op = givers(OP_COLUMN).has(OP_COLUMN) ? column(OP_COLUMN) : findOp();
    operations = block != null ? block.operations() : operationsOf(op);
  }

  /** Whether this is one of the named block formats. */
  boolean isPublishedBlocks() {
    return Preset.ofBlocks(format) != null;
  }

  /** Whether the user gave an option that this format takes. */
  boolean isTyped(Parameter<?> option) {
    return source.options().has(option) && format.parameters().contains(option);
  }

  boolean reads(int column) {
    return Arrays.stream(key).anyMatch(part -> part == column)
        || List.of(offset, length, count, op).contains(column);
  }

  String keying() {
    String parts =
        Arrays.stream(key).mapToObj(columns::describe).collect(Collectors.joining(" with "));
    var said = new ArrayList<String>();
    if (offset == NO_COLUMN) {
      said.add("the key is " + parts);
    } else {
      said.add("pages at " + inUnits(offset, offsetUnit));
      said.add(length == NO_COLUMN ? "one a row" : "over " + inUnits(length, lengthUnit));
      said.add(key.length == 0 ? "on one device" : "on the device " + parts);
    }
    if (count != NO_COLUMN) {
      said.add("repeated by " + columns.describe(count));
    }
    if (op != NO_COLUMN) {
      said.add("the operation " + columns.describe(op));
    }
    return String.join(", ", said);
  }

  private String inUnits(int column, int unit) {
    return columns.describe(column) + (unit == 1 ? " in bytes" : " in units of " + unit + " bytes");
  }

  private @Nullable Preset headed() {
    Preset found =
        source.options().namesColumn(OFFSET_COLUMN) && format == TraceFormat.CSV
            ? null
            : Preset.withHeader(columns.names());
    // Beside any other name for a page, or a place, WATT's "pages" is more likely a length.
    if (found != null
        && found.format() != TraceFormat.CACHELIB
        && columns.names().stream()
            .anyMatch(
                name ->
                    ColumnNames.isKey(name)
                        || Role.of(name) == Role.OFFSET
                        || name.equals("start"))) {
      return null;
    }
    if (format == TraceFormat.CACHELIB && !columns.names().containsAll(List.of("key", "op"))) {
      throw source.refusal("cachelib needs a header, such as key,op,size,op_count,key_size");
    }
    return found;
  }

  /** The options that decide one of them. */
  private FormatOptions givers(Parameter<?> option) {
    return isTyped(option)
        ? source.options()
        : preset != null ? preset.options() : FormatOptions.NONE_GIVEN;
  }

  private int column(Parameter<String> option) {
    FormatOptions options = givers(option);
    return options.namesColumn(option)
        ? columns.find(options.get(option), "--" + option.name())
        : NO_COLUMN;
  }

  private int offsetUnit() {
    return isTyped(FormatOptions.SECTOR_SIZE) && !isTyped(OFFSET_UNIT)
        ? source.options().get(FormatOptions.SECTOR_SIZE)
        : givers(OFFSET_UNIT).get(OFFSET_UNIT);
  }

  private void requireRange() {
    if (offset == NO_COLUMN && (length != NO_COLUMN || isTyped(OFFSET_UNIT))) {
      throw source.refusal(
          "a length or a unit needs an offset; give --offset-column, one of " + columns.listed());
    }
    if (length == NO_COLUMN && isTyped(LENGTH_UNIT)) {
      throw source.refusal("--length-unit needs --length-column, one of " + columns.listed());
    }
  }

  private int[] findKey() {
    FormatOptions options = givers(KEY_COLUMN);
    if (options.has(KEY_COLUMN)) {
      int[] named =
          options.parts(KEY_COLUMN).stream()
              .mapToInt(part -> columns.find(part, "--key-column"))
              .distinct()
              .toArray();
      if (Arrays.stream(named).anyMatch(part -> part == offset)) {
        throw source.refusal(
            "beside --offset-column the key names the device; take "
                + columns.describe(offset)
                + " out of --key-column");
      }
      return named;
    }
    for (Set<String> rank : offset == NO_COLUMN ? ColumnNames.KEYS : List.<Set<String>>of()) {
      List<Integer> found = ColumnNames.find(columns.names(), rank);
      found.remove((Integer) count);
      if (!found.isEmpty()) {
        return found.size() == 1 ? new int[] {found.get(0)} : new int[0];
      }
    }
    List<Row> body = columns.body();
    boolean alone =
        columns.leastWidth() == 1
            || (!body.isEmpty() && body.stream().allMatch(row -> row.filled() == 1));
    return alone && offset == NO_COLUMN ? new int[] {0} : new int[0];
  }

  private int findOp() {
    List<Integer> named = ColumnNames.find(columns.names(), ColumnNames.OPERATIONS);
    List<Integer> usable =
        named.stream()
            .filter(
                column ->
                    writeOp != null
                        || columns.values(column).stream()
                            .anyMatch(word -> operationsOf(column).of(word) != Operations.UNKNOWN))
            .toList();
    if (usable.size() == 1) {
      return usable.get(0);
    }
    if (usable.size() > 1 || writeOp != null || !source.options().is(FormatOptions.OPS, "all")) {
      throw source.refusal(
          "cannot tell which column holds the operation; give --op-column, and --write-op if"
              + " its values are not read and write");
    }
    for (int column : named) {
      source.note(
          "column "
              + columns.describe(column)
              + " holds no known operation, so all requests are reads;"
              + " --write-op names its value for a write");
    }
    return NO_COLUMN;
  }

  private Operations operationsOf(int column) {
    return ColumnNames.find(columns.names(), ColumnNames.WRITE_FLAGS).contains(column)
        ? Operations.BY_TRUTH
        : Operations.BY_WORD;
  }
}
