package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;

/** One of a file's first rows as strings, for deciding how to read the rest. */
record Row(long line, List<String> fields, int filled, boolean isComment) {
  int width() {
    return fields.size();
  }

  /** Returns a field, or nothing for one that the row lacks. */
  String get(int field) {
    return field < fields.size() ? fields.get(field) : "";
  }

  /** Returns a field as a whole number, or -1. */
  long number(int field) {
    byte[] text = Bytes.of(get(field));
    return Math.max(-1, Bytes.decimalOrNone(text, 0, text.length));
  }

  boolean isFigure(int field) {
    return isFigure(get(field));
  }

  /** Whether a text is a figure of any kind: a decimal, a hex number, a date, a time. */
  static boolean isFigure(String text) {
    boolean digit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if ("+-.,:/ ".indexOf(c) < 0 && !(digit && "eETZ".indexOf(c) >= 0)) {
        return text.startsWith("0x") || text.startsWith("0X");
      }
    }
    return digit;
  }

  boolean hasFigure() {
    for (int field = 0; field < filled; field++) {
      if (isFigure(field)) {
        return true;
      }
    }
    return false;
  }

  /** The fields as column names. */
  List<String> names() {
    var names = new ArrayList<String>();
    for (int field = 0; field < filled; field++) {
      names.add(ColumnNames.plain(get(field)));
    }
    return names;
  }

  /** The fields with one space between them. */
  String words() {
    return String.join(" ", fields.subList(0, filled));
  }

  /** As in "line 3, 'page'". */
  String cited() {
    return "line " + line + ", " + this;
  }

  @Override
  public String toString() {
    return Source.quote(words());
  }
}
