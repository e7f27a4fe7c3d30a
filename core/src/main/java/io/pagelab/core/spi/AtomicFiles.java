package io.pagelab.core.spi;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a kill or a full disk leaves the earlier content in place. */
public final class AtomicFiles {
  /** Produces a file's bytes; it may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes the file, making its folder if need be. */
  public static void write(Path file, Content content) {
    String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path folder = file.toAbsolutePath().resolveSibling("");
    Path draft = folder.resolve(".pagelab-" + suffix + ".tmp");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (var out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
          content.writeTo(out);
        }
        try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + IoErrors.reason(e), e);
    }
  }
}
