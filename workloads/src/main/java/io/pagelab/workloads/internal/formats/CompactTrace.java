package io.pagelab.workloads.internal.formats;

import io.pagelab.core.AccessHint;
import io.pagelab.core.spi.CompactFormat;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CompactFormat.Writer} wrote. */
final class CompactTrace implements Decoder {
  private static final int HINTS_KEPT = 1024;

  private final Source source;
  private final boolean hinted;

  CompactTrace(Source source) {
    this.source = source;
    ByteBuffer head = source.head(ByteOrder.BIG_ENDIAN);
    if (head.limit() < CompactFormat.HEADER_BYTES || head.getLong() != CompactFormat.MAGIC) {
      throw source.refusal("the file does not start as a pagelab trace does");
    }
    int version = Byte.toUnsignedInt(head.get());
    int flags = head.get();
    if (version != CompactFormat.VERSION || (flags & ~CompactFormat.HINTED) != 0) {
      throw source.refusal(
          "this trace (version %s, flags %s) needs a newer Pagelab; this one reads version %s"
              .formatted(version, flags, CompactFormat.VERSION));
    }
    hinted = flags == CompactFormat.HINTED;
  }

  @Override
  public boolean hasHints() {
    return hinted;
  }

  @Override
  public String keying() {
    return "the keys are stored";
  }

  @Override
  public RequestReader open(InputStream bytes) {
    return new Pass(bytes);
  }

  private final class Pass implements RequestReader {
    private final InputStream in;
    private final byte[] block = new byte[CompactFormat.MAX_BLOCK_BYTES + Long.BYTES];
    private final ByteBuffer words = ByteBuffer.wrap(block);
    private final CRC32 checksum = new CRC32();
    private final AccessHint.Pattern[] patterns = AccessHint.Pattern.values();
    private final @Nullable AccessHint[] recentHints = new AccessHint[HINTS_KEPT];
    private long offset;
    private long blockOffset;
    private long requests;
    private int position;
    private int end;
    private boolean finished;

    Pass(InputStream in) {
      this.in = in;
      for (AccessHint.Pattern pattern : AccessHint.Pattern.values()) {
        patterns[CompactFormat.code(pattern)] = pattern;
      }
      take(CompactFormat.HEADER_BYTES);
    }

    @Override
    public boolean read(RequestBatch batch) {
      batch.clear();
      if (finished) {
        return false;
      }
      blockOffset = offset;
      take(Integer.BYTES);
      int count = words.getInt(0);
      take(Long.BYTES);
      if (count == 0) {
        require(words.getLong(0) == requests && Bytes.read(in, block, 0, 1) == 0);
        finished = true;
        return false;
      }
      end = words.getInt(0);
      int expected = words.getInt(Integer.BYTES);
      require(
          count > 0
              && count <= CompactFormat.BLOCK_REQUESTS
              && end > 0
              && end <= CompactFormat.MAX_BLOCK_BYTES);
      take(end);
      checksum.reset();
      checksum.update(block, 0, end);
      require((int) checksum.getValue() == expected);
      decode(count, batch);
      requests += count;
      return true;
    }

    private void decode(int count, RequestBatch batch) {
      position = 0;
      long key = 0;
      AccessHint hint = null;
      for (int i = 0; i < count; i++) {
        require(position < end);
        int first = block[position];
        long zigzag = step();
        key += (zigzag >>> 1) ^ -(zigzag & 1);
        boolean write = (first & CompactFormat.WRITE) != 0;
        if ((first & CompactFormat.NEW_HINT) != 0) {
          hint = hint();
        }
        require(hinted == (hint != null));
        if (hint != null) {
          batch.add(key, write, hint);
        } else if ((first & CompactFormat.NAMED) != 0) {
          batch.addNamed(key, write);
        } else {
          batch.add(key, write);
        }
      }
      require(position == end);
    }

    /** Takes up to eight bytes at once: a branch on each would be mispredicted at most requests. */
    private long step() {
      long word = Long.reverseBytes(words.getLong(position));
      long lastBytes = ~word & 0x8080808080808080L;
      if (lastBytes == 0) {
        long first = (block[position++] & (CompactFormat.MORE - 1)) >> CompactFormat.FLAG_BITS;
        return first | number() << CompactFormat.FIRST_BITS;
      }
      position += Long.numberOfTrailingZeros(lastBytes) / Byte.SIZE + 1;
      long bits = word & (lastBytes ^ (lastBytes - 1));
      bits = (bits & 0x007f007f007f007fL) | (bits & 0x7f007f007f007f00L) >>> 1;
      bits = (bits & 0x00003fff00003fffL) | (bits & 0x3fff00003fff0000L) >>> 2;
      bits = (bits & 0x000000000fffffffL) | (bits & 0x0fffffff00000000L) >>> 4;
      return bits >>> CompactFormat.FLAG_BITS;
    }

    /** Hints recur, so equal ones share an object. */
    private AccessHint hint() {
      int instance = (int) number();
      long kind = number();
      int pages = (int) number();
      require(kind >= 0 && kind < 2L * patterns.length && instance >= 0 && pages >= 0);
      AccessHint.Pattern pattern = patterns[(int) kind / 2];
      boolean closes = kind % 2 == 1;
      int slot = (instance * 2 * patterns.length + (int) kind) & (HINTS_KEPT - 1);
      AccessHint known = recentHints[slot];
      if (known == null
          || known.instance() != instance
          || known.pattern() != pattern
          || known.pages() != pages
          || known.closes() != closes) {
        known = new AccessHint(instance, pattern, pages, closes);
        recentHints[slot] = known;
      }
      return known;
    }

    private long number() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        require(position < end && shift < Long.SIZE);
        int next = block[position++];
        number |= (long) (next & (CompactFormat.MORE - 1)) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }

    private void take(int bytes) {
      int count = Bytes.read(in, block, 0, bytes);
      offset += count;
      if (count < bytes) {
        throw source.refusal(
            "the trace ends early, at byte offset " + offset + "; it is cut short");
      }
    }

    private void require(boolean sound) {
      if (!sound) {
        throw source.refusal("the block at byte offset " + blockOffset + " is damaged");
      }
    }
  }
}
