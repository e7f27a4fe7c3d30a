package io.pagelab.workloads.internal.formats;

import java.util.regex.Pattern;

/** A table's records in one pass: its rows without comments, rules and repeated headers. */
final class TableRows {
  /** The lines that database shells draw and add. */
  private static final Pattern RULE = Pattern.compile("[-+|=: ]*[-=]{3}[-+|=: ]*|\\(\\d+ rows?\\)");

  private final Fields fields;
  private final Source source;
  private final int leastWidth;
  private final int mostWidth;
  private final boolean namesFirst;
  private final boolean textFirst;

  /** The header's fields, to know it again where files were joined; none without a header. */
  private final byte[][] header;

  private boolean warned;

  /** With {@code namesFirst}, a row starts with a key that may be any text. */
  TableRows(Fields fields, TableColumns columns, boolean namesFirst, Source source) {
    this.fields = fields;
    this.source = source;
    this.namesFirst = namesFirst;
    leastWidth = columns.leastWidth();
    mostWidth = columns.mostWidth();
    textFirst = columns.values(0).stream().noneMatch(Row::isFigure);
    Row names = columns.header();
    header =
        names == null
            ? new byte[0][]
            : names.fields().stream().limit(leastWidth).map(Bytes::of).toArray(byte[][]::new);
  }

  static boolean isRule(Row row) {
    String words = row.words();
    return words.length() < 4096 && RULE.matcher(words).matches();
  }

  boolean next() {
    while (fields.next()) {
      if (isRecord()) {
        return true;
      }
    }
    return false;
  }

  private boolean isRecord() {
    boolean fits = fields.count() >= leastWidth && fields.filled() <= mostWidth;
    if (fields.isComment() && !(fits && isHashedKey())) {
      return false;
    }
    if (!fits) {
      if (isRule(fields.row())) {
        return false;
      }
      throw fields.malformed(
          "the row has "
              + fields.count()
              + " fields, where the table has "
              + leastWidth
              + (fields.count() > leastWidth ? "; quote a field that holds a separator" : ""));
    }
    for (int i = 0; i < header.length; i++) {
      if (!fields.equalsIgnoreCase(i, header[i])) {
        return true;
      }
    }
    return header.length == 0;
  }

  /** A row of the right shape may start with a key such as #tag. */
  private boolean isHashedKey() {
    if (fields.isRemark() || !textFirst) {
      return false;
    }
    if (!namesFirst && !warned) {
      warned = true;
      source.warn(
          fields.where()
              + " has a row's fields, but starts with # and is skipped as a comment; quote its first field if it is a request");
    }
    return namesFirst;
  }
}
