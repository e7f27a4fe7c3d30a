package io.pagelab.storage.mdadm;

import static io.pagelab.storage.mdadm.Jbod.BLOCKS_PER_DISK;
import static io.pagelab.storage.mdadm.Jbod.BLOCK_SIZE;

/**
 * A {@link Jbod} as one run of bytes, with a write-through {@link LookAsideCache} beside it. An I/O
 * need not be aligned, and may cross blocks and disks. Thread-safe: one I/O runs at a time.
 *
 * <p>Reading a block, or writing part of one, is a lookup, and a miss caches the block. Writing a
 * whole block is no lookup and caches nothing, but updates the block if it is cached.
 *
 * <p>An I/O that is too long or leaves the space is an {@link IllegalArgumentException}; one on
 * unmounted disks or with a closed cache is an {@link IllegalStateException}. Neither changes
 * anything.
 */
public final class LinearSpace {
  /** The bytes in the space. */
  public static final int SIZE = Jbod.DISKS * BLOCKS_PER_DISK * BLOCK_SIZE;

  /** The most bytes in one I/O. */
  public static final int MAX_IO = 1024;

  private final Jbod disks;
  private final LookAsideCache cache;
  private final byte[] scratch = new byte[BLOCK_SIZE];

  /** Joins the disks, which from then on only this space may write, and an empty cache. */
  public LinearSpace(Jbod disks, LookAsideCache cache) {
    this.disks = disks;
    this.cache = cache;
  }

  /** Fills the buffer with the bytes from an address on. */
  public synchronized void read(long address, byte[] buffer) {
    check(address, buffer);
    int done = 0;
    while (done < buffer.length) {
      Piece piece = Piece.at((int) address + done, buffer.length - done);
      if (!fetch(piece)) {
        cache.insert(piece.disk(), piece.block(), scratch);
      }
      System.arraycopy(scratch, piece.offset(), buffer, done, piece.length());
      done += piece.length();
    }
  }

  /** Writes the buffer from an address on. */
  public synchronized void write(long address, byte[] buffer) {
    check(address, buffer);
    int done = 0;
    while (done < buffer.length) {
      Piece piece = Piece.at((int) address + done, buffer.length - done);
      boolean missed = piece.length() < BLOCK_SIZE && !fetch(piece);
      System.arraycopy(buffer, done, scratch, piece.offset(), piece.length());
      disks.write(piece.number(), scratch);
      if (missed) {
        cache.insert(piece.disk(), piece.block(), scratch);
      } else {
        cache.update(piece.disk(), piece.block(), scratch);
      }
      done += piece.length();
    }
  }

  /** Brings a piece's block into the scratch buffer, and returns whether the cache had it. */
  private boolean fetch(Piece piece) {
    boolean hit = cache.lookup(piece.disk(), piece.block(), scratch);
    if (!hit) {
      disks.read(piece.number(), scratch);
    }
    return hit;
  }

  private void check(long address, byte[] buffer) {
    disks.requireMounted(true);
    cache.requireOpen();
    if (buffer.length > MAX_IO) {
      throw new IllegalArgumentException(
          "an I/O has at most " + MAX_IO + " bytes, not " + buffer.length);
    }
    if (address < 0 || address > SIZE - buffer.length) {
      throw new IllegalArgumentException(
          "%s bytes at address %s leave the space of %s bytes"
              .formatted(buffer.length, address, SIZE));
    }
  }

  /** The part of an I/O that lies in one block. */
  private record Piece(int number, int offset, int length) {
    static Piece at(int address, int left) {
      int offset = address % BLOCK_SIZE;
      return new Piece(address / BLOCK_SIZE, offset, Math.min(left, BLOCK_SIZE - offset));
    }

    int disk() {
      return number / BLOCKS_PER_DISK;
    }

    int block() {
      return number % BLOCKS_PER_DISK;
    }
  }
}
