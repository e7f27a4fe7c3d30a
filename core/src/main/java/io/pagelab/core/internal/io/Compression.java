package io.pagelab.core.internal.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.PeekedStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressions that are read. Each library sits in a class that loads only when needed. */
public enum Compression {
  GZIP,
  XZ,
  ZSTD,
  BZIP2;

  public static final int MAGIC_BYTES = 10;
  private static final int BUFFER_BYTES = 1 << 16;

  public static @Nullable Compression of(byte[] head) {
    String magic = new String(head, StandardCharsets.ISO_8859_1);
    if (magic.startsWith("\037\213\010")) {
      return GZIP;
    }
    if (magic.startsWith("\3757zXZ\0")) {
      return XZ;
    }
    // Parallel zstd starts with a skippable frame.
    if (magic.startsWith("(\265/\375") || magic.startsWith("P*M\030")) {
      return ZSTD;
    }
    // "BZh" alone could start a text, so the first block's mark, or the end mark, must follow.
    boolean block = magic.startsWith("1AY&SY", 4) || magic.startsWith("\027rE8P\220", 4);
    return magic.startsWith("BZh") && block ? BZIP2 : null;
  }

  public InputStream open(PeekedStream raw, String name) {
    InputStream decoder;
    try {
      decoder = decoder(raw);
    } catch (IOException e) {
      raw.close();
      throw refusal(name, e);
    } catch (LinkageError e) {
      raw.close();
      throw new IllegalStateException(
          "cannot load the " + word() + " library for " + name + " (" + e + "); unpack the file",
          e);
    }
    return new BulkStream() {
      @Override
      public int read(byte[] into, int offset, int length) {
        try {
          return decoder.read(into, offset, length);
        } catch (IOException e) {
          throw refusal(name, e);
        }
      }

      @Override
      public void close() throws IOException {
        decoder.close();
      }
    };
  }

  private InputStream decoder(InputStream raw) throws IOException {
    return switch (this) {
      case GZIP -> GzipMembers.open(raw);
      case XZ -> Xz.open(raw);
      case ZSTD -> Zstd.open(raw);
      case BZIP2 -> Bzip2.open(raw);
    };
  }

  private InputException refusal(String name, IOException failure) {
    String reason = IoErrors.reason(failure);
    String lower = reason.toLowerCase(Locale.ROOT);
    boolean early =
        failure instanceof EOFException
            || lower.contains("truncated")
            || lower.contains("unexpected end");
    String what = early ? "ends early; the file is cut short" : "cannot be unpacked: " + reason;
    return new InputException(name + ": the compressed stream (" + word() + ") " + what, failure);
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static final class Xz {
    static InputStream open(InputStream raw) throws IOException {
      // A header may ask for any dictionary; one that cannot fit is refused, not allocated.
      int limitKib = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048);
      return new XZInputStream(new BufferedInputStream(raw, BUFFER_BYTES), limitKib);
    }
  }

  private static final class Zstd {
    private static final int LARGEST_WINDOW_BITS = 31;

    static InputStream open(InputStream raw) throws IOException {
      return new ZstdInputStreamNoFinalizer(raw).setLongMax(LARGEST_WINDOW_BITS);
    }
  }

  private static final class Bzip2 {
    static InputStream open(InputStream raw) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(raw, BUFFER_BYTES), true);
    }
  }
}
