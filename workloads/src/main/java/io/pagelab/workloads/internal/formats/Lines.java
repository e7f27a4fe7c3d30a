package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.workloads.RequestBatch;
import java.io.InputStream;

/** The lines of a text that are not blank, as ranges of one buffer. LF, CRLF and CR end a line. */
final class Lines {
  static final int MAX_LINE_BYTES = 1 << 16;
  private static final int DOS_END_OF_FILE = 0x1a;

  private final InputStream in;
  private final String name;
  private final long firstLine;

  /** One byte longer than its content, for the zero that stops a run of digits. */
  private final byte[] buffer = new byte[2 * MAX_LINE_BYTES + 1];

  private int limit;
  private int position;
  private boolean afterReturn;
  private int start;
  private int end;
  private long number;

  Lines(InputStream in, String name, long firstLine) {
    this.in = in;
    this.name = name;
    this.firstLine = firstLine;
  }

  byte[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  long number() {
    return number;
  }

  /** Moves to the next line, which comes without the spaces around it. */
  boolean next() {
    do {
      start = position;
      if (!scanLine(false)) {
        return false;
      }
      trim();
    } while (start == end || number < firstLine);
    return true;
  }

  /** Joins the next line on, for a quoted field with a line break in it. The line may move. */
  boolean extend() {
    return scanLine(true);
  }

  /** For a fast path: where the next line starts, or -1 if it is to be skipped. */
  int nextStart() {
    if (number < firstLine - 1) {
      return -1;
    }
    return afterReturn && buffer[position] == '\n' ? position + 1 : position;
  }

  /** Moves to a line that a fast path has scanned, if a line does end where that stopped. */
  boolean takeLine(int from, int to) {
    if ((buffer[to] != '\n' && buffer[to] != '\r') || to - from > MAX_LINE_BYTES) {
      return false;
    }
    start = from;
    end = to;
    position = to + 1;
    afterReturn = buffer[to] == '\r';
    number++;
    return true;
  }

  /** The fast path: takes lines for as long as each is a plain decimal number. */
  void takeNumbers(RequestBatch batch) {
    int next = nextStart();
    if (next < 0) {
      return;
    }
    byte[] text = buffer;
    int taken = 0;
    for (int room = RequestBatch.CAPACITY - batch.size(); taken < room; taken++) {
      int at = next;
      long value = 0;
      for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
        value = 10 * value + digit;
      }
      int digits = at - next;
      if (text[at] == '\r') {
        at++;
      }
      if (text[at] != '\n'
          || digits == 0
          || digits > Bytes.SAFE_DIGITS
          || (text[next] == '0' && digits > 1)) {
        break;
      }
      batch.add(value, false);
      next = at + 1;
    }
    if (taken > 0) {
      number += taken;
      position = next;
      afterReturn = false;
    }
  }

  InputException malformed(long line, String cause) {
    return new InputException(name + ", line " + line + ": " + cause);
  }

  private boolean scanLine(boolean joining) {
    if (position == limit && !refill()) {
      return false;
    }
    if (afterReturn && buffer[position] == '\n') {
      afterReturn = false;
      position++;
      start = joining ? start : position;
      return scanLine(joining);
    }
    number++;
    do {
      int at = position;
      while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      position = at;
      if (at - start > MAX_LINE_BYTES) {
        throw malformed(
            number, "longer than the limit of " + MAX_LINE_BYTES + " bytes on one line");
      }
    } while (position == limit && refill());
    end = position;
    afterReturn = position < limit && buffer[position++] == '\r';
    return true;
  }

  /** Moves the current line to the front, and reads more behind it. */
  private boolean refill() {
    System.arraycopy(buffer, start, buffer, 0, limit - start);
    position -= start;
    limit -= start;
    start = 0;
    int count = Bytes.read(in, buffer, limit, buffer.length - 1 - limit);
    limit += count;
    buffer[limit] = 0;
    return count > 0;
  }

  private void trim() {
    // Files that were joined keep their byte-order marks.
    if (end - start >= 3
        && buffer[start] == (byte) 0xef
        && buffer[start + 1] == (byte) 0xbb
        && buffer[start + 2] == (byte) 0xbf) {
      start += 3;
    }
    while (start < end && buffer[start] == ' ') {
      start++;
    }
    while (start < end && (buffer[end - 1] == ' ' || buffer[end - 1] == DOS_END_OF_FILE)) {
      end--;
    }
  }
}
