package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.io.InputStream;

/** A table whose rows are requests for a key, or for a range of bytes on a device. */
final class TableTrace implements Decoder {
  static final long MAX_COUNT = 1 << 24;

  private static final String KEY_MEND = "mend the row, or give --keys any if it is a key";
  private static final String OP_MEND = "; give --write-op VALUE, or --op-column none";

  private final Source source;
  private final RowLayout layout;
  private final Suspects suspects;
  private final boolean numbers;
  private final boolean published;
  private final long firstLine;

  TableTrace(TraceFormat format, Source source) {
    this.source = source;
    layout = new RowLayout(format, source);
    published = layout.isPublishedBlocks();
    TableColumns columns = layout.columns;
    // CacheLib's keys are strings, of which some or most may be all digits.
    boolean strings = format == TraceFormat.CACHELIB && !layout.isTyped(FormatOptions.KEYS);
    numbers =
        layout.key.length == 0
            || (!strings && Keys.areNumbers(columns.body(), layout.key[0], source.options()));
    firstLine = columns.firstLine();
    suspects = new Suspects(layout, source);
    if (!suspects.hasNoKey() && !published) {
      new TableNotes(suspects, source).tell();
    }
  }

  @Override
  public String keying() {
    return layout.keying();
  }

  @Override
  public RequestReader open(InputStream bytes) {
    var fields = new Fields(source.lines(bytes, firstLine), source.sample().separator());
    boolean namesFirst = !numbers && layout.key[0] == 0;
    var rows = new TableRows(fields, layout.columns, namesFirst, source);
    var audit = new ColumnAudit(suspects, rows, fields, source);
    return layout.offset == NO_COLUMN ? new KeyPass(fields, audit) : new RangePass(fields, audit);
  }

  private int operation(Fields fields) {
    if (layout.op == NO_COLUMN) {
      return Operations.READ;
    }
    if (layout.writeOp != null) {
      return fields.equalsIgnoreCase(layout.op, layout.writeOp)
          ? Operations.WRITE
          : Operations.READ;
    }
    return layout.operations.of(fields, layout.op, published ? "" : OP_MEND);
  }

  private long count(Fields fields) {
    long count = layout.count == NO_COLUMN ? 1 : fields.number(layout.count, "count");
    if (count > MAX_COUNT) {
      throw fields.malformed("a count of " + count + "; the limit on one row is " + MAX_COUNT);
    }
    return count;
  }

  private final class KeyPass implements RequestReader {
    private final Fields fields;
    private final ColumnAudit rows;
    private final Keys keys;
    private long repeats;
    private long key;
    private boolean named;
    private boolean write;

    KeyPass(Fields fields, ColumnAudit rows) {
      this.fields = fields;
      this.rows = rows;
      keys = new Keys(fields, numbers, source, KEY_MEND);
    }

    @Override
    public boolean read(RequestBatch batch) {
      batch.clear();
      while (!batch.isFull()) {
        if (repeats > 0) {
          repeat(batch);
        } else if (rows.next()) {
          addRow(batch);
        } else {
          break;
        }
      }
      return batch.size() > 0;
    }

    private void addRow(RequestBatch batch) {
      long count = count(fields);
      if (count == 0) {
        return;
      }
      write = operation(fields) == Operations.WRITE;
      if (layout.key.length == 1) {
        keys.add(fields, layout.key[0], write, batch);
      } else {
        batch.addNamed(keys.joinedName(fields, layout.key), write);
      }
      if (count > 1) {
        repeats = count - 1;
        key = batch.key(batch.size() - 1);
        named = batch.isNamed(batch.size() - 1);
      }
    }

    private void repeat(RequestBatch batch) {
      repeats--;
      if (named) {
        batch.addNamed(key, write);
      } else {
        batch.add(key, write);
      }
    }
  }

  private final class RangePass extends RunReader {
    private final Fields fields;
    private final ColumnAudit rows;
    private final Devices devices;

    RangePass(Fields fields, ColumnAudit rows) {
      super(source, fields);
      this.fields = fields;
      this.rows = rows;
      devices = new Devices(fields, source);
    }

    @Override
    boolean advance() {
      if (!rows.next()) {
        return false;
      }
      int operation = operation(fields);
      long count = operation == Operations.NO_REQUEST ? 0 : count(fields);
      if (count > 0) {
        int device = layout.key.length == 0 ? 0 : device();
        long length =
            layout.length == NO_COLUMN
                ? 1
                : bytes(fields.number(layout.length, "length"), layout.lengthUnit, "length");
        split(bytes(offset(), layout.offsetUnit, "offset"), length, operation == Operations.WRITE);
        if (layout.key.length > 0) {
          moveTo(devices, device);
        }
        repeat(count);
      }
      return true;
    }

    private long offset() {
      byte[] text = fields.buffer();
      int end = fields.end(layout.offset);
      int digits = Bytes.afterHexPrefix(text, fields.start(layout.offset), end);
      return digits > fields.start(layout.offset) && Bytes.isHex(text, digits, end)
          ? Bytes.hex(text, digits, end)
          : fields.number(layout.offset, "offset");
    }

    /** The published formats number their volumes, and name their hosts in any case. */
    private int device() {
      int last = layout.key[layout.key.length - 1];
      if (published) {
        if (layout.key.length > 1) {
          fields.toLowerCase(layout.key[0]);
        }
        return devices.of(layout.key, fields.number(last, "volume"));
      }
      boolean padded = fields.buffer()[fields.start(last)] == '0' && !fields.is(last, '0');
      return devices.of(layout.key, padded ? -1 : fields.numberOrNone(last));
    }
  }
}
