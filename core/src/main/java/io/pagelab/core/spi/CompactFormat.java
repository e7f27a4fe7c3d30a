package io.pagelab.core.spi;

import io.pagelab.core.AccessHint;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Pagelab's own trace format, which {@code docs/traces.md} specifies: a header, blocks of
 * delta-coded requests with a checksum each, and an end block with the total.
 */
public final class CompactFormat {
  /** Not text, and changed by any transfer that rewrites line ends. */
  public static final long MAGIC = 0x89504c540d0a1a0aL;

  public static final int VERSION = 1;
  public static final int HEADER_BYTES = 10;

  /** The header's flag for a trace in which every request has a hint. */
  public static final int HINTED = 1;

  public static final int BLOCK_REQUESTS = 4096;

  /** Ten bytes of key and flags, and eleven of hint, for each request. */
  public static final int MAX_BLOCK_BYTES = 21 * BLOCK_REQUESTS;

  public static final int WRITE = 1;
  public static final int NAMED = 2;
  public static final int NEW_HINT = 4;
  public static final int FLAG_BITS = 3;

  /** The bits of the key's step that share a request's first byte with its flags. */
  public static final int FIRST_BITS = 4;

  /** Set in a byte that another of the same number follows. */
  public static final int MORE = 0x80;

  private CompactFormat() {}

  /** The stored number of a pattern, which must not follow the order of the enum. */
  public static int code(AccessHint.Pattern pattern) {
    return switch (pattern) {
      case STRAIGHT_SEQUENTIAL -> 0;
      case CLUSTERED_SEQUENTIAL -> 1;
      case LOOPING_SEQUENTIAL -> 2;
      case INDEPENDENT_RANDOM -> 3;
      case CLUSTERED_RANDOM -> 4;
      case STRAIGHT_HIERARCHICAL -> 5;
      case LOOPING_HIERARCHICAL -> 6;
    };
  }

  /**
   * Writes a trace. One that was not {@linkplain #finish finished} is refused by the reader, so a
   * broken run cannot pass for a short one. Not thread-safe.
   */
  public static final class Writer {
    private final DataOutputStream out;
    private final boolean hinted;
    private final byte[] block = new byte[MAX_BLOCK_BYTES];
    private int blockBytes;
    private int blockRequests;
    private long requests;
    private long lastKey;
    private @Nullable AccessHint lastHint;

    /** Starts a trace in which every request has a hint, or none has. */
    public Writer(OutputStream out, boolean hinted) throws IOException {
      this.out = new DataOutputStream(out);
      this.hinted = hinted;
      this.out.writeLong(MAGIC);
      this.out.writeByte(VERSION);
      this.out.writeByte(hinted ? HINTED : 0);
    }

    /** Appends a request for a numbered page. */
    public void add(long key, boolean write) throws IOException {
      add(key, write, false, null);
    }

    /** Appends a request; {@code named} tells a key made from a name from the same plain number. */
    public void add(long key, boolean write, boolean named, @Nullable AccessHint hint)
        throws IOException {
      if (hinted != (hint != null) || (hinted && named)) {
        throw new IllegalArgumentException("hints go with all requests or none, and with numbers");
      }
      long step = key - lastKey;
      long zigzag = (step << 1) ^ (step >> 63);
      long rest = zigzag >>> FIRST_BITS;
      boolean newHint = hint != null && !hint.equals(lastHint);
      int first = ((int) zigzag & ((1 << FIRST_BITS) - 1)) << FLAG_BITS;
      first |= (write ? WRITE : 0) | (named ? NAMED : 0);
      first |= (newHint ? NEW_HINT : 0) | (rest != 0 ? MORE : 0);
      block[blockBytes++] = (byte) first;
      if (rest != 0) {
        putNumber(rest);
      }
      if (hint != null && newHint) {
        putNumber(Integer.toUnsignedLong(hint.instance()));
        putNumber(2L * code(hint.pattern()) + (hint.closes() ? 1 : 0));
        putNumber(Integer.toUnsignedLong(hint.pages()));
      }
      lastKey = key;
      lastHint = hint;
      requests++;
      if (++blockRequests == BLOCK_REQUESTS) {
        writeBlock();
      }
    }

    /** Ends the trace and flushes the stream, which stays open. */
    public void finish() throws IOException {
      if (blockRequests > 0) {
        writeBlock();
      }
      out.writeInt(0);
      out.writeLong(requests);
      out.flush();
    }

    private void putNumber(long number) {
      long rest = number;
      while (rest >= MORE) {
        block[blockBytes++] = (byte) (rest | MORE);
        rest >>>= 7;
      }
      block[blockBytes++] = (byte) rest;
    }

    private void writeBlock() throws IOException {
      var checksum = new CRC32();
      checksum.update(block, 0, blockBytes);
      out.writeInt(blockRequests);
      out.writeInt(blockBytes);
      out.writeInt((int) checksum.getValue());
      out.write(block, 0, blockBytes);
      blockBytes = 0;
      blockRequests = 0;
      lastKey = 0;
      lastHint = null;
    }
  }
}
