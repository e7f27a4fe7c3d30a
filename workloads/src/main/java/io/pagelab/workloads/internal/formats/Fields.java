package io.pagelab.workloads.internal.formats;

/** Reads and compares the current row's fields where they lie. */
final class Fields extends RowSplitter {
  Fields(Lines lines, byte separator) {
    super(lines, separator, true);
  }

  private Fields(Lines lines) {
    super(lines, SPACES, false);
  }

  /** For a program's log, which has blanks between its fields and knows no quoting. */
  static Fields words(Lines lines) {
    return new Fields(lines);
  }

  boolean equalsIgnoreCase(int field, byte[] word) {
    int from = start(field);
    if (end(field) - from != word.length) {
      return false;
    }
    for (int i = 0; i < word.length; i++) {
      if (Bytes.lowerCase(buffer()[from + i]) != Bytes.lowerCase(word[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns a field as a whole number from 0 to 2^63 - 1. */
  long number(int field, String meaning) {
    long value = numberOrNone(field);
    if (value < 0) {
      throw malformed(
          "the "
              + meaning
              + " must be a whole number below 2^63, not "
              + Source.quote(text(field)));
    }
    return value;
  }

  /** As {@link #number}, but negative for any other text. */
  long numberOrNone(int field) {
    return Bytes.decimalOrNone(buffer(), start(field), end(field));
  }

  boolean is(int field, char character) {
    return end(field) == start(field) + 1 && buffer()[start(field)] == character;
  }

  /** Fields are short, so a plain loop beats the library's comparison. */
  boolean holds(int field, byte[] word) {
    int from = start(field);
    if (end(field) - from != word.length) {
      return false;
    }
    if (word.length == 1) {
      return buffer()[from] == word[0];
    }
    for (int i = 0; i < word.length; i++) {
      if (buffer()[from + i] != word[i]) {
        return false;
      }
    }
    return true;
  }

  boolean contains(int field, char character) {
    for (int at = start(field); at < end(field); at++) {
      if (buffer()[at] == character) {
        return true;
      }
    }
    return false;
  }

  void toLowerCase(int field) {
    for (int at = start(field); at < end(field); at++) {
      buffer()[at] = (byte) Bytes.lowerCase(buffer()[at]);
    }
  }
}
