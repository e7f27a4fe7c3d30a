package io.pagelab.workloads.internal.formats;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a version of the little-endian vscsiStats record keeps its command and length. */
record Vscsi(int version, int bytes, int commandAt, int lengthAt) {
  static final int BLOCK_AT = 16;

  private static final List<Vscsi> VERSIONS =
      List.of(new Vscsi(2, 40, 0, 8), new Vscsi(1, 32, 12, 4));
  private static final int RECORDS_TRIED = 4;

  // READ and WRITE come in four lengths of command: 6, 10, 12 and 16 bytes.
  private static final int LENGTH_BITS = 0xa0;
  private static final int READ = 0x08;
  private static final int WRITE = 0x0a;

  static @Nullable Vscsi of(ByteBuffer head) {
    for (Vscsi layout : VERSIONS) {
      int records = Math.min(head.limit() / layout.bytes, RECORDS_TRIED);
      int matching = 0;
      for (int i = 0; i < records; i++) {
        matching += layout.isAt(head, i * layout.bytes) ? 1 : 0;
      }
      if (matching == records && records > 0) {
        return layout;
      }
    }
    return null;
  }

  boolean isAt(ByteBuffer records, int at) {
    return records.get(at + commandAt + 3) == version;
  }

  boolean isWrite(ByteBuffer records, int at) {
    return (records.getShort(at + commandAt) & ~LENGTH_BITS) == WRITE;
  }

  boolean isTransfer(ByteBuffer records, int at) {
    return isWrite(records, at) || (records.getShort(at + commandAt) & ~LENGTH_BITS) == READ;
  }
}
