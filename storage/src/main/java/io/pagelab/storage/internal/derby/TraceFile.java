package io.pagelab.storage.internal.derby;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.CompactFormat;
import io.pagelab.core.spi.IoErrors;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A trace being recorded. It has its name only once it is whole, and never replaces a file. */
final class TraceFile {
  private final Path target;
  private final FileOutputStream stream;
  private final CompactFormat.Writer writer;

  private TraceFile(Path target) throws IOException {
    this.target = target;
    // Not a channel, which an interrupt of any client's thread would close.
    stream = new FileOutputStream(Files.createFile(draft(target)).toFile());
    writer =
        new CompactFormat.Writer(new BufferedOutputStream(stream, 1 << 16), /* hinted= */ false);
  }

  /** Starts the first of {@code a.plt}, {@code a-2.plt}, {@code a-3.plt}... that is free. */
  static TraceFile create(Path wanted) {
    Path first = wanted.toAbsolutePath();
    if (Files.isDirectory(first)) {
      throw new InputException(CacheSettings.RECORD + ": " + first + " is a folder; name a file");
    }
    try {
      Path folder = first.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (int number = 1; ; number++) {
        Path target = number == 1 ? first : numbered(first, number);
        try {
          if (!Files.exists(target)) {
            return new TraceFile(target);
          }
        } catch (FileAlreadyExistsException taken) {
          // Another database is recording under this name, or a killed one was.
        }
      }
    } catch (IOException e) {
      throw new InputException(
          CacheSettings.RECORD + ": cannot write " + first + ": " + IoErrors.reason(e), e);
    }
  }

  void add(long key, boolean write) throws IOException {
    writer.add(key, write);
  }

  void publish() throws IOException {
    try (stream) {
      writer.finish();
      stream.getFD().sync();
    }
    Files.move(draft(target), target);
  }

  /** Closes the draft and leaves it where it is. */
  void abandon() {
    try {
      stream.close();
    } catch (IOException again) {
      // The caller reports the first failure.
    }
  }

  @Override
  public String toString() {
    return draft(target).toString();
  }

  private static Path draft(Path target) {
    return target.resolveSibling(target.getFileName() + ".part");
  }

  private static Path numbered(Path file, int number) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    int cut = dot > 0 ? dot : name.length();
    return file.resolveSibling(name.substring(0, cut) + "-" + number + name.substring(cut));
  }
}
