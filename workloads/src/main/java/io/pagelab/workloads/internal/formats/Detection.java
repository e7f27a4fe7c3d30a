package io.pagelab.workloads.internal.formats;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names a file's format where its content, or its content and its name, leave no real doubt. */
final class Detection {
  private static final int TAR_MAGIC_AT = 257;

  private Detection() {}

  static TraceFormat formatOf(Source source) {
    if (!source.head(ByteOrder.BIG_ENDIAN).hasRemaining()) {
      throw source.refusal("the trace holds no request");
    }
    refuseArchives(source);
    TraceFormat asked = source.options().format();
    if (asked != null) {
      check(asked, source);
      return asked;
    }
    TraceFormat found = source.start().isText() ? ofText(source) : BinarySigns.formatOf(source);
    if (found == null) {
      throw source.refusal(
          "cannot tell the format of this binary file; give --format, one of cache2k (32-bit"
              + " keys), scarab (64-bit keys), oracleGeneral or vscsi; if it is text, take out its control"
              + " characters");
    }
    return found;
  }

  private static void refuseArchives(Source source) {
    if (source.hasAt(TAR_MAGIC_AT, "ustar\0") || source.hasAt(TAR_MAGIC_AT, "ustar  \0")) {
      throw source.refusal("this is a tar archive; unpack it, or pipe tar -xOf FILE into -");
    }
    if (source.hasAt(0, "PK\003\004")) {
      throw source.refusal("this is a zip archive or a workbook; unpack it, or save it as CSV");
    }
  }

  /** Fixed-width formats take any bytes, so a wrong choice among them would go unseen. */
  private static void check(TraceFormat asked, Source source) {
    if (source.start().isText()) {
      if (asked.isBinary() && source.sample().rows().size() > 1) {
        throw source.refusal("this is text, and " + asked + " is binary; leave --format out");
      }
      return;
    }
    TraceFormat found = BinarySigns.formatOf(source);
    if (found == null || found == asked) {
      return;
    }
    if (!asked.isBinary()
        || found == TraceFormat.PAGELAB
        || LcsTrace.starts(source.head(ByteOrder.LITTLE_ENDIAN))) {
      throw source.refusal("this looks like the " + found + " format, not " + asked);
    }
    source.warn("read as " + asked + ", though it looks like " + found);
  }

  private static TraceFormat ofText(Source source) {
    FormatOptions options = source.options();
    if (options.namesColumn(FormatOptions.OFFSET_COLUMN)) {
      return TraceFormat.CSV;
    }
    if (options.namesColumn(FormatOptions.KEY_COLUMN)
        || options.namesColumn(FormatOptions.COUNT_COLUMN)) {
      return ofTable(source);
    }
    TraceFormat log = source.words().isSplit() ? ofLog(source) : null;
    if (log != null) {
      return log;
    }
    if (source.sample().width() < 2) {
      return ReferenceString.fits(source) ? TraceFormat.REFERENCES : TraceFormat.LIRS;
    }
    for (Preset preset : Preset.BLOCKS) {
      if (preset.fits(source)) {
        return preset.format();
      }
    }
    if (ArcTrace.fits(source)) {
      return TraceFormat.ARC;
    }
    if (TwitterTrace.fits(source)) {
      return TraceFormat.TWITTER;
    }
    if (AddressTrace.fits(source)) {
      return TraceFormat.ADDRESS;
    }
    return ReferenceString.fits(source) ? TraceFormat.REFERENCES : ofTable(source);
  }

  private static @Nullable TraceFormat ofLog(Source source) {
    Sample words = source.words();
    if (FioTrace.fits(words)) {
      return TraceFormat.FIO;
    }
    if (BlkparseTrace.fits(words)) {
      return TraceFormat.BLKPARSE;
    }
    if (AddressTrace.isLackey(words)) {
      return TraceFormat.ADDRESS;
    }
    boolean named = source.hasExtension("din") || source.isNamed("dinero");
    return named && words.mostly(DineroTrace::isRecord) ? TraceFormat.DINERO : null;
  }

  private static TraceFormat ofTable(Source source) {
    Preset preset = Preset.withHeader(source.columns().names());
    return preset == null ? TraceFormat.CSV : preset.format();
  }

  /** For a table with no known key column: the other formats that it could be. */
  static List<String> otherCandidates(Source source) {
    var names = new ArrayList<String>();
    Sample sample = source.sample();
    Sample words = source.words();
    boolean bare = sample.header(row -> false).isEmpty();
    for (Preset preset : bare ? Preset.BLOCKS : List.<Preset>of()) {
      boolean spaced = preset.format() == TraceFormat.DISKSIM || preset.format() == TraceFormat.FIU;
      if (sample.mostly(preset::isRecord) && spaced == (words.width() == sample.width())) {
        names.add(preset.format().toString());
      }
    }
    if (bare && sample.mostly(ArcTrace::isRecord)) {
      names.add("arc");
    }
    if (words.mostly(AddressTrace::isRecord)) {
      names.add("address (in hexadecimal)");
    }
    if (bare && words.mostly(DineroTrace::isRecord)) {
      names.add("dinero");
    }
    if (ReferenceString.mayBe(source)) {
      names.add("references");
    }
    if (sample.rows().stream().map(Row::words).distinct().count() < sample.rows().size()
        && sample.rows().stream().noneMatch(row -> row.isFigure(0))
        && sample.separator() == Fields.SPACES
        && names.isEmpty()) {
      names.add("lirs (each whole line a key)");
    }
    return names;
  }
}
