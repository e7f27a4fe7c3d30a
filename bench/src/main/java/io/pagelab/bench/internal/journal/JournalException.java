package io.pagelab.bench.internal.journal;

import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A journal or a log cannot be written. That is no cell's fault, and ends the sweep. */
public final class JournalException extends UncheckedIOException {
  public JournalException(Path file, IOException cause) {
    super(
        "cannot write "
            + file
            + ": "
            + IoErrors.reason(cause)
            + "; once that is mended, the same command resumes",
        cause);
  }
}
