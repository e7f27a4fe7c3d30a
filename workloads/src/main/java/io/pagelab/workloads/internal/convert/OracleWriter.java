package io.pagelab.workloads.internal.convert;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.spi.KeyTable;
import io.pagelab.workloads.spi.Requests;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Writes libCacheSim's oracleGeneral records, with time 0 and size 1. The last field is the
 * position, counted from 1, of the page's next request, or -1. It is filled in by walking a scratch
 * file backwards, so memory follows the pages and not the requests.
 */
final class OracleWriter {
  private static final int RECORD_BYTES = 24;
  private static final int NEXT_USE_AT = 16;
  private static final int NEVER = -1;

  private final FileChannel scratch;
  private final ByteBuffer block =
      ByteBuffer.allocate(RECORD_BYTES * RequestBatch.CAPACITY).order(ByteOrder.LITTLE_ENDIAN);

  private OracleWriter(FileChannel scratch) {
    this.scratch = scratch;
  }

  static void write(RequestReader reader, boolean renumber, OutputStream out, Path folder)
      throws IOException {
    try (FileChannel scratch =
        FileChannel.open(
            Files.createTempFile(folder, ".pagelab-", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      var writer = new OracleWriter(scratch);
      writer.fillNextUses(writer.writeRecords(reader, renumber));
      Channels.newInputStream(scratch.position(0)).transferTo(out);
    }
  }

  /** Leaves each page's number where its next use belongs, and returns the number of pages. */
  private int writeRecords(RequestReader reader, boolean renumber) throws IOException {
    var batch = new RequestBatch();
    var keys = new KeyTable();
    var numbered = new int[RequestBatch.CAPACITY];
    while (reader.read(batch)) {
      keys.number(batch, numbered, 0);
      block.clear();
      for (int i = 0; i < batch.size(); i++) {
        int page = Requests.page(numbered[i]);
        block.putInt(0).putLong(renumber ? page : batch.key(i)).putInt(1).putLong(page);
      }
      writeBlock(scratch.size());
    }
    return keys.pageLimit();
  }

  private void fillNextUses(int pages) throws IOException {
    var nextUse = new long[pages];
    Arrays.fill(nextUse, NEVER);
    for (long end = scratch.size(); end > 0; end -= block.capacity()) {
      long start = Math.max(0, end - block.capacity());
      block.clear().limit((int) (end - start));
      while (block.hasRemaining()) {
        if (scratch.read(block, start + block.position()) < 0) {
          throw new EOFException("the scratch file has shrunk");
        }
      }
      for (int at = block.limit() - RECORD_BYTES; at >= 0; at -= RECORD_BYTES) {
        int page = (int) block.getLong(at + NEXT_USE_AT);
        block.putLong(at + NEXT_USE_AT, nextUse[page]);
        nextUse[page] = (start + at) / RECORD_BYTES + 1;
      }
      writeBlock(start);
    }
  }

  private void writeBlock(long start) throws IOException {
    block.flip();
    while (block.hasRemaining()) {
      scratch.write(block, start + block.position());
    }
  }
}
