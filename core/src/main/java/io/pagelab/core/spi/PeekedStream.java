package io.pagelab.core.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.internal.io.Encoding;
import io.pagelab.core.internal.io.RecodedStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A stream whose first bytes can be looked at before they are read, even if it is a pipe. */
public final class PeekedStream extends InputStream {
  private static final int TEXT_PROBE = 2048;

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

  /** Whether the head looks like text, in any encoding that {@link Inputs#asUtf8} reads. */
  public boolean isText() {
    Encoding encoding = Encoding.of(head);
    int length = Math.min(head.length, TEXT_PROBE) - encoding.markBytes();
    String start = new String(head, encoding.markBytes(), length, encoding.charset());
    for (int i = 0; i < start.length(); i++) {
      if (Encoding.isControl(start.charAt(i))) {
        return false;
      }
    }
    // Small binary keys can pass for wide characters, but hardly for lines of them.
    boolean guessed = encoding.isWide() && encoding.markBytes() == 0;
    return !guessed || start.contains("\n") || start.contains("\r");
  }

  /** The head in UTF-8, or in the code page that it has. */
  public byte[] headText() {
    Encoding encoding = Encoding.of(head);
    return encoding.isWide()
        ? new String(head, encoding.charset()).getBytes(StandardCharsets.UTF_8)
        : head();
  }

  /** Whether a character is one that no text holds. */
  public static boolean isControl(int character) {
    return Encoding.isControl(character);
  }

  InputStream asUtf8() {
    Encoding encoding = Encoding.of(head);
    position = encoding.markBytes();
    return encoding.isWide() ? new RecodedStream(this, encoding.charset(), name) : this;
  }

  @Override
  public int read() {
    var one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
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
