package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.util.regex.Pattern;

/**
 * blkparse's default output: {@code 8,0 3 1 0.000000000 697 Q W 223490 + 8 [kjournald]}. Only
 * action Q counts: it is the request before any merge, and the other actions repeat it.
 */
final class BlkparseTrace implements Decoder {
  private static final Pattern EVENT =
      Pattern.compile("\\d+,\\d+ \\d+ \\d+ \\d+\\.\\d+ \\d+ [A-Za-z]{1,2} [A-Z]+\\b");
  private static final int ACTION = 5;
  private static final int FLAGS = 6;
  private static final int SECTOR = 7;
  private static final int SECTORS = 9;

  private final Source source;

  BlkparseTrace(Source source) {
    this.source = source;
  }

  /** A line for each input file, and so for each CPU, may come first. */
  static boolean fits(Sample words) {
    return words.rows().stream()
        .filter(row -> !row.isComment() && !row.get(0).equals("Input"))
        .limit(Sample.MAX_HEADINGS)
        .anyMatch(row -> EVENT.matcher(row.words()).lookingAt());
  }

  @Override
  public String keying() {
    return "pages of each device's queued (Q) reads and writes";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new Pass(Fields.words(source.lines(bytes, 1)), source);
  }

  private static final class Pass extends LogReader {
    private final Devices devices;
    private final Source source;
    private boolean queued;

    Pass(Fields fields, Source source) {
      super(fields, source);
      this.source = source;
      devices = new Devices(fields, source);
    }

    @Override
    void decode() {
      byte first = fields.buffer()[fields.start(0)];
      boolean device = first >= '0' && first <= '9' && fields.contains(0, ',');
      if (!device && !EVENT.matcher(fields.row().words()).find()) {
        return; // A line of the summary, which may start with any program's name.
      }
      if (!device || fields.filled() <= FLAGS || !fields.contains(3, '.')) {
        throw fields.malformed(
            "expected device, CPU, sequence, time, pid, action and flags, as blkparse writes by default");
      }
      if (fields.is(ACTION, 'Q')) {
        queued = true;
        decodeQueued();
      }
    }

    private void decodeQueued() {
      if (fields.filled() <= SECTORS || !fields.is(SECTOR + 1, '+')) {
        // A flush or a SCSI command has no sectors, but it does have its program.
        if (fields.buffer()[fields.end(fields.filled() - 1) - 1] != ']') {
          throw fields.malformed("the event is cut short");
        }
        return;
      }
      boolean write = fields.contains(FLAGS, 'W');
      if (!fields.contains(FLAGS, 'D') && (write || fields.contains(FLAGS, 'R'))) {
        long address = bytes(fields.number(SECTOR, "sector"), SECTOR_BYTES, "sector");
        split(address, bytes(fields.number(SECTORS, "length"), SECTOR_BYTES, "length"), write);
        moveTo(devices, devices.spelt(0, 0));
      }
    }

    @Override
    void finish() {
      if (!queued) {
        throw source.refusal(
            "no event has the action Q, and no other counts; record with blktrace -a queue");
      }
    }
  }
}
