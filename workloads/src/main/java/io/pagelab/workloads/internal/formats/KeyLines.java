package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;

/** One key a line. A line with a star is one of the LIRS traces' checkpoints, and no request. */
final class KeyLines implements Decoder {
  private static final String MEND = "mend the line, or give --keys any if it is a key";

  private static final int FEW_KEYS = 8;
  private static final int FEW_DIGITS = 5;

  private final Source source;
  private final boolean numbers;
  private final long firstLine;

  /** The line above numbers, to know it again where files were joined; else empty. */
  private final byte[] header;

  /** Whether the file is a table of one column, where a quote does not belong to the key. */
  private final boolean closesQuotes;

  KeyLines(Source source) {
    this.source = source;
    FormatOptions options = source.options();
    Sample sample = source.sample();
    if (sample.separator() != Fields.WHOLE_LINE) {
      refuseTable(sample);
      sample = Sample.of(source, Fields.WHOLE_LINE);
    }
    List<Row> rows = sample.rows();
    int headings = options.is(FormatOptions.HEADER, "no") ? 0 : headings(rows, options);
    boolean named = isNameAboveNumbers(rows.subList(headings, rows.size()), options);
    if (named && !options.has(FormatOptions.HEADER)) {
      Row name = rows.get(headings);
      throw source.refusal(
          name.cited()
              + ", is not a number, as the other keys are; if it heads the file, give --header yes; if it is a key, give --keys any");
    }
    if (options.is(FormatOptions.HEADER, "yes")) {
      headings = Math.min(rows.size(), named ? headings + 1 : Math.max(1, headings));
    }
    numbers = Keys.areNumbers(rows.subList(headings, rows.size()), 0, options);
    if (!numbers && options.is(FormatOptions.HEADER, FormatOptions.AUTO)) {
      requireSure(rows.subList(0, headings));
    }
    header =
        numbers && headings > 0 && !rows.get(headings - 1).isFigure(0)
            ? Bytes.of(rows.get(headings - 1).get(0))
            : new byte[0];
    firstLine = sample.lineAfter(headings, source);
    boolean table = headings > 0 || isNamedAsTable();
    closesQuotes = table && !options.is(FormatOptions.KEYS, "any");
    if (areAddresses(rows.subList(headings, rows.size()))) {
      source.warn(
          "the keys look like byte addresses that were not split into pages; --format address"
              + " splits them");
    }
  }

  /** Long hexadecimal numbers, of which many lie close together. */
  private static boolean areAddresses(List<Row> rows) {
    var keys = new HashSet<String>();
    var pages = new HashSet<String>();
    boolean decimal = true;
    for (Row row : rows) {
      byte[] key = Bytes.of(row.get(0));
      int digits = Bytes.afterHexPrefix(key, 0, key.length);
      if (Bytes.isHex(key, digits, key.length) && key.length - digits >= FEW_DIGITS) {
        keys.add(row.get(0));
        pages.add(row.get(0).substring(0, key.length - 3));
        decimal &= Bytes.isDigits(key, 0, key.length);
      } else if (!row.isComment()) {
        return false;
      }
    }
    return !decimal && keys.size() >= FEW_KEYS && 2 * pages.size() <= keys.size();
  }

  private void refuseTable(Sample sample) {
    if (source.options().is(FormatOptions.KEYS, "any") || sample.rows().isEmpty()) {
      return;
    }
    Row last = sample.rows().get(sample.rows().size() - 1);
    if (last.filled() > 1 && last.isFigure(0)) {
      throw source.refusal(
          "line %s has %s fields, where lirs has one key; leave --format out, or give --keys any if each whole line is a key"
              .formatted(last.line(), last.filled()));
    }
  }

  /** Counts the comments, titles and column name at the top. A title has spaces, and keys none. */
  private static int headings(List<Row> rows, FormatOptions options) {
    int count = 0;
    while (count < Math.min(rows.size(), Sample.MAX_HEADINGS)) {
      Row row = rows.get(count);
      if (ColumnNames.isKey(ColumnNames.plain(row.get(0))) && !row.get(0).startsWith("/")) {
        return count + 1;
      }
      boolean title = hasSpace(row) || row.get(0).startsWith("sep=");
      if (!title || count == rows.size() - 1) {
        break;
      }
      count++;
    }
    List<Row> rest = rows.subList(count, rows.size());
    boolean keysHaveSpaces = false;
    for (Row row : rest) {
      keysHaveSpaces |= hasSpace(row) && !row.isComment();
    }
    return keysHaveSpaces && !Keys.areNumbers(rest, 0, options) ? 0 : count;
  }

  private static boolean hasSpace(Row row) {
    return row.get(0).contains(" ") && !row.isFigure(0);
  }

  private static boolean isNameAboveNumbers(List<Row> rows, FormatOptions options) {
    return !rows.isEmpty()
        && !Keys.isNumber(rows.get(0).get(0))
        && !rows.get(0).isComment()
        && !rows.get(0).get(0).equals("*")
        && Keys.areNumbers(rows, 0, options);
  }

  private boolean isNamedAsTable() {
    return source.hasExtension("csv") || source.hasExtension("tsv");
  }

  /** Among keys of text, a heading could be one of them. */
  private void requireSure(List<Row> headings) {
    for (Row row : headings) {
      if (!row.isComment() && !isNamedAsTable()) {
        throw source.refusal(
            row.cited() + ", could be a heading or a key; give --header yes or --header no");
      }
    }
  }

  @Override
  public String keying() {
    return numbers ? "each line's number is a key" : "each line's text is a key";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    Lines lines = source.lines(bytes, firstLine);
    var fields = new Fields(lines, Fields.WHOLE_LINE);
    var keys = new Keys(fields, numbers, source, MEND);
    return batch -> {
      batch.clear();
      while (true) {
        lines.takeNumbers(batch);
        if (batch.isFull() || !fields.next()) {
          return batch.size() > 0;
        }
        if (isKey(fields)) {
          keys.add(fields, 0, false, batch);
        }
      }
    };
  }

  private boolean isKey(Fields fields) {
    if (fields.isComment()) {
      // Among names, only a hash sign that stands alone starts a comment.
      return !numbers && (!fields.isRemark() || source.options().is(FormatOptions.KEYS, "any"));
    }
    if (closesQuotes && fields.hasOpenQuote(0)) {
      throw fields.malformed("a quote is not closed; " + MEND);
    }
    return !fields.is(0, '*') && !fields.holds(0, header);
  }
}
