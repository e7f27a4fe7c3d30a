package io.pagelab.workloads.internal.formats;

import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Numbers in ASCII, read in place. Numbers are unsigned and 64 bits wide. */
final class Bytes {
  /** Every number with at most so many digits fits. */
  static final int SAFE_DIGITS = 19;

  private static final byte[] LARGEST = "18446744073709551615".getBytes(StandardCharsets.US_ASCII);

  private Bytes() {}

  /** Fills a range, unless the stream ends first; returns how many bytes came. */
  static int read(InputStream in, byte[] into, int offset, int length) {
    try {
      return in.readNBytes(into, offset, length);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a trace: " + IoErrors.reason(e), e);
    }
  }

  static boolean isDigits(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return false;
      }
    }
    return from < to;
  }

  static boolean isDecimal(byte[] text, int from, int to) {
    return isDigits(text, from, to)
        && (to - from <= SAFE_DIGITS
            || (to - from == LARGEST.length
                && Arrays.compare(text, from, to, LARGEST, 0, LARGEST.length) <= 0));
  }

  static long decimal(byte[] text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      value = 10 * value + (text[at] - '0');
    }
    return value;
  }

  /** A decimal number below 2^63, in one look at its digits; negative for any other text. */
  static long decimalOrNone(byte[] text, int from, int to) {
    if (to - from >= SAFE_DIGITS || from == to) {
      return isDecimal(text, from, to) ? decimal(text, from, to) : -1;
    }
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Returns where the digits start: after {@code 0x}, if that is there. */
  static int afterHexPrefix(byte[] text, int from, int to) {
    return to - from > 2 && text[from] == '0' && (text[from + 1] | 0x20) == 'x' ? from + 2 : from;
  }

  static boolean isHex(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (hexDigit(text[at]) < 0) {
        return false;
      }
    }
    return from < to && to - from <= 2 * Long.BYTES;
  }

  static long hex(byte[] text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      value = value << 4 | hexDigit(text[at]);
    }
    return value;
  }

  /** A decimal number, or a hexadecimal one after 0x; negative for any other text. */
  static long numberOrNone(byte[] text, int from, int to) {
    int digits = afterHexPrefix(text, from, to);
    if (digits > from) {
      return isHex(text, digits, to) ? hex(text, digits, to) : -1;
    }
    return decimalOrNone(text, from, to);
  }

  static long numberOrNone(String text) {
    byte[] bytes = of(text);
    return numberOrNone(bytes, 0, bytes.length);
  }

  /** A hash sign starts a comment, unless it starts a spreadsheet's error such as #N/A. */
  static boolean isComment(byte[] text, int from, int to) {
    if (from == to || text[from] != '#') {
      return false;
    }
    boolean error = to - from > 1 && text[from + 1] >= 'A' && text[from + 1] <= 'Z';
    for (int at = from + 2; error && at < to; at++) {
      error = text[at] != ' ' && (text[at] < 'a' || text[at] > 'z');
    }
    return !error;
  }

  static byte[] of(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static String text(byte[] text, int from, int to) {
    return new String(text, from, to - from, StandardCharsets.UTF_8);
  }

  static int lowerCase(byte character) {
    return character >= 'A' && character <= 'Z' ? character | 0x20 : character;
  }

  private static int hexDigit(byte digit) {
    if (digit >= '0' && digit <= '9') {
      return digit - '0';
    }
    int letter = (digit | 0x20) - 'a';
    return letter >= 0 && letter < 6 ? 10 + letter : -1;
  }
}
