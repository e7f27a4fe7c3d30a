package io.pagelab.core.internal.io;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-16 or UTF-32 text as UTF-8. Broken text is refused: replacing it could merge two keys. */
public final class RecodedStream extends BulkStream {
  private final Reader reader;
  private final String refusal;
  private final char[] chars = new char[1 << 13];
  private byte[] bytes = {};
  private int position;

  public RecodedStream(InputStream in, Charset charset, String name) {
    reader = new InputStreamReader(in, charset.newDecoder());
    refusal = name + " starts as " + charset + " text, but is damaged or cut short";
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (position == bytes.length && !refill()) {
      return -1;
    }
    int count = Math.min(length, bytes.length - position);
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return count;
  }

  private boolean refill() {
    try {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count <= 0) {
        return false;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        chars[count++] = (char) reader.read();
      }
      bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
      position = 0;
      return true;
    } catch (IOException e) {
      throw new InputException(refusal, e);
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
