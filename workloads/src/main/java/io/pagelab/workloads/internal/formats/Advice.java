package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.Reading.orNone;
import static io.pagelab.workloads.internal.formats.RowLayout.NO_COLUMN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Words a table's doubts, and the flags that settle them. Flags are given outright where the names
 * leave one reading; where they leave several, each comes with its condition.
 */
final class Advice {
  private static final int MOST_NAMED = 8;

  private final Suspects suspects;
  private final TableColumns columns;
  private final Source source;

  Advice(Suspects suspects, Source source) {
    this.suspects = suspects;
    this.columns = suspects.layout.columns;
    this.source = source;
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
    Row header = columns.header();
    parts.add(
        header != null && header.isComment() && source.sample().separator() == Fields.SPACES
            ? "if the comment on line "
                + header.line()
                + " does not name them, number the key's column after --header no; else "
                + mend(doubted, page)
            : mend(doubted, page));
    return String.join("; ", parts);
  }

  static String doubt(Role role) {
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
    }
    boolean widened =
        !having(doubted, Role.LENGTH).isEmpty()
            && page != NO_COLUMN
            && !ColumnNames.isFirstBlock(columns.title(page));
    List<Integer> lengths = widened || !offsets.isEmpty() ? suspects.lengths() : List.of();
    if (offsets.size() > 1
        || counts.size() > 1
        || lengths.size() > 1
        || (guessed && page == NO_COLUMN && (key.isEmpty() || !unknown.isEmpty()))) {
      return "name the page's columns with --key-column, joined by +, or a range's with"
          + " --offset-column and --length-column"
          + (counts.isEmpty() ? "" : ", and a count with --count-column")
          + otherFormats();
    }
    if (!having(doubted, Role.END).isEmpty() && suspects.unread(Role.LENGTH).isEmpty()) {
      return "no flag takes the end of a range, so add a column with its length" + orNone("length");
    }
    String orLess = key.isEmpty() ? "" : "; leave out of the key a column that does not matter";
    if (page != NO_COLUMN) {
      key.add(page);
    }
    Reading reading = Reading.keyedBy(key, columns, source).repeatedBy(first(counts));
    if (!offsets.isEmpty()) {
      reading = reading.from(offsets.get(0), first(lengths));
      orLess += page == NO_COLUMN ? "" : orNone("offset");
    } else if (widened) {
      reading = reading.split(first(lengths));
      orLess += orNone("length");
    }
    if (guessed) {
      String what = page == NO_COLUMN ? "nothing else names" : columns.describe(page) + " numbers";
      return "if " + what + " the pages, " + reading.advice() + otherFormats();
    }
    return unknown.isEmpty() ? outright(reading) + orLess : conditional(reading, unknown);
  }

  /** Beside a position, a bare count may as well be one of blocks or bytes. */
  private String outright(Reading reading) {
    int count = reading.count();
    if (count == NO_COLUMN) {
      boolean noLength = reading.offset() != NO_COLUMN && reading.mayWiden();
      return (noLength ? "if each row touches one page, " : "") + reading.advice();
    }
    boolean bare =
        ColumnNames.plain(columns.title(count)).matches(".*(count|cnt)|n.*")
            && !ColumnNames.plain(columns.title(count)).equals("opcount");
    return (bare && reading.mayWiden()
            ? "if it repeats, " + reading.advice() + asLength(reading.repeatedBy(NO_COLUMN), count)
            : reading.advice())
        + orNone("count");
  }

  private String conditional(Reading reading, List<Integer> unknown) {
    String joined = " to the page, " + reading.withinAll(unknown).advice();
    if (unknown.size() > 1) {
      return "if none matters, "
          + reading.advice()
          + "; if all belong"
          + joined
          + "; else join those that belong, and name a count or a length by its flag";
    }
    int column = unknown.get(0);
    boolean whole = Arrays.stream(columns.numbers(column)).allMatch(n -> n >= 0);
    return "if "
        + columns.describe(column)
        + " belongs"
        + joined
        + "; if it does not matter, "
        + reading.advice()
        + (whole && reading.count() == NO_COLUMN
            ? "; if it repeats a request, " + reading.repeatedBy(column).advice()
            : "")
        + (whole && reading.mayWiden() ? asLength(reading, column) : "");
  }

  private static String asLength(Reading reading, int column) {
    return "; if it is a length, " + reading.split(column).advice();
  }

  private String otherFormats() {
    List<String> formats = Detection.otherCandidates(source);
    return formats.isEmpty()
        ? ""
        : "; if the file is in that format, give --format " + String.join(" or --format ", formats);
  }

  private static int first(List<Integer> columns) {
    return columns.isEmpty() ? NO_COLUMN : columns.get(0);
  }

  private static List<Integer> having(List<Suspect> doubted, Role role) {
    return doubted.stream()
        .filter(suspect -> suspect.role() == role)
        .map(Suspect::column)
        .sorted()
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
