package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.nio.ByteOrder;

/** vscsiStats records: each a request for its first block, or for all the pages that it touches. */
final class VscsiTrace implements Decoder {
  private final Source source;
  private final Vscsi layout;
  private final boolean split;

  VscsiTrace(Source source) {
    this.source = source;
    Vscsi found = Vscsi.of(source.head(ByteOrder.LITTLE_ENDIAN));
    if (found == null) {
      throw source.refusal("the file does not start with vscsi records of version 1 or 2");
    }
    layout = found;
    split = source.options().is(FormatOptions.SPLIT, "yes");
    if (!source.options().has(FormatOptions.SPLIT)) {
      source.note("each record is one request, whatever its size; --split=yes cuts it into pages");
    }
  }

  @Override
  public String keying() {
    return split
        ? "pages from each record's block and length"
        : "the key is each record's first block";
  }

  @Override
  public int recordBytes() {
    return split ? 0 : layout.bytes();
  }

  @Override
  public RequestReader open(InputStream in) {
    var records =
        new Records(in, 0, layout.bytes(), ByteOrder.LITTLE_ENDIAN, TraceFormat.VSCSI, source);
    if (split) {
      return new SplitPass(records);
    }
    return batch -> {
      batch.clear();
      int end = records.fill();
      for (int at = 0; at < end; at += layout.bytes()) {
        batch.add(block(records, at), layout.isWrite(records.bytes, at));
      }
      return end > 0;
    };
  }

  private long block(Records records, int at) {
    if (!layout.isAt(records.bytes, at)) {
      throw records.at(at).malformed("it is not of vscsi version " + layout.version());
    }
    return records.bytes.getLong(at + Vscsi.BLOCK_AT);
  }

  private final class SplitPass extends RunReader {
    private final Records records;
    private int at;
    private int end;

    SplitPass(Records records) {
      super(source, records);
      this.records = records;
    }

    @Override
    boolean advance() {
      if (at == end) {
        at = 0;
        end = records.fill();
      }
      if (end == 0) {
        return false;
      }
      long address = bytes(block(records.at(at), at), SECTOR_BYTES, "block");
      long length = Integer.toUnsignedLong(records.bytes.getInt(at + layout.lengthAt()));
      split(address, length, layout.isWrite(records.bytes, at));
      at += layout.bytes();
      return true;
    }
  }
}
