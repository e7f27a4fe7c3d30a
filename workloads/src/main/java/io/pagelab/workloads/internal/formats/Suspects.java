package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import io.pagelab.workloads.internal.formats.Suspect.Excuse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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
  private static final Pattern VERDICT = Pattern.compile("(?i)hit|miss");

  /** A size that never passes this is in blocks rather than bytes. */
  static final int FEW_BLOCKS = 64;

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

  /** Of each column that is not read. */
  private final Map<Integer, Role> roles = new TreeMap<>();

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
      if (!layout.reads(column)) {
        Role role = role(column);
        roles.put(column, role);
        Suspect suspect = isPublished(column) ? null : accountFor(column, role);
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

  private boolean isPublished(int column) {
    return layout.preset != null && layout.preset.names().contains(columns.names().get(column));
  }

  /** By the name, unless the other columns or the values give it the lie. */
  private Role role(int column) {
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
    if (Role.isProcess(title) && role == Role.SCOPE && columns.names().contains("sector")) {
      return Role.UNKNOWN; // Processes share a disk's sectors, unless each is a guest with its own.
    }
    if (column == 0 && columns.header() != null && title.matches("|Unnamed: 0")) {
      return Role.ASIDE; // The row numbers of pandas and R.
    }
    // A type that is no operation may be a heap's or an index's, each with numbers of its own.
    boolean kind =
        ColumnNames.plain(title).equals("type")
            && (Role.isPosition(pageTitle) || ColumnNames.plain(pageTitle).endsWith("id"))
            && !all(column, n -> n == 0 || n == 1);
    boolean queryString = ColumnNames.plain(title).equals("query") && !Role.isPosition(pageTitle);
    return kind || queryString ? Role.UNKNOWN : role;
  }

  /** The columns of one role that are not read. */
  List<Integer> unread(Role role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /** The columns that could say how far a row reaches. */
  List<Integer> lengths() {
    return unread(Role.LENGTH).isEmpty() ? unread(Role.SIZE) : unread(Role.LENGTH);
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
    if (role == Role.SIZE) {
      return new Suspect(column, role, Excuse.ONE_PAGE, "", 0);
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
    boolean mayWiden = layout.offset == NO_COLUMN && !layout.isTyped(FormatOptions.LENGTH_COLUMN);
    return switch (role) {
      case ASIDE -> false;
      case SIZE -> mayWiden && Role.isPosition(pageTitle) && !ColumnNames.isFirstBlock(pageTitle);
      case COUNT -> !layout.isTyped(FormatOptions.COUNT_COLUMN);
      case OFFSET -> !layout.isTyped(FormatOptions.OFFSET_COLUMN);
      case END -> mayWiden;
      case LENGTH ->
          mayWiden
              && !ColumnNames.isFirstBlock(pageTitle)
              && (page == NO_COLUMN
                  || Role.isPosition(pageTitle)
                  || Role.unitOf(columns.title(column), 2) > 1);
      case SCOPE ->
          !layout.isTyped(FormatOptions.KEY_COLUMN)
              && (page == NO_COLUMN
                  || !columns.values(page).stream().allMatch(key -> key.contains("://")));
      case PAGE, UNKNOWN -> !layout.isTyped(FormatOptions.KEY_COLUMN);
    };
  }

  private static boolean isMeasurement(List<String> values) {
    long distinct = values.stream().filter(MEASUREMENT.asMatchPredicate()).distinct().count();
    return 3 * distinct > values.size();
  }

  private static boolean isVerdict(List<String> values) {
    return values.stream().allMatch(VERDICT.asMatchPredicate());
  }

  static boolean isOperations(List<String> values) {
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
    if (mayBeLength
        || (role == Role.END && Role.isPosition(pageTitle))
        || (keyMayCountRows() && rises(page))) {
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
}
