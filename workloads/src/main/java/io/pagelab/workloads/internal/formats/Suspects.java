package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import io.pagelab.workloads.internal.formats.Suspect.Excuse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for each column of a table. One that is not read is cleared by its name, or by values
 * that could not name, repeat or widen a page; any other is a {@link Suspect}.
 */
final class Suspects {
  private static final Pattern MEASUREMENT =
      Pattern.compile(
          "[-+]?\\d*[.,]\\d*[1-9]\\d*(?:[eE][-+]?\\d+)?|\\d(?:\\.\\d+)?[eE]-\\d+"
              + "|.*\\d\\d:\\d\\d:\\d\\d(?![:\\p{XDigit}]).*");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false|yes|no|t|f|y|n|hit|miss|");

  /** A size that never passes this is in blocks rather than bytes. */
  private static final int FEW_BLOCKS = 64;

  private static final int MOST_PAGE_BITS = 21;

  final RowLayout layout;
  final List<Suspect> all = new ArrayList<>();

  /** Whether a doubt is only warned of, since the user has said what makes a page. */
  final boolean settled;

  /** The last column of a key that is no device. */
  final int page;

  private final TableColumns columns;
  private final Source source;
  private final String pageTitle;

  Suspects(RowLayout layout, Source source) {
    this.layout = layout;
    this.source = source;
    columns = layout.columns;
    settled = layout.offset != NO_COLUMN || layout.isTyped(FormatOptions.KEY_COLUMN);
    page =
        layout.offset != NO_COLUMN || layout.key.length == 0
            ? NO_COLUMN
            : layout.key[layout.key.length - 1];
    pageTitle = page == NO_COLUMN ? "" : columns.title(page);
    for (int column = 0; column < columns.leastWidth() && !layout.isPublishedBlocks(); column++) {
      boolean published =
          layout.preset != null && layout.preset.names().contains(columns.names().get(column));
      if (!layout.reads(column) && !published) {
        noteOperations(column);
        Suspect suspect = accountFor(column, role(column));
        if (suspect != null) {
          all.add(suspect);
        }
      }
    }
  }

  boolean hasNoKey() {
    return layout.offset == NO_COLUMN && page == NO_COLUMN;
  }

  /** Whether the key was found by a name that a row's number also goes by. */
  boolean keyMayCountRows() {
    return !settled && columns.leastWidth() > 1 && ColumnNames.plain(pageTitle).equals("id");
  }

  /** By the name, unless the values beside a page's number give it the lie. */
  Role role(int column) {
    String title = columns.title(column);
    Role role = Role.of(title);
    if (role == Role.SIZE) {
      int unit = Role.unitOf(title, Integer.MAX_VALUE);
      boolean few =
          unit == 0 && Role.isPosition(pageTitle) && all(column, n -> n >= 1 && n <= FEW_BLOCKS);
      return few || unit == RunReader.SECTOR_BYTES || unit == Integer.MAX_VALUE
          ? Role.LENGTH
          : role;
    }
    // A type that is no operation may be a heap's or an index's, each with pages of its own.
    boolean kind =
        ColumnNames.plain(title).equals("type")
            && Role.isPosition(pageTitle)
            && !all(column, n -> n == 0 || n == 1);
    return kind ? Role.UNKNOWN : role;
  }

  /** Whether each of a column's first values passes a test, as a number or else as -1. */
  private boolean all(int column, LongPredicate test) {
    return Arrays.stream(columns.numbers(column)).allMatch(test);
  }

  private @Nullable Suspect accountFor(int column, Role role) {
    List<String> values = columns.values(column);
    String first = values.isEmpty() ? "" : values.get(0);
    boolean constant = values.stream().allMatch(first::equals);
    if (!isOpen(column, role)) {
      return null;
    }
    if (role == Role.COUNT || role == Role.LENGTH) {
      boolean pageSize =
          role == Role.LENGTH
              && Role.unitOf(columns.title(column), 2) <= 1
              && all(column, n -> n >= RunReader.SECTOR_BYTES);
      return new Suspect(column, role, Excuse.CONSTANT, pageSize ? first : "1", 0);
    }
    if (role == Role.UNKNOWN && !constant) {
      if (isMeasurement(values) || isVerdict(values) || isOperations(values)) {
        return null;
      }
      if (rises(column)) {
        return new Suspect(column, role, Excuse.RISES, "", 0);
      }
    }
    int bits = role == Role.OFFSET ? bitsWithinPage(column) : 0;
    if (bits > 0) {
      return new Suspect(column, role, Excuse.WITHIN_PAGE, "", bits);
    }
    boolean follows = !constant && page != NO_COLUMN && followsKey(column, role);
    return new Suspect(column, role, follows ? Excuse.FOLLOWS_KEY : Excuse.CONSTANT, first, 0);
  }

