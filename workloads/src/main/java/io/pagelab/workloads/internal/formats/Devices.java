package io.pagelab.workloads.internal.formats;

import io.pagelab.workloads.spi.KeyTable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Keeps the pages of a pass's devices apart. A key has its device in the top 20 bits and the page
 * below. A device that a trace calls by a small number has that number; a pair such as host and
 * disk has ten bits each, the first in order of appearance; any other gets the next free number.
 */
final class Devices {
  private static final int PAGE_BITS = 44;
  private static final int DEVICE_BITS = Long.SIZE - PAGE_BITS;
  private static final int DISK_BITS = 10;

  private final Fields fields;
  private final Keys names;
  private final KeyTable hosts = new KeyTable();
  private final KeyTable others = new KeyTable();
  private final BitSet ownNumbers = new BitSet();
  private int[] given = new int[16];
  private int nextFree;
  private long pageBitsSeen;
  private int deviceBitsSeen;

  Devices(Fields fields, Source source) {
    this.fields = fields;
    names = new Keys(fields, false, source, "");
  }

  /** The device that some fields of the current row name, of which the last may be a number. */
  int of(int[] columns, long number) {
    long own = columns.length == 1 ? number : -1;
    if (columns.length == 2 && number >= 0 && number < 1 << DISK_BITS) {
      long host = hosts.number(names.nameOf(fields, columns[0], columns[0]));
      own = host << DISK_BITS | number;
    }
    if (own >= 0 && own < 1 << DEVICE_BITS) {
      if (ownNumbers.get((int) own)) {
        return (int) own;
      }
      if (own >= nextFree) {
        ownNumbers.set((int) own);
        return (int) own;
      }
    }
    return named(names.joinedName(fields, columns));
  }

  /** The device that a range of the current row's fields spells. */
  int spelt(int firstField, int lastField) {
    return named(names.nameOf(fields, firstField, lastField));
  }

  private int named(long name) {
    int known = others.pageLimit();
    int index = others.number(name);
    if (index == known) {
      given = index < given.length ? given : Arrays.copyOf(given, 2 * index);
      given[index] = ownNumbers.nextClearBit(nextFree);
      nextFree = given[index] + 1;
    }
    return given[index];
  }

  /** The key of a run's first page. Devices beyond 2^20 borrow the top bits of the page's. */
  long keyOf(int device, long page, long pages) {
    pageBitsSeen |= page | (page + Math.max(1, pages) - 1);
    deviceBitsSeen |= device >>> DEVICE_BITS;
    int pageBits = PAGE_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(deviceBitsSeen));
    if (pageBitsSeen >>> pageBits != 0) {
      throw fields.malformed(
          "a request lies beyond the limit of 2^" + pageBits + " pages on a device");
    }
    return (long) device << PAGE_BITS | Long.reverse(device >>> DEVICE_BITS) >>> DEVICE_BITS | page;
  }
}
