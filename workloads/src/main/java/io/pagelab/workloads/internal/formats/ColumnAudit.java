package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.workloads.spi.KeyTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table's records, of which each must bear out the excuses of its {@link Suspects}. */
final class ColumnAudit {
  /** How far a refusal reads on, so that its advice covers the columns that change later. */
  private static final int MOST_ROWS_AHEAD = 5_000_000;

  private static final long MOST_KEYS = Runtime.getRuntime().maxMemory() / 16 / 48;

  private final Suspects suspects;
  private final TableRows rows;
  private final Fields fields;
  private final Source source;
  private final int pageSize;
  private final List<Suspect> doubted = new ArrayList<>();
  private Watch[] watches;
  private boolean refusing;

  private boolean keyRises;
  private long lastKey = -1;
  private long keyRepeats;
  private long records;

  ColumnAudit(Suspects suspects, TableRows rows, Fields fields, Source source) {
    this.suspects = suspects;
    this.rows = rows;
    this.fields = fields;
    this.source = source;
    pageSize = source.options().get(FormatOptions.PAGE_SIZE);
    watches = suspects.all.stream().map(Watch::new).toArray(Watch[]::new);
    keyRises = suspects.keyMayCountRows();
  }

  boolean next() {
    if (records == 0 && suspects.hasNoKey()) {
      throw refusal();
    }
    if (!rows.next()) {
      finish();
      return false;
    }
    check();
    if (!doubted.isEmpty()) {
      throw refusal();
    }
    return true;
  }

  private void check() {
    records++;
    for (Watch watch : watches) {
      if (!watch.holds()) {
        doubt(watch);
      }
    }
    if (keyRises) {
      long key = fields.numberOrNone(suspects.page);
      keyRepeats += key == lastKey ? 1 : 0;
      keyRises = key >= Math.max(0, lastKey);
      lastKey = key;
    }
  }

  private void doubt(Watch watch) {
    drop(watch);
    if (!suspects.settled && watch.suspect.role() != Role.SIZE) {
      doubted.add(watch.suspect);
    } else if (!refusing) {
      new TableNotes(suspects, source).warnOf(watch.suspect);
    }
  }

  private void drop(Watch watch) {
    watches = Arrays.stream(watches).filter(other -> other != watch).toArray(Watch[]::new);
  }

  private void finish() {
    // Where no key comes twice, every column follows the key, even the true one.
    for (Watch watch : watches) {
      if (watch.keys.pageLimit() == records && records > 1) {
        doubt(watch);
      }
    }
    if (!doubted.isEmpty() || (keyRises && keyRepeats == 0 && records > 2)) {
      throw refusal();
    }
  }

  private InputException refusal() {
    refusing = true;
    boolean whole = false;
    try {
      for (int ahead = 0;
          ahead < MOST_ROWS_AHEAD && !whole && (watches.length > 0 || keyRises);
          ahead++) {
        whole = !rows.next();
        if (!whole) {
          check();
        }
      }
    } catch (InputException e) {
      // A broken row may be why no column is the key; else it can wait until the flags are given.
      if (suspects.hasNoKey() && source.sample().broken() != null) {
        return e;
      }
    }
    for (Watch watch : watches) {
      // Where no key was found, an offset is what the table has in its place.
      Role role = watch.suspect.role();
      if ((role == Role.SCOPE && !whole) || (role == Role.OFFSET && suspects.hasNoKey())) {
        doubted.add(watch.suspect);
      }
    }
    return source.refusal(
        new Advice(suspects, source).refusal(doubted, keyRises && 4 * keyRepeats <= records));
  }

  /** One suspect's state in a pass. */
  private final class Watch {
    private final Suspect suspect;
    private final byte[] value;
    private final KeyTable keys = new KeyTable();
    private int[] valueHashes = new int[16];
    private long last;

    Watch(Suspect suspect) {
      this.suspect = suspect;
      value = Bytes.of(suspect.value());
    }

    boolean holds() {
      int column = suspect.column();
      return switch (suspect.excuse()) {
        case CONSTANT -> fields.holds(column, value);
        case RISES -> rises(fields.numberOrNone(column));
        case FOLLOWS_KEY -> followsKey(hash(suspects.page), (int) hash(column));
        case ONE_PAGE -> isOnePage(fields.numberOrNone(column));
        case WITHIN_PAGE -> isWithinPage(number(column) >> suspect.bits());
      };
    }

    private boolean rises(long number) {
      boolean rises = number >= last;
      last = number;
      return rises;
    }

    private boolean followsKey(long key, int valueHash) {
      int known = keys.pageLimit();
      if (known >= MOST_KEYS) {
        giveUp();
        return true;
      }
      int index = keys.number(key);
      if (index == known) {
        valueHashes =
            index < valueHashes.length ? valueHashes : Arrays.copyOf(valueHashes, 2 * index);
        valueHashes[index] = valueHash;
      }
      return valueHashes[index] == valueHash;
    }

    private void giveUp() {
      drop(this);
      source.warn(
          suspects.layout.columns.describe(suspect.column())
              + " has one value for each of the first "
              + MOST_KEYS
              + " keys, and memory holds no more to check it on; --key-column says if it belongs to the page");
    }

    private boolean isOnePage(long size) {
      return size <= 0 || (size >= Math.min(RunReader.SECTOR_BYTES, pageSize) && size <= pageSize);
    }

    private boolean isWithinPage(long high) {
      return high == 0 || (high > 0 && high == number(suspects.page));
    }

    private long number(int column) {
      return Bytes.numberOrNone(fields.buffer(), fields.start(column), fields.end(column));
    }

    private long hash(int column) {
      return Names.hash(fields.buffer(), fields.start(column), fields.end(column));
    }
  }
}
