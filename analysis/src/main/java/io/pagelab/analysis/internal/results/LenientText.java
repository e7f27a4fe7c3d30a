package io.pagelab.analysis.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 in which any other byte is taken as Windows-1252. JMH writes in the code page of its
 * machine, and a log may mix several. Different bytes stay different letters in any code page.
 */
final class LenientText extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;
  private boolean guessed;

  LenientText(InputStream in) {
    this.in = in;
  }

  /** Whether some byte so far was not UTF-8. */
  boolean guessed() {
    return guessed;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(0, read)).flip();
    chars.clear();
    // No byte gives more than one char, so there is always room.
    while (utf8.decode(bytes, chars, ended).isError()) {
      chars.put(legacy(bytes.get()));
      guessed = true;
    }
    chars.flip();
  }

  private static char legacy(byte value) {
    char letter = new String(new byte[] {value}, LEGACY).charAt(0);
    return letter == '\ufffd' ? (char) Byte.toUnsignedInt(value) : letter;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
