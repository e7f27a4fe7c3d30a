package io.pagelab.workloads.internal.formats;

import io.pagelab.core.SeededRandom;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Gives each name a 64-bit key of its own. A name of up to seven bytes is its key. A longer one is
 * hashed, and kept so that a collision is seen and the later name moved on to another key; short of
 * that, a name has the same key in every file. Names beyond a budget of memory are only hashed.
 */
public final class Names {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Set in a hashed key; a short name has its length in this byte. */
  private static final long HASHED = 0x80;

  private static final int CHUNK_BITS = 18;
  private static final int MAX_SLOTS = 1 << 29;

  private final long hashMask;
  private final long budget;
  private final Runnable onFull;
  private final List<byte[]> chunks = new ArrayList<>();
  private int chunkUsed;

  /** Pairs of a key and its name's place: chunk, start and length. */
  private long[] slots = new long[2 * 256];

  private int size;
  private boolean full;

  Names(Runnable onFull) {
    this(-1, Runtime.getRuntime().maxMemory() / 8, onFull);
  }

  /** With a narrow mask, tests can make first hashes collide. */
  Names(long hashMask, long budget, Runnable onFull) {
    this.hashMask = hashMask;
    this.budget = budget;
    this.onFull = onFull;
  }

  long keyOf(byte[] text, int from, int to) {
    if (to - from < Long.BYTES) {
      return tail(text, from, to) << 8 | (to - from);
    }
    long key = (hash(text, from, to) & hashMask) | HASHED;
    for (long attempt = 1; ; attempt++) {
      int slot = slotOf(key);
      if (slots[slot] == 0) {
        if (!full) {
          add(slot, key, text, from, to);
        }
        return key;
      }
      if (isAt(slots[slot + 1], text, from, to)) {
        return key;
      }
      key = SeededRandom.mix(key + attempt) | HASHED;
    }
  }

  private static long tail(byte[] text, int from, int to) {
    long word = 0;
    for (int at = from; at < to; at++) {
      word = word << 8 | (text[at] & 0xff);
    }
    return word;
  }

  /** A hash of any text, for tables that need not tell a collision. */
  static long hash(byte[] text, int from, int to) {
    if (to - from < Long.BYTES) {
      return SeededRandom.mix(tail(text, from, to) << 8 | (to - from));
    }
    long hash = SeededRandom.mix(to - from);
    for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
      hash = SeededRandom.mix(hash + (long) WORDS.get(text, at));
    }
    return SeededRandom.mix(hash + (long) WORDS.get(text, to - Long.BYTES));
  }

  private int slotOf(long key) {
    int mask = slots.length - 2;
    int slot = (int) (key >>> 8) & mask;
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private boolean isAt(long place, byte[] text, int from, int to) {
    int length = (int) place & ((1 << CHUNK_BITS) - 1);
    int start = (int) (place >>> CHUNK_BITS) & ((1 << CHUNK_BITS) - 1);
    byte[] chunk = chunks.get((int) (place >>> (2 * CHUNK_BITS)));
    return Arrays.equals(chunk, start, start + length, text, from, to);
  }

  private void add(int slot, long key, byte[] text, int from, int to) {
    int length = to - from;
    if (chunks.isEmpty() || chunkUsed + length > 1 << CHUNK_BITS) {
      chunks.add(new byte[1 << CHUNK_BITS]);
      chunkUsed = 0;
    }
    int chunk = chunks.size() - 1;
    System.arraycopy(text, from, chunks.get(chunk), chunkUsed, length);
    slots[slot] = key;
    slots[slot + 1] = ((long) chunk << CHUNK_BITS | chunkUsed) << CHUNK_BITS | length;
    chunkUsed += length;
    boolean crowded = ++size > slots.length / 3;
    long bytes =
        ((long) chunks.size() << CHUNK_BITS) + (crowded ? 3L : 1L) * slots.length * Long.BYTES;
    full = bytes > budget || (crowded && slots.length / 2 == MAX_SLOTS);
    if (full) {
      onFull.run();
    } else if (crowded) {
      grow();
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at] != 0) {
        int slot = slotOf(old[at]);
        slots[slot] = old[at];
        slots[slot + 1] = old[at + 1];
      }
    }
  }

  /** Returns a named page's name, with {@code +} between joined fields; none for a hashed one. */
  public static Optional<String> shortName(long key) {
    int length = (int) key & 0xff;
    if (length >= Long.BYTES) {
      return Optional.empty();
    }
    var bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (key >>> (Byte.SIZE * (length - i)));
    }
    return Optional.of(new String(bytes, StandardCharsets.UTF_8).replace('\0', '+'));
  }
}
