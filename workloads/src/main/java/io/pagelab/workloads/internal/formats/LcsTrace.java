package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** libCacheSim's lcs format, as its {@code customizedReader/lcs.h} lays it out. */
final class LcsTrace implements Decoder {
  private static final long MAGIC = 0x123456789abcdef0L;

  private static final int HEADER_BYTES = 8192;
  private static final int VERSION_AT = 8;
  private static final int REQUESTS_AT = 24;
  private static final int KEY_AT = 4;
  private static final int[] RECORD_BYTES = {24, 28, 36, 40, 44, 52, 68, 100};

  // One bit for each operation: none, get, gets and read; set to decr, write and update.
  private static final int READS = 0b001_0000_0000_0111;
  private static final int WRITES = 0b110_1111_1111_1000;

  private final Source source;
  private final int version;
  private final int width;
  private final long requests;

  LcsTrace(Source source) {
    this.source = source;
    ByteBuffer head = source.head(ByteOrder.LITTLE_ENDIAN);
    if (!starts(head)) {
      throw source.refusal("the file does not start as an lcs trace does");
    }
    if (head.limit() < HEADER_BYTES || head.getLong(HEADER_BYTES - Long.BYTES) != MAGIC) {
      throw source.refusal(
          "the lcs header does not end at byte 8192: the file is cut short, or is an early draft"
              + " with a header of 1024 bytes, which is not read");
    }
    long stated = head.getLong(VERSION_AT);
    if (stated < 1 || stated > RECORD_BYTES.length) {
      throw source.refusal(
          "this is lcs version " + stated + "; versions 1 to " + RECORD_BYTES.length + " are read");
    }
    version = (int) stated;
    width = RECORD_BYTES[version - 1];
    requests = head.getLong(REQUESTS_AT);
    source.noteSizes();
  }

  static boolean starts(ByteBuffer little) {
    return little.limit() >= Long.BYTES && little.getLong(0) == MAGIC;
  }

  @Override
  public String keying() {
    return "version " + version + ", the key is each record's 64-bit id";
  }

  @Override
  public int recordBytes() {
    return width;
  }

  @Override
  public int headerBytes() {
    return HEADER_BYTES;
  }

  @Override
  public RequestReader open(InputStream in) {
    Bytes.read(in, new byte[HEADER_BYTES], 0, HEADER_BYTES);
    return new Pass(
        new Records(in, HEADER_BYTES, width, ByteOrder.LITTLE_ENDIAN, TraceFormat.LCS, source));
  }

  private final class Pass implements RequestReader {
    private final Records records;
    private final int operationAt = version == 2 ? 16 : 20;
    private long seen;

    Pass(Records records) {
      this.records = records;
    }

    @Override
    public boolean read(RequestBatch batch) {
      batch.clear();
      int end = records.fill();
      for (int at = 0; at < end; at += width) {
        batch.add(records.bytes.getLong(at + KEY_AT), version > 1 && isWrite(at));
      }
      seen += batch.size();
      // A header that was written without statistics has 0 there.
      if (end == 0 && requests != 0 && seen != requests) {
        throw source.refusal(
            "the header counts %s requests, and the file has %s; --limit %s reads it all the same"
                .formatted(requests, seen, Math.min(seen, requests)));
      }
      return end > 0;
    }

    private boolean isWrite(int at) {
      int operation = Byte.toUnsignedInt(records.bytes.get(at + operationAt));
      int bit = operation < Integer.SIZE ? 1 << operation : 0;
      if ((bit & (READS | WRITES)) == 0) {
        throw records.at(at).malformed("operation " + operation + " is not known");
      }
      return (bit & WRITES) != 0;
    }
  }
}
