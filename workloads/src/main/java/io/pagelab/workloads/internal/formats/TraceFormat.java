package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.FormatOptions.COUNT_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.HEADER;
import static io.pagelab.workloads.internal.formats.FormatOptions.INSTRUCTIONS;
import static io.pagelab.workloads.internal.formats.FormatOptions.KEYS;
import static io.pagelab.workloads.internal.formats.FormatOptions.KEY_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.LENGTH_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.LENGTH_UNIT;
import static io.pagelab.workloads.internal.formats.FormatOptions.OFFSET_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.OFFSET_UNIT;
import static io.pagelab.workloads.internal.formats.FormatOptions.OP_COLUMN;
import static io.pagelab.workloads.internal.formats.FormatOptions.PAGE_SIZE;
import static io.pagelab.workloads.internal.formats.FormatOptions.SECTOR_SIZE;
import static io.pagelab.workloads.internal.formats.FormatOptions.SEPARATOR;
import static io.pagelab.workloads.internal.formats.FormatOptions.WRITE_OP;

import io.pagelab.core.Parameter;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.workloads.spi.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The trace formats that are read. */
public enum TraceFormat {
  LIRS("lirs", "one key a line: a number, hex or any text"),
  REFERENCES("references", "a reference string, such as 7, 0, 1, 2, 0, 3"),
  CSV("csv", "a table with a key column, or with offsets and lengths; also TSV"),
  CACHELIB("cachelib", "CacheLib's key-value traces"),
  ARC("arc", "start block, count and two ignored fields"),
  MSR("msr", "MSR Cambridge block traces"),
  SPC("spc", "Storage Performance Council (UMass) block traces"),
  ALIBABA("alibaba", "Alibaba block traces"),
  TENCENT("tencent", "Tencent cloud block storage traces"),
  SYSTOR("systor", "the SYSTOR '17 virtual desktop block traces"),
  FIU("fiu", "Florida International University's block traces"),
  DISKSIM("disksim", "DiskSim's ASCII traces"),
  BLKPARSE("blkparse", "blkparse's default output"),
  FIO("fio", "fio's I/O logs, versions 2 and 3"),
  TWITTER("twitter", "Twitter cache traces"),
  ADDRESS("address", "hexadecimal memory addresses, as Pin and Valgrind's Lackey write them"),
  DINERO("dinero", "Dinero's din format"),
  CACHE2K("cache2k", "big-endian 32-bit keys"),
  SCARAB("scarab", "big-endian 64-bit keys"),
  ORACLE_GENERAL("oracleGeneral", "libCacheSim's 24-byte records"),
  LCS("lcs", "libCacheSim's own format, versions 1 to 8"),
  VSCSI("vscsi", "VMware vscsiStats records, versions 1 and 2"),
  PAGELAB("pagelab", "Pagelab's own compact format, with writes and hints");

  private final String word;
  private final String summary;

  TraceFormat(String word, String summary) {
    this.word = word;
    this.summary = summary;
  }

  public static TraceFormat named(String typed) {
    String name =
        switch (typed.toLowerCase(Locale.ROOT)) {
          case "txt", "plain" -> "lirs";
          case "tsv" -> "csv";
          default -> typed;
        };
    var words = new ArrayList<>(List.of(FormatOptions.AUTO));
    for (TraceFormat format : values()) {
      if (format.word.equalsIgnoreCase(name)) {
        return format;
      }
      words.add(format.word);
    }
    throw Suggestions.unknown("format", typed, words);
  }

  public static List<Listing> listings() {
    return Stream.of(values()).map(f -> new Listing(f.word, f.summary, f.parameters())).toList();
  }

  List<Parameter<?>> parameters() {
    List<Parameter<?>> own =
        switch (this) {
          case LIRS -> List.of(HEADER, KEYS);
          case REFERENCES -> List.of(KEYS);
          case CSV ->
              List.of(
                  KEY_COLUMN,
                  OP_COLUMN,
                  WRITE_OP,
                  SEPARATOR,
                  HEADER,
                  KEYS,
                  COUNT_COLUMN,
                  OFFSET_COLUMN,
                  LENGTH_COLUMN,
                  OFFSET_UNIT,
                  LENGTH_UNIT,
                  PAGE_SIZE);
          case CACHELIB ->
              List.of(KEY_COLUMN, OP_COLUMN, WRITE_OP, SEPARATOR, HEADER, KEYS, COUNT_COLUMN);
          case MSR, ALIBABA, TENCENT, SYSTOR, FIU, DISKSIM ->
              List.of(PAGE_SIZE, SEPARATOR, OFFSET_UNIT, LENGTH_UNIT);
          case SPC -> List.of(PAGE_SIZE, SECTOR_SIZE, SEPARATOR, OFFSET_UNIT, LENGTH_UNIT);
          case ARC, TWITTER -> List.of(SEPARATOR);
          case BLKPARSE, FIO -> List.of(PAGE_SIZE);
          case ADDRESS, DINERO -> List.of(PAGE_SIZE, INSTRUCTIONS);
          case CACHE2K, SCARAB -> List.of(FormatOptions.BYTE_ORDER);
          case VSCSI -> List.of(FormatOptions.SPLIT, PAGE_SIZE);
          case ORACLE_GENERAL, LCS, PAGELAB -> List.of();
        };
    var all = new ArrayList<>(own);
    all.addAll(List.of(FormatOptions.OPS, FormatOptions.SKIP, FormatOptions.LIMIT));
    return List.copyOf(all);
  }

  boolean isBinary() {
    return compareTo(CACHE2K) >= 0;
  }

  /** Settles all that a file's first bytes decide. */
  Decoder decoder(Source source) {
    return switch (this) {
      case LIRS -> new KeyLines(source);
      case REFERENCES -> new ReferenceString(source);
      case CSV, CACHELIB, MSR, SPC, ALIBABA, TENCENT, SYSTOR, FIU, DISKSIM ->
          new TableTrace(this, source);
      case ARC -> new ArcTrace(source);
      case BLKPARSE -> new BlkparseTrace(source);
      case FIO -> new FioTrace(source);
      case TWITTER -> new TwitterTrace(source);
      case ADDRESS -> new AddressTrace(source);
      case DINERO -> new DineroTrace(source);
      case CACHE2K, SCARAB, ORACLE_GENERAL -> new FixedRecords(this, source);
      case LCS -> new LcsTrace(source);
      case VSCSI -> new VscsiTrace(source);
      case PAGELAB -> new CompactTrace(source);
    };
  }

  @Override
  public String toString() {
    return word;
  }
}
