package io.pagelab.core.internal.io;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A stream whose first bytes can be looked at before they are read, even if it is a pipe. */
public final class PeekedStream extends BulkStream {
  private final InputStream in;
  private final String name;
  private final byte[] head;
  private final boolean whole;
  private int position;

  /** Reads ahead by up to {@code bytes}; if that fails, {@code in} is closed. */
  public PeekedStream(InputStream in, int bytes, String name) {
    this.in = in;
    this.name = name;
    try {
      head = in.readNBytes(bytes);
    } catch (IOException e) {
      close();
      throw unreadable(e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    whole = head.length < bytes;
  }

  public byte[] head() {
    return head.clone();
  }

  /** Whether the head is all that there is. */
  public boolean isWhole() {
    return whole;
  }

  public void drop(int bytes) {
    position += bytes;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (position < head.length) {
      int count = Math.min(length, head.length - position);
      System.arraycopy(head, position, into, offset, count);
      position += count;
      return count;
    }
    try {
      return whole ? -1 : in.read(into, offset, length);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + name + ": " + IoErrors.reason(e), e);
    }
  }

  private InputException unreadable(IOException e) {
    return new InputException("cannot read " + name + ": " + IoErrors.reason(e), e);
  }
}
