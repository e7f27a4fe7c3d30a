package io.pagelab.core.internal.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a text is encoded, as far as its first bytes tell.
 *
 * @param charset UTF-8 also stands for any code page that extends ASCII
 * @param markBytes the length of the byte-order mark, or 0
 */
public record Encoding(Charset charset, int markBytes) {
  public static final int SAMPLE_BYTES = 1024;

  public static Encoding of(byte[] head) {
    int length = Math.min(head.length, SAMPLE_BYTES);
    String start = new String(head, 0, length, StandardCharsets.ISO_8859_1);
    if (start.startsWith("\357\273\277")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (start.indexOf(0) >= 0 || start.startsWith("\377\376") || start.startsWith("\376\377")) {
      for (int width = 4; width >= 2; width -= 2) {
        for (boolean little : new boolean[] {true, false}) {
          boolean marked = length >= width && unit(head, 0, width, little) == 0xfeff;
          if (marked || isMostlyAscii(head, length, width, little)) {
            String name = "UTF-" + 8 * width + (little ? "LE" : "BE");
            return new Encoding(Charset.forName(name), marked ? width : 0);
          }
        }
      }
    }
    return new Encoding(StandardCharsets.UTF_8, 0);
  }

  public boolean isWide() {
    return !charset.equals(StandardCharsets.UTF_8);
  }

  /** Whether a character is one that no text holds; Ctrl-Z, which ends DOS files, is allowed. */
  public static boolean isControl(int character) {
    return character >= 0
        && character < ' '
        && (character < '\t' || character > '\r')
        && character != 0x1a;
  }

  private static boolean isMostlyAscii(byte[] head, int length, int width, boolean little) {
    int ascii = 0;
    for (int at = 0; at + width <= length; at += width) {
      int unit = unit(head, at, width, little);
      if (isControl(unit) || !Character.isValidCodePoint(unit)) {
        return false;
      }
      ascii += unit < 0x80 ? 1 : 0;
    }
    return 4 * ascii > length / width;
  }

  private static int unit(byte[] head, int at, int width, boolean little) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = unit << 8 | (head[at + (little ? width - 1 - i : i)] & 0xff);
    }
    return unit;
  }
}
