package io.pagelab.workloads.internal.formats;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Counts a pass's requests, writes and distinct pages, in bounded memory. Beyond a limit the pages
 * are estimated: half of their hashes are dropped whenever the table fills.
 */
final class Census {
  /** A page takes up to 32 bytes while the table grows. */
  static final int MOST_EXACT =
      Integer.highestOneBit((int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 512));

  /** With fewer requests or pages than this, what looks like a misreading could be chance. */
  private static final int ENOUGH = 8;

  private final boolean countsPages;
  private long[] hashes = new long[256];
  private int kept;

  /** The low bits that are 0 in every hash that is kept. */
  private long droppedBits;

  private boolean repeated;
  private long requests;
  private long writes;
  private long keyBits;

  Census(boolean countsPages) {
    this.countsPages = countsPages;
  }

  boolean countsPages() {
    return countsPages;
  }

  void add(RequestBatch batch) {
    int written = 0;
    long bits = 0;
    for (int i = 0; i < batch.size(); i++) {
      written += batch.isWrite(i) ? 1 : 0;
      bits |= batch.key(i);
    }
    requests += batch.size();
    writes += written;
    keyBits |= bits;
    for (int i = 0; countsPages && i < batch.size(); i++) {
      long hash = SeededRandom.mix(batch.key(i)) ^ (batch.isNamed(i) ? 0x9e3779b97f4a7c15L : 0);
      if ((hash & droppedBits) == 0) {
        keep(hash | Long.MIN_VALUE);
      }
    }
  }

  private void keep(long hash) {
    int mask = hashes.length - 1;
    int slot = (int) (hash >>> Integer.SIZE) & mask;
    while (hashes[slot] != 0) {
      if (hashes[slot] == hash) {
        repeated = true;
        return;
      }
      slot = (slot + 1) & mask;
    }
    hashes[slot] = hash;
    if (++kept > hashes.length / 2) {
      long[] old = hashes;
      boolean grows = kept <= MOST_EXACT;
      hashes = new long[grows ? 2 * old.length : old.length];
      droppedBits = grows ? droppedBits : 2 * droppedBits + 1;
      kept = 0;
      for (long each : old) {
        if (each != 0 && (each & droppedBits) == 0) {
          keep(each);
        }
      }
    }
  }

  /** The counts as this pass found them. */
  Counts counts() {
    long pages = repeated ? Math.min(requests - 1, kept * (droppedBits + 1)) : requests;
    return new Counts(requests, pages, droppedBits == 0, writes, keyBits);
  }

  /** The counts, with the pages that the caller numbered. */
  Counts counts(long pages) {
    return new Counts(requests, pages, true, writes, keyBits);
  }

  /** What a pass held; {@code keyBits} has each bit that is set in some key. */
  record Counts(long requests, long pages, boolean exact, long writes, long keyBits) {
    /** The signs of a trace that was misread. */
    List<String> doubts() {
      var doubts = new ArrayList<String>();
      if (pages == requests && requests >= ENOUGH) {
        doubts.add("no key repeats, so no request can hit; is the key a time or a row's number?");
      }
      if (pages == 1 && requests > 1) {
        doubts.add("there is only one key; is it the right column or format?");
      }
      if (keyBits % RunReader.SECTOR_BYTES == 0 && pages >= ENOUGH / 2) {
        doubts.add(
            "every key is a multiple of "
                + Math.min(Long.lowestOneBit(keyBits | 4096), 4096)
                + ", like byte offsets that were not split into pages; --offset-column splits a table's");
      }
      return doubts;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d requests, %s%d distinct pages, %d writes",
          requests,
          exact ? "" : "about ",
          pages,
          writes);
    }
  }
}
