package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;
import static io.pagelab.workloads.internal.formats.RunReader.SECTOR_BYTES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way to read a table's rows, which it puts as flags.
 *
 * @param key the page's columns, or beside an offset the device's; none to leave the flag out
 */
record Reading(TableColumns columns, List<Integer> key, int offset, int length, int count) {
  /** A length above this that is no whole number of sectors is hardly a count of them. */
  private static final int MOST_SECTORS = 8192;

  Reading withinAll(List<Integer> scopes) {
    List<Integer> all = Stream.concat(scopes.stream(), key.stream()).toList();
    return new Reading(columns, all, offset, length, count);
  }

  Reading repeatedBy(int column) {
    return new Reading(columns, key, offset, length, column);
  }

  /** This reading with the key's last column as the offset. */
  Reading split(int lengthColumn) {
    int last = key.size() - 1;
    return new Reading(columns, key.subList(0, last), key.get(last), lengthColumn, count);
  }

  /** As in "give --key-column a+b"; where a unit is in doubt, each choice with its condition. */
  String advice(int pageSize) {
    if (offset == NO_COLUMN) {
      return give(1, 1);
    }
    int offsetUnit = unitOf(offset, pageSize);
    int lengthUnit = length == NO_COLUMN ? 1 : unitOf(length, pageSize);
    if (offsetUnit == 0 && length != NO_COLUMN && lengthUnit == 1 && !isAligned(length)) {
      offsetUnit = 1;
    } else if (offsetUnit >= SECTOR_BYTES && (lengthUnit == 0 || isInBlocks(length))) {
      lengthUnit = offsetUnit;
    } else if (isInBlocks(offset) && lengthUnit == SECTOR_BYTES) {
      offsetUnit = SECTOR_BYTES;
    }
    if (offsetUnit > 0 && lengthUnit > 0) {
      boolean assumed = offsetUnit == pageSize && lengthUnit != pageSize;
      return (assumed ? "if " + columns.describe(offset) + " counts " + pageSize + " bytes, " : "")
          + give(offsetUnit, lengthUnit);
    }
    String open =
        offsetUnit + lengthUnit == 0
            ? "both are"
            : columns.describe(offsetUnit == 0 ? offset : length) + " is";
    int large = Math.max(SECTOR_BYTES, lengthUnit);
    return String.join(
        "; ",
        "if "
            + open
            + " in units of "
            + large
            + " bytes, "
            + give(or(offsetUnit, large), or(lengthUnit, large)),
        "if in bytes, " + give(or(offsetUnit, 1), or(lengthUnit, 1)));
  }

  private static int or(int unit, int assumed) {
    return unit > 0 ? unit : assumed;
  }

  /** By the name; else bytes, where the values look so; else 0. */
  private int unitOf(int column, int pageSize) {
    boolean bytes =
        isAligned(column)
            || (column == length
                && Arrays.stream(columns.numbers(column)).anyMatch(n -> n > MOST_SECTORS));
    return or(Role.unitOf(columns.title(column), pageSize), bytes ? 1 : 0);
  }

  /** A block may be a sector or a page, but it is one thing in a table. */
  private boolean isInBlocks(int column) {
    return column != NO_COLUMN
        && ColumnNames.plain(columns.title(column)).matches(".*(block|blk).*");
  }

  private boolean isAligned(int column) {
    return columns.values(column).stream().allMatch(n -> Bytes.numberOrNone(n) % SECTOR_BYTES == 0);
  }

  private String give(int offsetUnit, int lengthUnit) {
    String parts = key.stream().map(columns::flagValue).collect(Collectors.joining("+"));
    return "give"
        + (key.isEmpty() ? "" : " --key-column " + parts)
        + flags("offset", offset, offsetUnit)
        + flags("length", length, lengthUnit)
        + flags("count", count, 1);
  }

  private String flags(String name, int column, int unit) {
    return column == NO_COLUMN
        ? ""
        : " --"
            + name
            + "-column "
            + columns.flagValue(column)
            + (unit == 1 ? "" : " --" + name + "-unit " + unit);
  }
}
