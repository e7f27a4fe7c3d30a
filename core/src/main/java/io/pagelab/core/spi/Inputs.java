package io.pagelab.core.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.internal.io.Compression;
import io.pagelab.core.internal.io.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens users' files as they really come: compressed, piped, or in a wide encoding. The streams
 * report what is wrong with a file as an {@link InputException} that names it.
 */
public final class Inputs {
  private Inputs() {}

  public static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Returns what messages call the file. */
  public static String name(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }

  /** Refuses a missing file or a folder, without reading anything. */
  public static void requireFile(Path path) {
    if (isStandardInput(path)) {
      return;
    }
    if (Files.isDirectory(path)) {
      throw new InputException(path + " is a folder, not a file");
    }
    if (Files.notExists(path)) {
      throw new InputException("cannot read " + path + ": no such file");
    }
  }

  /**
   * Opens a file, or standard input for {@code -}. Gzip, xz, zstd and bzip2 are told by content and
   * undone. The stream is not buffered.
   */
  public static InputStream open(Path path) {
    PeekedStream raw = openRaw(path);
    Compression compression = Compression.of(raw.head());
    return compression == null ? raw : compression.open(raw, name(path));
  }

  /** Whether {@link #open} would decompress this regular file. */
  public static boolean isCompressed(Path path) {
    try (PeekedStream raw = openRaw(path)) {
      return Compression.of(raw.head()) != null;
    }
  }

  /**
   * Returns text as UTF-8 with no byte-order mark. UTF-16 and UTF-32 are recoded, with or without a
   * mark; all other bytes pass unchanged.
   */
  public static InputStream asUtf8(InputStream in) {
    return asUtf8(in, "the file");
  }

  /** As {@link #asUtf8(InputStream)}, with the name that an error gives the text. */
  public static InputStream asUtf8(InputStream in, String name) {
    return new PeekedStream(in, Encoding.SAMPLE_BYTES, name).asUtf8();
  }

  private static PeekedStream openRaw(Path path) {
    requireFile(path);
    try {
      InputStream in = isStandardInput(path) ? System.in : Files.newInputStream(path);
      return new PeekedStream(in, Compression.MAGIC_BYTES, name(path));
    } catch (IOException e) {
      throw new InputException("cannot read " + path + ": " + IoErrors.reason(e), e);
    }
  }
}
