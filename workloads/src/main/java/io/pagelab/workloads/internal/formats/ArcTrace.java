package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;

/** The ARC paper's traces: first block, number of blocks, an unused field, request number. */
final class ArcTrace implements Decoder {
  private static final int FIELDS = 4;

  private final Source source;
  private final byte separator;
  private final long firstLine;

  ArcTrace(Source source) {
    this.source = source;
    Sample sample = source.sample();
    boolean blanks = sample.width() < 2 || sample.separator() == '\t';
    separator = blanks ? Fields.SPACES : sample.separator();
    firstLine = sample.lineAfter(sample.headings(ArcTrace::isRecord), source);
  }

  /** Four numbers could be anything: it takes the name, or blanks and a third field of zeros. */
  static boolean fits(Source source) {
    Sample sample = source.sample();
    if (source.hasExtension("lis")) {
      return sample.mostly(ArcTrace::isRecord);
    }
    return sample.separator() == Fields.SPACES
        && sample.header(ArcTrace::isRecord).isEmpty()
        && sample.mostly(row -> isRecord(row) && row.number(1) > 0 && row.number(2) == 0)
        && sample.rows().stream().noneMatch(row -> isRecord(row) && row.number(2) != 0)
        && hasRequestNumbers(sample);
  }

  /** The last field is 0 throughout, or counts the requests. */
  private static boolean hasRequestNumbers(Sample sample) {
    long previous = -1;
    for (Row row : sample.rows()) {
      long number = row.number(3);
      if (isRecord(row)) {
        if (previous >= 0 && number != previous + 1 && (number | previous) != 0) {
          return false;
        }
        previous = number;
      }
    }
    return true;
  }

  static boolean isRecord(Row row) {
    return row.filled() == FIELDS && row.number(0) >= 0 && row.number(1) >= 0 && row.isFigure(3);
  }

  @Override
  public String keying() {
    return "each block of a run is a page";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new LogReader(new Fields(source.lines(bytes, firstLine), separator), source) {
      @Override
      void decode() {
        if (fields.filled() != FIELDS) {
          throw fields.malformed("arc has " + FIELDS + " fields, and this row " + fields.filled());
        }
        startRun(fields.number(0, "start block"), fields.number(1, "block count"), false);
      }
    };
  }
}
