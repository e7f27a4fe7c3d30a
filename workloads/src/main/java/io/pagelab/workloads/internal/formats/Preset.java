package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.FormatOptions.COUNT_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.KEY_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.LENGTH_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.OFFSET_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.OP_COLUMN;
import static io.pagelab.workloads.internal.formats.RunReader.SECTOR_BYTES;

import io.pagelab.core.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A published table, as the options that would describe it.
 *
 * @param names of its columns, as the publisher has them; a block format has them in this order
 */
record Preset(TraceFormat format, List<String> names, FormatOptions options) {
  static final List<Preset> BLOCKS =
      List.of(
          of(
              TraceFormat.MSR,
              "timestamp hostname disknumber type offset size responsetime",
              "key-column=hostname+disknumber:op-column=type:offset-column=offset"
                  + ":length-column=size"),
          of(
              TraceFormat.SPC,
              "asu lba size opcode timestamp",
              "key-column=asu:op-column=opcode:offset-column=lba:offset-unit=512"
                  + ":length-column=size"),
          of(
              TraceFormat.ALIBABA,
              "deviceid opcode offset length timestamp",
              "key-column=deviceid:op-column=opcode:offset-column=offset:length-column=length"),
          of(
              TraceFormat.TENCENT,
              "timestamp offset size iotype volumeid",
              "key-column=volumeid:op-column=iotype:offset-column=offset:offset-unit=512"
                  + ":length-column=size:length-unit=512"),
          of(
              TraceFormat.SYSTOR,
              "timestamp response iotype lun offset size",
              "key-column=lun:op-column=iotype:offset-column=offset:length-column=size"),
          of(
              TraceFormat.FIU,
              "timestamp pid process lba size op major minor md5",
              "key-column=major+minor:op-column=op:offset-column=lba:offset-unit=512"
                  + ":length-column=size:length-unit=512"),
          of(
              TraceFormat.DISKSIM,
              "time device block size flags",
              "key-column=device:op-column=flags:offset-column=block:offset-unit=512"
                  + ":length-column=size:length-unit=512"));

  private static final String WIKIMEDIA = " relativeunix imagetype responsesize timefirstbyte";

  /** Tables that are known by their header, wherever it has the columns that the options name. */
  static final List<Preset> HEADED =
      List.of(
          of(
              TraceFormat.CACHELIB,
              "optime key keysize op opcount size cachehits ttl usecase subusecase",
              "key-column=key:op-column=op:count-column=opcount"),
          of(TraceFormat.CSV, "pages iswrite", "key-column=pages:op-column=iswrite"),
          of(TraceFormat.CSV, "hashedpathquery" + WIKIMEDIA, "key-column=hashedpathquery"),
          of(TraceFormat.CSV, "hashedhostpathquery" + WIKIMEDIA, "key-column=hashedhostpathquery"));

  // The published traces' times: Tencent's ten days of October 2018, and Alibaba's microseconds.
  private static final long TENCENT_FIRST_SECOND = 1_538_300_000L;
  private static final long TENCENT_LAST_SECOND = 1_539_300_000L;
  private static final long LEAST_MICROSECONDS = 1_000_000_000_000_000L;
  private static final int MOST_UNITS = 64;
  private static final int FEW_OFFSETS = 4;

  private static Preset of(TraceFormat format, String names, String options) {
    return new Preset(
        format, List.of(names.split(" ", -1)), new FormatOptions(format + ":" + options));
  }

  static @Nullable Preset ofBlocks(TraceFormat format) {
    for (Preset preset : BLOCKS) {
      if (preset.format == format) {
        return preset;
      }
    }
    return null;
  }

  static @Nullable Preset withHeader(List<String> names) {
    for (Preset preset : HEADED) {
      if (names.containsAll(preset.used())) {
        return preset;
      }
    }
    return null;
  }

  /** The names of the columns that are read. */
  List<String> used() {
    var used = new ArrayList<String>();
    for (var option : List.of(KEY_COLUMN, OP_COLUMN, COUNT_COLUMN, OFFSET_COLUMN, LENGTH_COLUMN)) {
      used.addAll(options.has(option) ? options.parts(option) : List.of());
    }
    return used;
  }

  Operations operations() {
    return switch (format) {
      case TENCENT -> Operations.BY_TRUTH;
      case SYSTOR -> Operations.BY_WORD_OR_BLANK;
      case DISKSIM -> Operations.BY_READ_BIT;
      default -> Operations.BY_WORD;
    };
  }

  /** SPC alone allows further fields. */
  int mostWidth() {
    return format == TraceFormat.SPC ? Integer.MAX_VALUE : names.size();
  }

  boolean isRecord(Row row) {
    return row.filled() >= names.size()
        && row.filled() <= mostWidth()
        && row.number(column(KEY_COLUMN)) >= 0
        && row.number(column(OFFSET_COLUMN)) >= 0
        && row.number(column(LENGTH_COLUMN)) >= 0
        && operations().of(row.get(column(OP_COLUMN))) != Operations.UNKNOWN;
  }

  /** The shape is not enough: it takes the publisher's header, the name, or typical values. */
  boolean fits(Source source) {
    Sample sample = source.sample();
    List<String> named = sample.header(row -> false);
    if (format == TraceFormat.SYSTOR && named.containsAll(names)) {
      return named.stream().allMatch(name -> names.contains(name) || Role.of(name) == Role.ASIDE);
    }
    if (sample.width() < names.size() || !sample.mostly(this::isRecord)) {
      return false;
    }
    List<String> header = sample.header(this::isRecord);
    if (!header.isEmpty()) {
      return header.equals(names) && format != TraceFormat.DISKSIM;
    }
    return source.isNamed(format.toString())
        || (sample.mostly(this::isTypical) && !isInBytes(sample));
  }

  /** Many a table has SPC's fields with its offsets in bytes; SPC's are not all so aligned. */
  private boolean isInBytes(Sample sample) {
    List<Row> records = sample.rows().stream().filter(this::isRecord).toList();
    return format == TraceFormat.SPC
        && records.stream().map(row -> row.number(1)).distinct().count() >= FEW_OFFSETS
        && records.stream().allMatch(row -> row.number(1) % SECTOR_BYTES == 0);
  }

  private boolean isTypical(Row row) {
    if (!isRecord(row)) {
      return false;
    }
    boolean inSectors = row.number(column(LENGTH_COLUMN)) % SECTOR_BYTES == 0;
    return switch (format) {
      case MSR -> !row.isFigure(1) && row.get(3).length() > 1 && inSectors;
      case SPC -> inSectors && row.number(0) < MOST_UNITS && row.isFigure(4) && row.number(4) < 0;
      case ALIBABA -> inSectors && row.number(4) >= LEAST_MICROSECONDS;
      case TENCENT -> row.number(0) >= TENCENT_FIRST_SECOND && row.number(0) <= TENCENT_LAST_SECOND;
      case FIU -> row.number(6) >= 0 && row.get(8).matches("\\p{XDigit}{32,}");
      default -> false;
    };
  }

  /** The position of the column that an option names; of the last, if it names several. */
  private int column(Parameter<String> option) {
    String named = options.get(option);
    return names.indexOf(named.substring(named.lastIndexOf('+') + 1));
  }
}
