package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;

/**
 * Dinero's din format: a label and an address, both hexadecimal. The rest of a line is a comment.
 */
final class DineroTrace implements Decoder {
  private static final int WRITE = 1;
  private static final int INSTRUCTION = 2;
  private static final int LAST_ACCESS = 3;

  /** The labels above the accesses copy back and invalidate. */
  private static final int LAST_LABEL = 5;

  private final Source source;
  private final long firstLine;
  private final boolean instructions;

  DineroTrace(Source source) {
    this.source = source;
    Sample words = source.words();
    firstLine = words.lineAfter(words.headings(DineroTrace::isRecord), source);
    instructions = source.options().is(FormatOptions.INSTRUCTIONS, "yes");
  }

  static boolean isRecord(Row row) {
    return row.get(0).matches("(?i)(?:0x)?0*[0-5]")
        && row.get(1).matches("(?i)(?:0x)?[0-9a-f]{1,16}");
  }

  @Override
  public String keying() {
    return AddressTrace.keying(instructions);
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new LogReader(Fields.words(source.lines(bytes, firstLine)), source) {
      @Override
      void decode() {
        if (fields.filled() < 2) {
          throw fields.malformed("expected a label and a hexadecimal address");
        }
        long label = hex(0, "label");
        long address = hex(1, "address");
        if (label < 0 || label > LAST_LABEL) {
          throw fields.malformed(
              "the label must be from 0 to 5, not " + Source.quote(fields.text(0)));
        }
        if (label <= LAST_ACCESS && (instructions || label != INSTRUCTION)) {
          split(address, 1, label == WRITE);
        }
      }

      private long hex(int field, String meaning) {
        int end = fields.end(field);
        int from = Bytes.afterHexPrefix(fields.buffer(), fields.start(field), end);
        if (!Bytes.isHex(fields.buffer(), from, end)) {
          throw fields.malformed(
              Source.quote(fields.text(field)) + " is not a hexadecimal " + meaning);
        }
        return Bytes.hex(fields.buffer(), from, end);
      }
    };
  }
}