  /** Whether neither the column's role nor the options put it out of the question. */
  private boolean isOpen(int column, Role role) {
    return switch (role) {
      case ASIDE, SIZE -> false;
      case COUNT -> !layout.isTyped(FormatOptions.COUNT_COLUMN);
      case OFFSET -> !layout.isTyped(FormatOptions.OFFSET_COLUMN);
      case LENGTH, END ->
          layout.offset == NO_COLUMN
              && !layout.isTyped(FormatOptions.LENGTH_COLUMN)
              && !ColumnNames.isFirstBlock(pageTitle)
              && (page == NO_COLUMN
                  || Role.isPosition(pageTitle)
                  || Role.unitOf(columns.title(column), 2) > 1);
      case SCOPE ->
          !layout.isTyped(FormatOptions.KEY_COLUMN)
              && (page == NO_COLUMN
                  || !columns.values(page).stream().allMatch(key -> key.contains("://")));
      case PAGE, UNKNOWN -> !settled;
    };
  }

  private static boolean isMeasurement(List<String> values) {
    long distinct = values.stream().filter(MEASUREMENT.asMatchPredicate()).distinct().count();
    return 3 * distinct > values.size();
  }

  private static boolean isVerdict(List<String> values) {
    return values.stream().allMatch(TRUTH.asMatchPredicate());
  }

  private static boolean isOperations(List<String> values) {
    return values.stream()
        .allMatch(
            word ->
                !Character.isDigit((word + "0").charAt(0))
                    && Operations.BY_WORD.of(word) != Operations.UNKNOWN);
  }

  private boolean rises(int column) {
    long[] numbers = columns.numbers(column);
    int rises = 0;
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i - 1] < 0 || numbers[i] < numbers[i - 1]) {
        return false;
      }
      rises += numbers[i] > numbers[i - 1] ? 1 : 0;
    }
    return 4 * rises >= 3 * (numbers.length - 1);
  }

  private boolean followsKey(int column, Role role) {
    // Runs that start at one block often have one length; and a row's number decides everything.
    boolean mayBeLength =
        role == Role.UNKNOWN && Role.isPosition(pageTitle) && all(column, n -> n >= 0);
    if (mayBeLength || role == Role.END || (keyMayCountRows() && rises(page))) {
      return false;
    }
    var byKey = new HashMap<String, String>();
    return columns.body().stream()
        .allMatch(
            row ->
                Objects.requireNonNullElse(
                        byKey.put(row.get(page), row.get(column)), row.get(column))
                    .equals(row.get(column)));
  }

  private int bitsWithinPage(int column) {
    int pageBits =
        Integer.SIZE
            - Integer.numberOfLeadingZeros(source.options().get(FormatOptions.PAGE_SIZE) - 1);
    for (int bits = pageBits; bits <= MOST_PAGE_BITS && Role.isPosition(pageTitle); bits++) {
      int tried = bits;
      boolean alone = bits == pageBits;
      if (columns.body().stream()
          .allMatch(
              row -> {
                long high = Bytes.numberOrNone(row.get(column)) >> tried;
                return high >= 0
                    && ((alone && high == 0) || high == Bytes.numberOrNone(row.get(page)));
              })) {
        return bits;
      }
    }
    return 0;
  }

  private void noteOperations(int column) {
    List<String> values = columns.values(column);
    if (layout.op == NO_COLUMN
        && !layout.isTyped(FormatOptions.OP_COLUMN)
        && isOperations(values)
        && values.stream().anyMatch(word -> Operations.BY_WORD.of(word) == Operations.WRITE)) {
      source.warn(
          "all requests count as reads, though "
              + columns.describe(column)
              + " seems to tell writes; give --op-column "
              + columns.flagValue(column));
    }
  }
}
