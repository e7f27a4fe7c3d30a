package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestReader;
import java.io.InputStream;

/** A format fitted to one file. It holds no state of a pass, so threads may share it. */
interface Decoder {
  /** Starts a pass over the file's unpacked bytes; the caller closes them. */
  RequestReader open(InputStream bytes);

  /** Says what makes a page, as in "the key is column 'lbn'". */
  String keying();

  default boolean hasHints() {
    return false;
  }

  /** The bytes of each request, or 0 if that varies. */
  default int recordBytes() {
    return 0;
  }

  /** The bytes before the first such request. */
  default int headerBytes() {
    return 0;
  }
}
