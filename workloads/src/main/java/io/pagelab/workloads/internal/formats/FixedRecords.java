package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The binary formats that have nothing but a key to read in each record. */
final class FixedRecords implements Decoder {
  /** Time (4 bytes), key (8), size (4), next use (8). The next use is never trusted. */
  static final int ORACLE_BYTES = 24;

  private final TraceFormat format;
  private final Source source;
  private final int width;
  private final ByteOrder order;

  FixedRecords(TraceFormat format, Source source) {
    this.format = format;
    this.source = source;
    if (format == TraceFormat.ORACLE_GENERAL) {
      order = ByteOrder.LITTLE_ENDIAN;
      width = ORACLE_BYTES;
      source.noteSizes();
    } else {
      boolean big = source.options().is(FormatOptions.BYTE_ORDER, "big");
      order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      width = format == TraceFormat.CACHE2K ? Integer.BYTES : Long.BYTES;
    }
  }

  @Override
  public String keying() {
    return "the key is each record's " + (width == Integer.BYTES ? 32 : 64) + "-bit id";
  }

  @Override
  public int recordBytes() {
    return width;
  }

  @Override
  public RequestReader open(InputStream in) {
    var records = new Records(in, 0, width, order, format, source);
    ByteBuffer bytes = records.bytes;
    return batch -> {
      batch.clear();
      int end = records.fill();
      if (width == Integer.BYTES) {
        for (int at = 0; at < end; at += Integer.BYTES) {
          batch.add(Integer.toUnsignedLong(bytes.getInt(at)), false);
        }
      } else {
        for (int at = width == ORACLE_BYTES ? Integer.BYTES : 0; at < end; at += width) {
          batch.add(bytes.getLong(at), false);
        }
      }
      return end > 0;
    };
  }
}
