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
record Reading(
    TableColumns columns, int pageSize, List<Integer> key, int offset, int length, int count) {
  /** A length above this that is no whole number of sectors is hardly a count of them. */
  private static final int MOST_SECTORS = 8192;

  static Reading keyedBy(List<Integer> key, TableColumns columns, Source source) {
    int pageSize = source.options().get(FormatOptions.PAGE_SIZE);
    return new Reading(columns, pageSize, key, NO_COLUMN, NO_COLUMN, NO_COLUMN);
  }

  /** How to say that a column has no part in a reading. */
  static String orNone(String what) {
    return "; if it is no " + what + ", name none as the " + what + " column instead";
  }

  Reading from(int offsetColumn, int lengthColumn) {
    return new Reading(columns, pageSize, key, offsetColumn, lengthColumn, count);
  }

  /** Whether some further column could be its length. */
  boolean mayWiden() {
    return offset == NO_COLUMN
        ? Role.isPosition(columns.title(key.get(key.size() - 1)))
        : length == NO_COLUMN;
  }

  Reading withinAll(List<Integer> scopes) {
    List<Integer> all = Stream.concat(scopes.stream(), key.stream()).toList();
    return new Reading(columns, pageSize, all, offset, length, count);
  }

  Reading repeatedBy(int column) {
    return new Reading(columns, pageSize, key, offset, length, column);
  }

  /** This reading with a length; where it has no offset, the key's last column becomes that. */
  Reading split(int lengthColumn) {
    if (offset != NO_COLUMN) {
      return from(offset, lengthColumn);
    }
    int last = key.size() - 1;
    return new Reading(columns, pageSize, key.subList(0, last), key.get(last), lengthColumn, count);
  }

  /** As in "give --key-column a+b"; where a unit is in doubt, each choice with its condition. */
  String advice() {
    if (offset == NO_COLUMN) {
      return give(1, 1);
    }
    int offsetUnit = unitOf(offset);
    int lengthUnit = length == NO_COLUMN ? 1 : unitOf(length);
    if (offsetUnit == 0 && length != NO_COLUMN && lengthUnit == 1 && !isAligned(length)) {
      offsetUnit = 1;
    } else if (offsetUnit >= SECTOR_BYTES
        && ((lengthUnit == 0 && isFewUnits(length)) || isInBlocks(length))) {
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
    int large = Math.max(SECTOR_BYTES, Math.max(offsetUnit, lengthUnit));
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
  private int unitOf(int column) {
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

  /** Too small for bytes, or whole pages of sectors. */
  private boolean isFewUnits(int column) {
    return Arrays.stream(columns.numbers(column))
        .allMatch(n -> n <= Suspects.FEW_BLOCKS || n % 8 == 0);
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
