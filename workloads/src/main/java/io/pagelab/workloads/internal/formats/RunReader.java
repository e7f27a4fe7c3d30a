package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;

/** A pass in which each record stands for a run of consecutive pages. */
abstract class RunReader implements RequestReader {
  static final int SECTOR_BYTES = 512;
  static final long MAX_PAGES = 1 << 20;

  private final Source source;
  private final Place place;
  private final int pageSize;

  /** Replaces two divisions a record where the page size is a power of two; otherwise -1. */
  private final int pageBits;

  private long first;
  private long pages;
  private long done;
  private long repeats;
  private boolean write;
  private boolean sawEmpty;

  RunReader(Source source, Place place) {
    this.source = source;
    this.place = place;
    pageSize = source.options().get(FormatOptions.PAGE_SIZE);
    pageBits = Integer.bitCount(pageSize) == 1 ? Integer.numberOfTrailingZeros(pageSize) : -1;
  }

  /** Reads a record, and starts its run if it has one; false at the end. */
  abstract boolean advance();

  @Override
  public final boolean read(RequestBatch batch) {
    batch.clear();
    while (!batch.isFull()) {
      if (done < pages) {
        long next = done;
        do {
          batch.add(first + next++, write);
        } while (next < pages && !batch.isFull());
        done = next;
      } else if (repeats > 0) {
        repeats--;
        done = 0;
      } else if (!advance()) {
        break;
      }
    }
    return batch.size() > 0;
  }

  final long bytes(long units, int unit, String meaning) {
    if (unit > 1 && (Math.multiplyHigh(units, unit) != 0 || units * unit < 0)) {
      throw place.malformed("the " + meaning + " is beyond the limit of 2^63 bytes");
    }
    return units * unit;
  }

  /** Starts the run of the pages from a first byte to a last. */
  final void split(long address, long bytes, boolean isWrite) {
    if (bytes != 0 && Long.compareUnsigned(address + bytes - 1, address) < 0) {
      throw place.malformed("the request ends beyond byte 2^64");
    }
    long page = pageOf(address);
    startRun(page, bytes == 0 ? 0 : pageOf(address + bytes - 1) - page + 1, isWrite);
  }

  /** Moves the run that was just started to one of several devices. */
  final void moveTo(Devices devices, int device) {
    long count = pages;
    pages = 0; // Nothing of a record that is refused may be delivered.
    first = devices.keyOf(device, first, count);
    pages = count;
  }

  /** Makes the run that was just started happen so many times in all, at least once. */
  final void repeat(long times) {
    repeats = pages == 0 ? 0 : times - 1;
  }

  final void startRun(long firstKey, long count, boolean isWrite) {
    if (Long.compareUnsigned(count, MAX_PAGES) > 0) {
      throw place.malformed(
          "a request for "
              + Long.toUnsignedString(count)
              + " pages; the limit on one request is "
              + MAX_PAGES);
    }
    if (count == 0 && !sawEmpty) {
      sawEmpty = true;
      source.note("requests of size 0 touch no page; the first is at " + place.where());
    }
    first = firstKey;
    pages = count;
    done = 0;
    write = isWrite;
  }

  private long pageOf(long address) {
    return pageBits >= 0 ? address >>> pageBits : Long.divideUnsigned(address, pageSize);
  }
}
