package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * fio's I/O log: a file, an action, and for most an offset and a length; in version 3, a time
 * first.
 */
final class FioTrace implements Decoder {
  private static final byte[] FIO = Bytes.of("fio");
  private static final byte[] IOLOG = Bytes.of("iolog");
  private static final byte[] READ = Bytes.of("read");
  private static final byte[] WRITE = Bytes.of("write");
  private static final List<byte[]> ON_FILES = words("add", "open", "close");
  private static final List<byte[]> ON_NO_PAGE =
      words("trim", "sync", "datasync", "sync_file_range", "wait");

  private final Source source;
  private final long firstLine;

  FioTrace(Source source) {
    this.source = source;
    Sample words = source.words();
    if (!fits(words)) {
      throw source.refusal(
          "the file does not start with 'fio version 2 iolog' or 'fio version 3 iolog'");
    }
    firstLine = words.lineAfter(words.headings(FioTrace::isStart), source);
  }

  private static List<byte[]> words(String... words) {
    return Stream.of(words).map(Bytes::of).toList();
  }

  static boolean fits(Sample words) {
    return !words.rows().isEmpty() && isStart(words.rows().get(words.headings(FioTrace::isStart)));
  }

  private static boolean isStart(Row row) {
    return row.words().matches("fio version \\d+ iolog");
  }

  @Override
  public String keying() {
    return "pages of each file's reads and writes";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new Pass(Fields.words(source.lines(bytes, firstLine)), source);
  }

  private static final class Pass extends LogReader {
    private final Devices devices;
    private int file;

    Pass(Fields fields, Source source) {
      super(fields, source);
      devices = new Devices(fields, source);
    }

    /** A file's name may have spaces, so the other fields are counted from the end. */
    @Override
    void decode() {
      int last = fields.filled() - 1;
      int action = last - 2;
      if (action > file && (fields.holds(action, READ) || fields.holds(action, WRITE))) {
        split(
            fields.number(last - 1, "offset"),
            fields.number(last, "length"),
            fields.holds(action, WRITE));
        moveTo(devices, devices.spelt(file, action - 1));
      } else if (last == 3 && fields.holds(0, FIO) && fields.holds(last, IOLOG)) {
        // fio appends each run to the log.
        if (!fields.is(2, '2') && !fields.is(2, '3')) {
          throw fields.malformed(
              "this is version "
                  + Source.quote(fields.text(2))
                  + " of fio's log; 2 and 3 are read");
        }
        file = fields.is(2, '3') ? 1 : 0;
      } else if (!isOneOf(last, ON_FILES) && !isOneOf(action, ON_NO_PAGE)) {
        throw fields.malformed(
            "expected "
                + (file == 1 ? "a time, " : "")
                + "a file, one of fio's actions, an offset and a length");
      }
    }

    private boolean isOneOf(int field, List<byte[]> actions) {
      for (int i = 0; field > file && i < actions.size(); i++) {
        if (fields.holds(field, actions.get(i))) {
          return true;
        }
      }
      return false;
    }
  }
}
