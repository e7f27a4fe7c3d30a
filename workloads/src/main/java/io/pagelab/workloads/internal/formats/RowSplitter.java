package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * The rows of a text, split in place by RFC 4180's rules. CSV libraries make a string of every
 * field, which costs more than replaying the request.
 */
abstract class RowSplitter implements Place {
  /** As a separator: any run of spaces and tabs. */
  static final byte SPACES = ' ';

  /** As a separator: none, so that a line is one field. */
  static final byte WHOLE_LINE = '\n';

  private static final int MAX_ROW_LINES = 100;
  private static final int MOST_PLAIN_TRIES = 1000;

  private final Lines lines;
  private final byte[] text;
  private final byte separator;
  private final boolean quoting;
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;
  private int filled;
  private long line;
  private boolean doubledQuotes;

  /** How often the fast path may yet fail in a row before it is given up. */
  private int plainTries;

  RowSplitter(Lines lines, byte separator, boolean quoting) {
    this.lines = lines;
    this.text = lines.buffer();
    this.separator = separator;
    this.quoting = quoting;
    plainTries = separator == SPACES || separator == WHOLE_LINE ? 0 : MOST_PLAIN_TRIES;
  }

  /** Moves to the next row that has anything in it. */
  boolean next() {
    do {
      int widthBefore = count;
      if (plainTries > 0 && takePlainRow()) {
        line = lines.number();
      } else if (lines.next()) {
        line = lines.number();
        splitAnyRow(widthBefore);
      } else {
        return false;
      }
    } while (filled == 0);
    return true;
  }

  /** As {@link #next}, passing over comments. */
  boolean nextRecord() {
    while (next()) {
      if (!isComment()) {
        return true;
      }
    }
    return false;
  }

  boolean isComment() {
    return Bytes.isComment(text, starts[0], ends[0]) && !isQuoted(0);
  }

  /** Whether the row starts with a hash sign and a blank, as no key does. */
  boolean isRemark() {
    int at = lines.start();
    return text[at] == '#' && (at + 1 == lines.end() || text[at + 1] == ' ');
  }

  /** Whether a field starts with a quote that nothing closed. */
  boolean hasOpenQuote(int field) {
    return !isQuoted(field)
        && text[starts[field]] == '"'
        && closingQuote(starts[field] + 1, ends[field]) == ends[field];
  }

  String text(int field) {
    return Bytes.text(text, starts[field], ends[field]);
  }

  Row row() {
    var texts = new ArrayList<String>();
    for (int field = 0; field < count; field++) {
      texts.add(text(field));
    }
    return new Row(line, texts, filled, isComment());
  }

  long line() {
    return line;
  }

  int count() {
    return count;
  }

  /** The number of fields without the empty ones at the end. */
  int filled() {
    return filled;
  }

  byte[] buffer() {
    return text;
  }

  int start(int field) {
    return starts[field];
  }

  int end(int field) {
    return ends[field];
  }

  @Override
  public String where() {
    return "line " + line;
  }

  @Override
  public InputException malformed(String cause) {
    return lines.malformed(line, cause);
  }

  /**
   * The fast path: finds a row's fields and its end in one look at each byte. It leaves to the
   * other a row with escapes, tabs, bytes beyond ASCII or a line break within quotes.
   */
  private boolean takePlainRow() {
    int start = lines.nextStart();
    if (start < 0) {
      return false;
    }
    byte[] bytes = text;
    byte between = separator;
    int fields = 0;
    int lastFilled = 0;
    int at = start - 1;
    do {
      byte character = bytes[++at];
      while (character == ' ') {
        character = bytes[++at];
      }
      int from = at;
      int to;
      if (character == '"') {
        do {
          character = bytes[++at];
        } while (character != '"' && character >= ' ');
        from++;
        to = at;
        at = character == '"' ? at + 1 : from - 1;
      } else {
        while (character != between && character >= ' ') {
          character = bytes[++at];
        }
        to = at;
        while (to > from && bytes[to - 1] == ' ') {
          to--;
        }
      }
      if (fields == starts.length) {
        return false;
      }
      starts[fields] = from;
      ends[fields++] = to;
      lastFilled = to > from ? fields : lastFilled;
    } while (bytes[at] == between);
    if (!lines.takeLine(start, at)) {
      plainTries--;
      return false;
    }
    plainTries = MOST_PLAIN_TRIES;
    count = fields;
    filled = lastFilled;
    return true;
  }

