package io.pagelab.workloads.internal.formats;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's records in one pass: its rows without comments, rules and repeated headers. */
final class TableRows {
  /** The lines that database shells draw and add. */
  private static final Pattern RULE = Pattern.compile("[-+|=: ]*[-=]{3}[-+|=: ]*|\\(\\d+ rows?\\)");

  private final Fields fields;
  private final Source source;
  private final int leastWidth;
  private final int mostWidth;
  private final boolean namesFirst;

  /** The columns that hold figures in the first record. */
  private final BitSet figures = new BitSet();

  /** By first byte, which rows could be a header. */
  private final boolean[] startsName = new boolean[256];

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
    columns.body().stream()
        .limit(1)
        .forEach(row -> IntStream.range(0, leastWidth).filter(row::isFigure).forEach(figures::set));
    Row names = columns.header();
    header =
        names == null
            ? new byte[0][]
            : names.fields().stream().limit(leastWidth).map(Bytes::of).toArray(byte[][]::new);
    for (byte[] name : header) {
      for (int first = 0; first < startsName.length; first++) {
        startsName[first] |=
            name.length == 0 || Bytes.lowerCase((byte) first) == Bytes.lowerCase(name[0]);
      }
    }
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
    if (fields.isComment() && !(fits && isHashedRecord())) {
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
    return !(startsName[fields.buffer()[fields.start(0)] & 0xff] && isHeaderAgain());
  }

  private boolean isHeaderAgain() {
    boolean inOrder = true;
    for (int field = 0; field < header.length; field++) {
      int name = 0;
      while (name < header.length && !fields.equalsIgnoreCase(field, header[name])) {
        name++;
      }
      if (name == header.length) {
        return false;
      }
      inOrder &= fields.equalsIgnoreCase(field, header[field]);
    }
    // A row of one name throughout, such as "key,key", is a request.
    if (!inOrder && Set.copyOf(fields.row().names()).size() == header.length) {
      throw fields.malformed(
          "a second header has the columns in another order; read the files apart");
    }
    return inOrder;
  }

  /** Whether a row of the right width that starts with a hash sign is a request after all. */
  private boolean isHashedRecord() {
    Row row = fields.row();
    boolean shaped =
        IntStream.range(1, leastWidth).allMatch(c -> row.isFigure(c) == figures.get(c));
    if (shaped && row.get(0).matches("#{3,}") && !namesFirst) {
      return true; // A spreadsheet's cell that was too narrow.
    }
    if (!shaped || figures.get(0)) {
      return false;
    }
    // Among rows of text alone, any remark with as many separators has their shape.
    boolean record = namesFirst && (!fields.isRemark() || !figures.isEmpty());
    if (!warned && (!namesFirst || fields.isRemark())) {
      warned = true;
      source.warn(
          fields.where()
              + " starts with # and has a row's fields; it is taken as a "
              + (record ? "request" : "comment, unless its first field is quoted"));
    }
    return record;
  }
}
