package io.pagelab.workloads.internal.formats;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts a pass's requests, writes and distinct pages, in bounded memory and at little cost. Where
 * a long trace has many pages they are estimated: half of their hashes are dropped whenever too
 * many are kept.
 */
final class Census {
  /** So many requests are counted exactly, if the heap allows; a page takes up to 32 bytes. */
  static final int EXACT_REQUESTS = 1 << 20;

  /** Beyond them, so many hashes are kept, which the processor's cache holds. */
  static final int FEW_PAGES = 1 << 13;

  /** With fewer requests or pages than this, what looks like a misreading could be chance. */
  private static final int ENOUGH = 8;

  private static final long NAMED = 0x9e3779b97f4a7c15L;

  private final boolean countsPages;
  private long[] hashes = new long[0];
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
    if (countsPages) {
      addPages(batch);
    }
  }

  private void addPages(RequestBatch batch) {
    long most = requests > EXACT_REQUESTS ? FEW_PAGES : Runtime.getRuntime().maxMemory() / 512;
    while (kept > most) {
      // Dropping several bits at once saves a pass over a large table for each.
      droppedBits = (droppedBits + 1) * Math.max(2, Long.highestOneBit(kept / most)) - 1;
      rehash(Integer.highestOneBit(3 * (int) Math.min(kept, 4 * most)));
    }
    int slots = Integer.highestOneBit(3 * (kept + RequestBatch.CAPACITY));
    if (slots > hashes.length || slots < hashes.length / 4) {
      rehash(slots);
    }
    for (int i = 0; i < batch.size(); i++) {
      long hash = SeededRandom.mix(batch.key(i)) ^ (batch.isNamed(i) ? NAMED : 0);
      if ((hash & droppedBits) == 0) {
        keep(hash | Long.MIN_VALUE);
      }
    }
  }

  private void rehash(int slots) {
    long[] old = hashes;
    hashes = new long[slots];
    kept = 0;
    for (long hash : old) {
      if (hash != 0 && (hash & droppedBits) == 0) {
        keep(hash);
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
    kept++;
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
      return requests
          + " requests, "
          + (exact ? "" : "about ")
          + pages
          + " distinct pages, "
          + writes
          + " writes";
    }
  }
}
