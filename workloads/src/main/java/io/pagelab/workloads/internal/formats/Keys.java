package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.PeekedStream;
import io.pagelab.workloads.RequestBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the key fields of one pass into requests: a number is its own key, other text a name. */
final class Keys {
  private final Place place;
  private final Source source;
  private final boolean numbersOnly;
  private final boolean anyText;
  private final String mend;
  private @Nullable Names names;
  private byte[] joined = {};

  /** The mend is what a refusal of a key that is no number suggests. */
  Keys(Place place, boolean numbersOnly, Source source, String mend) {
    this.place = place;
    this.source = source;
    this.numbersOnly = numbersOnly;
    this.anyText = source.options().is(FormatOptions.KEYS, "any");
    this.mend = mend;
  }

  /**
   * Whether a column holds numbers, so that other text in it is a fault and not a key. Unless the
   * options say, it does if its first rows have more numbers than text, and next to no text.
   */
  static boolean areNumbers(List<Row> rows, int column, FormatOptions options) {
    if (!options.is(FormatOptions.KEYS, FormatOptions.AUTO)) {
      return options.is(FormatOptions.KEYS, "numbers");
    }
    int numbers = 0;
    int others = 0;
    for (Row row : rows) {
      if (isNumber(row.get(column))) {
        numbers++;
      } else if (!row.isComment() && !row.get(column).equals("*")) {
        others++;
      }
    }
    return numbers >= others && numbers > 0 && others <= 1 + numbers / 20;
  }

  static boolean isNumber(String key) {
    byte[] text = Bytes.of(key);
    return isNumber(text, 0, text.length);
  }

  /** Includes what is kept as a name: signed, zero-padded and overlong numbers. */
  private static boolean isNumber(byte[] text, int from, int to) {
    int digits = Bytes.afterHexPrefix(text, from, to);
    return digits > from
        ? Bytes.isHex(text, digits, to)
        : Bytes.isDigits(text, from < to && text[from] == '-' ? from + 1 : from, to);
  }

  void add(Fields fields, int field, boolean write, RequestBatch batch) {
    add(fields.buffer(), fields.start(field), fields.end(field), write, batch);
  }

  void add(byte[] text, int from, int to, boolean write, RequestBatch batch) {
    // 007 and 7 may be different identifiers, and to merge them would lose that.
    if (text[from] != '0' || to - from == 1) {
      long number = Bytes.decimalOrNone(text, from, to);
      if (number >= 0 || Bytes.isDecimal(text, from, to)) {
        batch.add(number >= 0 ? number : Bytes.decimal(text, from, to), write);
        return;
      }
    }
    int digits = Bytes.afterHexPrefix(text, from, to);
    if (digits > from && Bytes.isHex(text, digits, to)) {
      batch.add(Bytes.hex(text, digits, to), write);
      return;
    }
    requireUnrounded(text, from, to);
    if (numbersOnly && from < to && !isNumber(text, from, to)) {
      throw refusal(text, from, to, "is not a number, as the other keys are");
    }
    batch.addNamed(nameOf(text, from, to), write);
  }

  /** The key of a range of fields as a name, whatever it looks like. */
  long nameOf(Fields fields, int firstField, int lastField) {
    return nameOf(fields.buffer(), fields.start(firstField), fields.end(lastField));
  }

  /** The key of several fields as one name; a zero, which no key holds, stands between them. */
  long joinedName(Fields fields, int[] columns) {
    if (joined.length == 0) {
      joined = new byte[2 * Lines.MAX_LINE_BYTES];
    }
    byte[] text = fields.buffer();
    int length = 0;
    for (int column : columns) {
      int from = fields.start(column);
      int to = fields.end(column);
      requireText(text, from, to);
      requireUnrounded(text, from, to);
      System.arraycopy(text, from, joined, length, to - from);
      length += to - from;
      joined[length++] = 0;
    }
    return names().keyOf(joined, 0, length - 1);
  }

  private long nameOf(byte[] text, int from, int to) {
    requireText(text, from, to);
    return names().keyOf(text, from, to);
  }

  private Names names() {
    if (names == null) {
      names =
          new Names(
              () ->
                  source.note(
                      "the names outgrow an eighth of the heap; later ones are told apart by their"
                          + " 63-bit hashes alone"));
    }
    return names;
  }

  private void requireText(byte[] text, int from, int to) {
    if (from == to) {
      throw place.malformed("the key is empty");
    }
    for (int at = from; at < to; at++) {
      if (PeekedStream.isControl(text[at])) {
        throw place.malformed("the key holds binary data; is --format right?");
      }
    }
  }

  /** Refuses the likes of 1.84467E+19. */
  private void requireUnrounded(byte[] text, int from, int to) {
    if (to - from > 6
        && text[to - 3] == '+'
        && (text[to - 4] | 0x20) == 'e'
        && (text[from + 1] == '.' || text[from + 1] == ',')
        && Bytes.isDigits(text, from + 2, to - 4)
        && !anyText) {
      throw refusal(text, from, to, "is a rounded number, as spreadsheets write long ones");
    }
  }

  private InputException refusal(byte[] text, int from, int to, String cause) {
    return place.malformed(Source.quote(Bytes.text(text, from, to)) + " " + cause + "; " + mend);
  }
}
