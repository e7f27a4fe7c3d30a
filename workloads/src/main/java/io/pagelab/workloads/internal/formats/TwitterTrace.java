package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;

/** Time, key, key size, value size, client, operation, time to live. */
final class TwitterTrace implements Decoder {
  private static final int FIELDS = 7;

  private final Source source;
  private final byte separator;
  private final long firstLine;

  TwitterTrace(Source source) {
    this.source = source;
    Sample sample = sample(source);
    separator = sample.separator();
    firstLine = sample.lineAfter(sample.headings(TwitterTrace::isRecord), source);
    source.noteSizes();
  }

  /** Keys hold any punctuation, which can pass for the separator. */
  private static Sample sample(Source source) {
    return source.sample().width() < FIELDS ? Sample.of(source, (byte) ',') : source.sample();
  }

  static boolean fits(Source source) {
    Sample sample = sample(source);
    return sample.mostly(TwitterTrace::isRecord) && sample.header(TwitterTrace::isRecord).isEmpty();
  }

  private static boolean isRecord(Row row) {
    int last = row.filled() - 1;
    return row.filled() >= FIELDS
        && row.number(0) >= 0
        && !row.isFigure(1)
        && row.number(last - 4) >= 0
        && row.number(last - 3) >= 0
        && row.get(last - 1).length() > 2
        && Operations.BY_WORD.of(row.get(last - 1)) != Operations.UNKNOWN
        && row.number(last) >= 0;
  }

  @Override
  public String keying() {
    return "the key is the second field";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    var fields = new Fields(source.lines(bytes, firstLine), separator);
    var keys = new Keys(fields, false, source, "");
    return batch -> {
      batch.clear();
      while (!batch.isFull() && fields.nextRecord()) {
        int count = fields.filled();
        if (count < FIELDS) {
          throw fields.malformed("twitter has " + FIELDS + " fields, and this row " + count);
        }
        // Keys are not quoted and some hold commas, so the other fields are counted from the end.
        boolean write = Operations.BY_WORD.of(fields, count - 2, "") == Operations.WRITE;
        batch.addNamed(keys.nameOf(fields, 1, 1 + count - FIELDS), write);
      }
      return batch.size() > 0;
    };
  }
}
