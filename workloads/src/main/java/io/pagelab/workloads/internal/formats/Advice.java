package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words a table's doubts, and the flags that settle them. Flags are given outright where the names
 * leave one reading; where they leave several, each comes with its condition.
 */
final class Advice {
  private static final int MOST_NAMED = 8;

  private final Suspects suspects;
  private final TableColumns columns;
  private final Source source;
  private final int pageSize;

  /** The column that says how far a row reaches, if one does. */
  private final int length;

  Advice(Suspects suspects, Source source) {
    this.suspects = suspects;
    this.columns = suspects.layout.columns;
    this.source = source;
    pageSize = source.options().get(FormatOptions.PAGE_SIZE);
    length =
        Stream.of(Role.LENGTH, Role.SIZE)
            .flatMap(role -> unread(role).stream())
            .findFirst()
            .orElse(NO_COLUMN);
  }

  /** Tells of sizes and offsets that are read as the user or a convention has it: not at all. */
  void noteUnsplit() {
    String page = columns.title(suspects.page);
    boolean sized = length != NO_COLUMN && !suspects.layout.isTyped(FormatOptions.LENGTH_COLUMN);
    if (sized && ColumnNames.isFirstBlock(page)) {
      source.note("each row is one request, for its first block; " + toSplit());
    } else if (Role.of(page) == Role.OFFSET && (sized || Role.unitOf(page, 2) <= 1)) {
      source.warn("the keys are offsets that were not split into pages; " + toSplit());
    } else if (sized && Role.isPosition(page) && spansPages()) {
      source.warn("each row is one request, whatever its size; " + toSplit());
    } else if (sized) {
      source.noteSizes();
    }
  }

  private boolean spansPages() {
    var sizes = Arrays.stream(columns.numbers(length)).summaryStatistics();
    return suspects.role(length) == Role.SIZE
        && sizes.getMin() < sizes.getMax()
        && sizes.getMax() > pageSize;
  }

  private String toSplit() {
    return "to split rows into pages"
        + (suspects.settled ? " in place of this key, " : ", ")
        + advice(asRead().split(length));
  }

  /** For a column that the user's flags leave out. */
  String warning(Suspect suspect) {
    int column = suspect.column();
    return columns.describe(column)
        + " is ignored, and may "
        + doubt(suspect.role())
        + "; "
        + switch (suspect.role()) {
          case COUNT -> advice(keyed(List.of()).repeatedBy(column)) + orNone("count");
          case SCOPE -> advice(keyed(unread(Role.SCOPE)));
          case OFFSET ->
              advice(new Reading(columns, asRead().key(), column, length, NO_COLUMN))
                  + orNone("offset");
          default -> toSplit() + orNone("length");
        };
  }

  String refusal(List<Suspect> doubted, boolean keyCountsRows) {
    int page = keyCountsRows ? NO_COLUMN : suspects.page;
    var byDoubt = new LinkedHashMap<String, List<String>>();
    doubted.stream()
        .filter(suspect -> page != NO_COLUMN || suspect.role() != Role.UNKNOWN)
        .sorted(Comparator.comparingInt(Suspect::column))
        .limit(MOST_NAMED)
        .forEach(
            suspect ->
                byDoubt
                    .computeIfAbsent(doubt(suspect.role()), first -> new ArrayList<>())
                    .add(columns.describe(suspect.column())));
    var parts = new ArrayList<String>();
    if (page == NO_COLUMN) {
      parts.add(
          keyCountsRows
              ? columns.describe(suspects.page) + " only counts the rows"
              : "cannot tell which column holds the key");
    }
    byDoubt.forEach((doubt, names) -> parts.add(String.join(" and ", names) + " may " + doubt));
    parts.add("the columns are " + columns.listed());
    parts.add(mend(doubted, page));
    return String.join("; ", parts);
  }

  private static String doubt(Role role) {
    return switch (role) {
      case COUNT -> "repeat a request";
      case OFFSET -> "say where a request starts";
      case LENGTH, SIZE, END -> "widen a request";
      case UNKNOWN -> "belong to the page, or repeat or widen a request";
      case SCOPE, PAGE, ASIDE -> "belong to the page";
    };
  }