  private void splitAnyRow(int widthBefore) {
    while (!split()) {
      if (lines.number() - line >= MAX_ROW_LINES || !lines.extend()) {
        throw malformed("a quote is not closed within " + MAX_ROW_LINES + " lines");
      }
    }
    if (lines.number() > line
        && (SwallowedRows.areIn(row(), separator, count)
            || SwallowedRows.areIn(row(), separator, widthBefore))) {
      throw malformed(
          "a quote is not closed, and would swallow the rows to line " + lines.number());
    }
    if (doubledQuotes) {
      undoubleQuotes();
    }
  }

  /** Returns false if the line ends within quotes. */
  private boolean split() {
    count = 0;
    filled = 0;
    doubledQuotes = false;
    int end = lines.end();
    for (int at = lines.start(); ; at++) {
      at = skipBlanks(at, end);
      int from = at;
      int close = at < end && text[at] == '"' && quoting ? closingQuote(at + 1, end) : -1;
      if (close == end && isStrict()) {
        return false;
      }
      int after = close < 0 || close == end ? -1 : skipBlanks(close + 1, end);
      if (after >= 0 && (after == end || text[after] == separator)) {
        add(from + 1, close);
        at = after;
      } else if (after > close + 1 && separator == SPACES) {
        add(from + 1, close);
        at = after - 1;
      } else {
        at = nextSeparator(at, end);
        if (close >= 0 && (close > at || lines.number() > line) && isStrict()) {
          throw malformed("a quote is not closed at the end of its field");
        }
        add(from, withoutBlanks(from, at));
      }
      if (at == end) {
        return true;
      }
    }
  }

  /** A quote in a comment, or in a line that is all key, need not be closed. */
  private boolean isStrict() {
    return separator != WHOLE_LINE && (count == 0 || !isComment()) && !isRemark();
  }

  private boolean isQuoted(int field) {
    return starts[field] > lines.start() && text[starts[field] - 1] == '"';
  }

  private int nextSeparator(int from, int end) {
    byte other = separator == SPACES ? (byte) '\t' : separator;
    int at = from;
    while (at < end && text[at] != separator && text[at] != other) {
      at++;
    }
    return at;
  }

  private int closingQuote(int from, int end) {
    int at = from;
    while (at < end && (text[at] != '"' || (at + 1 < end && text[at + 1] == '"'))) {
      doubledQuotes |= text[at] == '"';
      at += text[at] == '"' ? 2 : 1;
    }
    return at;
  }

  private int skipBlanks(int from, int end) {
    int at = from;
    while (at < end && text[at] <= ' ') {
      if (isBlank(text[at])) {
        at++;
      } else if (at + 1 < end && isNoBreakSpace(at)) {
        at += 2;
      } else {
        break;
      }
    }
    return at;
  }

  private int withoutBlanks(int from, int end) {
    int to = end;
    while (to > from && text[to - 1] <= ' ') {
      if (isBlank(text[to - 1])) {
        to--;
      } else if (to - 2 >= from && isNoBreakSpace(to - 2)) {
        to -= 2;
      } else {
        break;
      }
    }
    return to;
  }

  private boolean isBlank(byte character) {
    return character == ' ' || (character == '\t' && separator != '\t');
  }

  private boolean isNoBreakSpace(int at) {
    return text[at] == (byte) 0xc2 && text[at + 1] == (byte) 0xa0;
  }

  private void add(int from, int to) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = from;
    ends[count++] = to;
    if (to > from) {
      filled = count;
    }
  }

  private void undoubleQuotes() {
    for (int field = 0; field < count; field++) {
      if (isQuoted(field)) {
        int to = starts[field];
        int at = to;
        while (at < ends[field]) {
          byte character = text[at];
          text[to++] = character;
          at += character == '"' ? 2 : 1;
        }
        ends[field] = to;
      }
    }
  }
}
