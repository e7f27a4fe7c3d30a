package io.pagelab.bench.internal.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sha256;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Finished cells, appended one a line, so that a broken sweep can resume. After the header, a line
 * is the CRC-32 of its rest, the SHA-256 of the cell's key, and the value. A damaged line is passed
 * over and its cell run again; of two lines with one key the later counts.
 */
public final class Journal implements AutoCloseable {
  private static final String FORMAT = "pagelab-journal ";
  private static final String HEADER = FORMAT + "1";
  private static final int KEY_START = 9;
  private static final int VALUE_START = KEY_START + 65;

  private final Path file;
  private final FileChannel channel;
  private final Map<String, String> values = new HashMap<>();

  private Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Opens or starts a journal, which is then this process's alone. */
  public static Journal open(Path file) {
    try {
      var channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      var journal = new Journal(file, channel);
      try {
        journal.lock();
        journal.load();
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
      return journal;
    } catch (IOException e) {
      throw new JournalException(file, e);
    }
  }

  private void lock() throws IOException {
    try {
      if (channel.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException(
          "another run is writing to " + file.getParent() + "; wait, or choose another --out", e);
    }
  }

  private void load() throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
    String start = new String(in.readNBytes(HEADER.length() + 1), ISO_8859_1);
    if (!(HEADER + "\n").startsWith(start)) {
      String what = start.startsWith(FORMAT) ? " is from a later Pagelab" : " is not a journal";
      throw new InputException(file + what + "; move it, or choose another --out");
    }
    boolean hasHeader = start.length() > HEADER.length();
    long whole = hasHeader ? start.length() : 0;
    var line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        line.append((char) next);
        continue;
      }
      whole += line.length() + 1;
      if (line.length() >= VALUE_START && line.toString().equals(seal(line.substring(KEY_START)))) {
        values.put(line.substring(KEY_START, VALUE_START - 1), line.substring(VALUE_START));
      }
      line.setLength(0);
    }
    channel.truncate(whole).position(whole);
    if (!hasHeader) {
      append(HEADER);
    }
  }

  /** Returns what an earlier run stored under this key. */
  public synchronized @Nullable String get(String key) {
    return values.isEmpty() ? null : values.get(digest(key));
  }

  /** Returns all that earlier runs stored. */
  public synchronized List<String> values() {
    return List.copyOf(values.values());
  }

  /** Stores a value of printable ASCII. */
  public synchronized void put(String key, String value) {
    try {
      append(seal(digest(key) + " " + value));
    } catch (IOException e) {
      throw new JournalException(file, e);
    }
  }

  private void append(String line) throws IOException {
    ByteBuffer bytes = ISO_8859_1.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  private static String seal(String entry) {
    var crc = new CRC32();
    crc.update(entry.getBytes(ISO_8859_1));
    return HexFormat.of().toHexDigits((int) crc.getValue()) + " " + entry;
  }

  private static String digest(String key) {
    return HexFormat.of().formatHex(Sha256.of(key.getBytes(UTF_8)));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new JournalException(file, e);
    }
  }
}
