package io.pagelab.workloads.internal.formats;

import io.pagelab.core.spi.CompactFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What marks each binary format. Only Pagelab's own and lcs have a magic number. */
final class BinarySigns {
  private static final int RECORDS_TRIED = 512;

  /** With fewer records than this, a pattern in them could be chance. */
  private static final int RECORDS_NEEDED = 16;

  private BinarySigns() {}

  static @Nullable TraceFormat formatOf(Source source) {
    ByteBuffer big = source.head(ByteOrder.BIG_ENDIAN);
    if (big.limit() >= Long.BYTES && big.getLong(0) == CompactFormat.MAGIC) {
      return TraceFormat.PAGELAB;
    }
    ByteBuffer little = source.head(ByteOrder.LITTLE_ENDIAN);
    if (LcsTrace.starts(little)) {
      return TraceFormat.LCS;
    }
    for (TraceFormat format : TraceFormat.values()) {
      if (format.isBinary() && source.hasExtension(format.toString())) {
        return format;
      }
    }
    if (isOracleGeneral(little)) {
      return TraceFormat.ORACLE_GENERAL;
    }
    if (isVscsi(little)) {
      return TraceFormat.VSCSI;
    }
    if (isNumberedByFirstUse(big)) {
      return TraceFormat.CACHE2K;
    }
    return hasEmptyHighWords(big) ? TraceFormat.SCARAB : null;
  }

  /** Every next use is "never" or lies ahead, and some are "never" or can be followed. */
  private static boolean isOracleGeneral(ByteBuffer head) {
    int width = FixedRecords.ORACLE_BYTES;
    int records = head.limit() / width;
    boolean confirmed = false;
    for (int i = 0; i < Math.min(records, RECORDS_TRIED); i++) {
      long next = head.getLong(i * width + 16);
      if (next == -1 || next == Long.MAX_VALUE) {
        confirmed = true;
      } else if (next <= i || next >= 1L << 40) {
        return false;
      } else if (next <= records && next > i + 1) {
        confirmed |= head.getLong((int) (next - 1) * width + 4) == head.getLong(i * width + 4);
      }
    }
    return confirmed;
  }

  /** Every record has the same version, and most have a SCSI read or write. */
  private static boolean isVscsi(ByteBuffer head) {
    Vscsi layout = Vscsi.of(head);
    if (layout == null) {
      return false;
    }
    int records = Math.min(head.limit() / layout.bytes(), RECORDS_TRIED);
    int transfers = 0;
    for (int at = 0; at < records * layout.bytes(); at += layout.bytes()) {
      if (!layout.isAt(head, at)) {
        return false;
      }
      transfers += layout.isTransfer(head, at) ? 1 : 0;
    }
    return 2 * transfers > records;
  }

  /** cache2k's published traces number their keys from 0 in order of first use. */
  private static boolean isNumberedByFirstUse(ByteBuffer head) {
    int distinct = 0;
    int zeros = 0;
    int words = Math.min(head.limit() / Integer.BYTES, RECORDS_TRIED);
    for (int i = 0; i < words; i++) {
      int key = head.getInt(i * Integer.BYTES);
      if (key < 0 || key > distinct) {
        return false;
      }
      distinct += key == distinct ? 1 : 0;
      zeros += key == 0 ? 1 : 0;
    }
    return distinct >= RECORDS_NEEDED && 4 * zeros < words;
  }

  /** As 32-bit keys, every second request would be for page 0. */
  private static boolean hasEmptyHighWords(ByteBuffer head) {
    int records = Math.min(head.limit() / Long.BYTES, RECORDS_TRIED);
    int nonZero = 0;
    for (int i = 0; i < records; i++) {
      long key = head.getLong(i * Long.BYTES);
      if (key >>> Integer.SIZE != 0) {
        return false;
      }
      nonZero += key == 0 ? 0 : 1;
    }
    return nonZero >= RECORDS_NEEDED;
  }
}
