package io.pagelab.workloads.internal.formats;

import java.util.stream.Stream;

/** The ways in which traces tell reads from writes. Words may be in any case. */
enum Operations {
  BY_WORD,

  /** Where a row with no operation is no request. */
  BY_WORD_OR_BLANK,

  /** Where the column says whether the request is a write. */
  BY_TRUTH,

  /** Where it holds flags in hexadecimal, of which the lowest marks a read. */
  BY_READ_BIT;

  static final int UNKNOWN = -1;
  static final int READ = 0;
  static final int WRITE = 1;
  static final int NO_REQUEST = 2;

  // Pairs of a read and a write, the commonest first. The hex pairs are SCSI commands.
  private static final long[] WORDS =
      packed(
          "read/write get/set 28/2a gets/add head/put load/store rs/ws 08/0a 88/8a a8/aa 0x28/0x2a"
              + " select/update lookup/insert /delete /cas /replace /append /prepend /incr /decr"
              + " /post /patch get_lease/set_lease");
  private static final long[] TRUTHS = packed("0/1 false/true no/yes f/t");

  int of(String word) {
    byte[] text = Bytes.of(word);
    return of(text, 0, text.length);
  }

  /** Returns any but {@link #UNKNOWN}. */
  int of(Fields fields, int field, String mend) {
    int operation = of(fields.buffer(), fields.start(field), fields.end(field));
    if (operation == UNKNOWN && fields.start(field) == fields.end(field)) {
      throw fields.malformed(
          "the operation is blank; fill it in, or take the row out if it is no request");
    }
    if (operation == UNKNOWN) {
      throw fields.malformed(
          "cannot tell if " + Source.quote(fields.text(field)) + " is a read or a write" + mend);
    }
    return operation;
  }

  private int of(byte[] text, int from, int to) {
    if (from == to) {
      return this == BY_WORD_OR_BLANK ? NO_REQUEST : UNKNOWN;
    }
    if (this == BY_READ_BIT) {
      int digits = Bytes.afterHexPrefix(text, from, to);
      return !Bytes.isHex(text, digits, to)
          ? UNKNOWN
          : Bytes.hex(text, to - 1, to) % 2 == 1 ? READ : WRITE;
    }
    int letter = to - from == 1 && this != BY_TRUTH ? text[from] | 0x20 : 0;
    if (letter == 'r' || letter == 'w') {
      return letter == 'r' ? READ : WRITE;
    }
    long word = pack(text, from, to);
    long[] known = this == BY_TRUTH ? TRUTHS : WORDS;
    for (int i = 0; i < known.length; i++) {
      if (known[i] == word) {
        return i % 2 == 0 ? READ : WRITE;
      }
    }
    return UNKNOWN;
  }

  private static long[] packed(String pairs) {
    return Stream.of(pairs.replace('/', ' ').split(" ", -1))
        .mapToLong(word -> pack(Bytes.of(word), 0, word.length()))
        .toArray();
  }

  /** Seven bits a letter, so that nine fit; -1 for a word that is longer or not ASCII. */
  private static long pack(byte[] text, int from, int to) {
    long word = 0;
    int signs = 0;
    for (int at = from; at < to; at++) {
      signs |= text[at] - 1;
      word = word << 7 | Bytes.lowerCase(text[at]);
    }
    return signs < 0 || to - from > 9 ? -1 : word;
  }
}
