package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.workloads.RequestBatch;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The records of a fixed width in one pass, a batch's worth at a time. */
final class Records implements Place {
  final ByteBuffer bytes;

  private final InputStream in;
  private final int width;
  private final Source source;
  private final TraceFormat format;
  private long offset;
  private int end;
  private int leftOver;

  /** The record that an error is about, as an index into the bytes. */
  private int current;

  /** The stream stands at the first record, which has this offset in the file. */
  Records(
      InputStream in, long offset, int width, ByteOrder order, TraceFormat format, Source source) {
    this.in = in;
    this.offset = offset;
    this.width = width;
    this.format = format;
    this.source = source;
    bytes = ByteBuffer.allocate(width * RequestBatch.CAPACITY).order(order);
  }

  /** Reads on, and returns how many bytes of whole records there are; 0 at the end. */
  int fill() {
    offset += end;
    int count = leftOver > 0 ? leftOver : Bytes.read(in, bytes.array(), 0, bytes.capacity());
    leftOver = count % width;
    end = count - leftOver;
    if (end == 0 && leftOver > 0) {
      throw source.refusal(
          "the last record, at byte offset %s, is incomplete: it has %s of the %s bytes of %s; --limit reads only the start"
              .formatted(offset, leftOver, width, format));
    }
    return end;
  }

  Records at(int index) {
    current = index;
    return this;
  }

  @Override
  public String where() {
    return "byte offset " + (offset + current);
  }

  @Override
  public InputException malformed(String cause) {
    return source.refusal("the record at " + where() + ": " + cause);
  }
}
