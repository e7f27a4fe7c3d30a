package io.pagelab.workloads.internal.formats;

/** A pass over a text in which each row but a comment may stand for a run of pages. */
abstract class LogReader extends RunReader {
  final Fields fields;

  LogReader(Fields fields, Source source) {
    super(source, fields);
    this.fields = fields;
  }

  /** Reads the current row, and starts its run if it has one. */
  abstract void decode();

  /** Called after the last row. */
  void finish() {}

  @Override
  final boolean advance() {
    if (!fields.nextRecord()) {
      finish();
      return false;
    }
    decode();
    return true;
  }
}