  private String mend(List<Suspect> doubted, int knownPage) {
    List<Integer> key = having(doubted, Role.SCOPE);
    List<Integer> offsets = having(doubted, Role.OFFSET);
    List<Integer> counts = having(doubted, Role.COUNT);
    List<Integer> unknown = having(doubted, Role.PAGE);
    int page = knownPage == NO_COLUMN && unknown.size() == 1 ? unknown.remove(0) : knownPage;
    unknown.addAll(having(doubted, Role.UNKNOWN));
    boolean guessed = page == NO_COLUMN && offsets.isEmpty();
    if (guessed && unknown.size() == 1 && columns.header() != null) {
      page = unknown.remove(0);
    } else if (offsets.size() > 1
        || counts.size() > 1
        || (guessed && (key.isEmpty() || !unknown.isEmpty()))) {
      return "name the page's columns with --key-column, joined by +, or a range's with --offset-column and --length-column"
          + otherFormats();
    }
    if (!having(doubted, Role.END).isEmpty() && length == NO_COLUMN) {
      return "no flag takes the end of a range, so add a column with its length" + orNone("length");
    }
    String orLess = key.isEmpty() ? "" : "; leave out of the key a column that does not matter";
    if (page != NO_COLUMN) {
      key.add(page);
    }
    Reading reading = keyed(key).repeatedBy(counts.isEmpty() ? NO_COLUMN : counts.get(0));
    if (!offsets.isEmpty()) {
      reading = new Reading(columns, key, offsets.get(0), length, reading.count());
      orLess += page == NO_COLUMN ? "" : orNone("offset");
    } else if (!having(doubted, Role.LENGTH).isEmpty()
        && page != NO_COLUMN
        && !ColumnNames.isFirstBlock(columns.title(page))) {
      reading = reading.split(length);
      orLess += orNone("length");
    }
    if (guessed) {
      String what = page == NO_COLUMN ? "nothing else names" : columns.describe(page) + " numbers";
      return "if " + what + " the pages, " + advice(reading) + otherFormats();
    }
    return unknown.isEmpty() ? outright(reading) + orLess : conditional(reading, unknown);
  }

  /** Beside a block's number, a bare count may as well be one of blocks. */
  private String outright(Reading reading) {
    if (reading.count() == NO_COLUMN) {
      return advice(reading);
    }
    boolean bare = ColumnNames.plain(columns.title(reading.count())).matches("count|cnt");
    return (bare && mayWiden(reading)
            ? "if it repeats, "
                + advice(reading)
                + asLength(reading.repeatedBy(NO_COLUMN), reading.count())
            : advice(reading))
        + orNone("count");
  }

  private String conditional(Reading reading, List<Integer> unknown) {
    String joined = " to the page, " + advice(reading.withinAll(unknown));
    if (unknown.size() > 1) {
      return "if all belong"
          + joined
          + "; if none matters, "
          + advice(reading)
          + "; else join those that belong, and name a count or a length by its flag";
    }
    int column = unknown.get(0);
    boolean whole = Arrays.stream(columns.numbers(column)).allMatch(n -> n >= 0);
    return "if "
        + columns.describe(column)
        + " belongs"
        + joined
        + (whole && reading.count() == NO_COLUMN
            ? "; if it repeats a request, " + advice(reading.repeatedBy(column))
            : "")
        + (whole && mayWiden(reading) ? asLength(reading, column) : "")
        + "; if it does not matter, "
        + advice(reading);
  }

  private boolean mayWiden(Reading reading) {
    List<Integer> key = reading.key();
    return reading.offset() == NO_COLUMN && Role.isPosition(columns.title(key.get(key.size() - 1)));
  }

  private String asLength(Reading reading, int column) {
    return "; if it is a length, " + advice(reading.split(column));
  }

  private static String orNone(String what) {
    return "; if it is no " + what + ", name none as the " + what + " column instead";
  }

  private String otherFormats() {
    List<String> formats = Detection.otherCandidates(source);
    return formats.isEmpty()
        ? ""
        : "; if the file is in that format, give --format " + String.join(" or --format ", formats);
  }

  private String advice(Reading reading) {
    return reading.advice(pageSize);
  }

  private Reading asRead() {
    return keyed(Arrays.stream(suspects.layout.key).boxed().toList());
  }

  private Reading keyed(List<Integer> key) {
    return new Reading(columns, key, NO_COLUMN, NO_COLUMN, NO_COLUMN);
  }

  private List<Integer> unread(Role role) {
    return IntStream.range(0, columns.names().size())
        .filter(column -> suspects.role(column) == role && !suspects.layout.reads(column))
        .boxed()
        .toList();
  }

  private static List<Integer> having(List<Suspect> doubted, Role role) {
    return doubted.stream()
        .filter(suspect -> suspect.role() == role)
        .map(Suspect::column)
        .sorted()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
