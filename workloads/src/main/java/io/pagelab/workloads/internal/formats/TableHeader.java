package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a table's first record.
 *
 * @param headings how many rows
 * @param row the one that names the columns, without its comment mark; null if there is none
 */
record TableHeader(int headings, @Nullable Row row) {
  /** As in {@code # time}, {@code % time} and {@code #Fields: time}. */
  private static final Pattern MARK = Pattern.compile("^(?:#+|%+|//|--|;+)\\s*(?:\\w+:\\s*)?");

  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)(?:^| )(?:by|then|and|the|with|for|is|are|were|was|one|each)(?: |$)"
              + "|^[^(\\[]*\\w+ \\w+ \\w+ \\w");

  static TableHeader of(Source source) {
    Sample sample = source.sample();
    List<Row> rows = sample.rows();
    int likely = sample.headings(row -> false);
    boolean figuresBelow =
        likely > 0
            && rows.stream()
                .skip(likely)
                .allMatch(row -> row.hasFigure() || row.isComment() || TableRows.isRule(row));
    TableHeader named =
        source.options().is(FormatOptions.HEADER, "no")
            ? null
            : byNames(source, likely, figuresBelow);
    if (named != null) {
      return named;
    }
    int headings = byLook(source, likely, figuresBelow);
    Row last =
        rows.stream()
            .limit(headings)
            .filter(row -> rank(row, sample) > 0)
            .reduce((above, below) -> below)
            .orElse(null);
    return new TableHeader(headings, last);
  }

  /** Finds the row that names the key; failing that, a comment that does and that none follows. */
  private static @Nullable TableHeader byNames(Source source, int likely, boolean figuresBelow) {
    Sample sample = source.sample();
    List<Row> top = sample.rows().subList(0, likely + 1);
    Predicate<Row> namesKey = namesKey(source.options());
    int best = -1;
    boolean unnamed = false;
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      if (!isMarked(row, sample)) {
        boolean better = best < 0 || rank(row, sample) > rank(top.get(best), sample);
        best = better && namesKey.test(row) ? i : best;
        unnamed |= figuresBelow && i < likely && rank(row, sample) == 2;
      }
    }
    if (best >= 0 && !(unnamed && rank(top.get(best), sample) < 2)) {
      return new TableHeader(best + 1, top.get(best));
    }
    for (int i = top.size() - 1; i >= 0 && !unnamed; i--) {
      Row names = isMarked(top.get(i), sample) ? unmarked(top.get(i), sample) : null;
      if (names != null && (namesKey.test(names) || hasRoles(names))) {
        return new TableHeader(figuresBelow ? Math.max(likely, i + 1) : i + 1, names);
      }
    }
    return null;
  }

  /** A row of the records' width is a likelier header than another, and names than a sentence. */
  private static int rank(Row row, Sample sample) {
    return !sample.fills(row) || isMarked(row, sample) ? 0 : isProse(row) ? 1 : 2;
  }

  private static Predicate<Row> namesKey(FormatOptions options) {
    var given = new ArrayList<String>();
    for (var option : List.of(FormatOptions.KEY_COLUMN, FormatOptions.OFFSET_COLUMN)) {
      if (options.namesColumn(option) && !TableColumns.isPosition(options.parts(option).get(0))) {
        given.add(ColumnNames.plain(options.parts(option).get(0)));
      }
    }
    return given.isEmpty()
        ? row ->
            !row.hasFigure()
                && (row.names().stream().anyMatch(ColumnNames::isKey)
                    || Preset.withHeader(row.names()) != null)
        : row -> row.names().containsAll(given);
  }

  /** Whether most of the words are ones that columns have. */
  private static boolean hasRoles(Row names) {
    long known = names.fields().stream().filter(n -> Role.of(n) != Role.UNKNOWN).count();
    return !names.hasFigure() && 2 * known > names.width();
  }

  /** A lone mark is a column's name if the records have a field for it. */
  private static boolean isMarked(Row row, Sample sample) {
    // Between spaces, any comment has a chance of the right number of words.
    boolean column =
        row.get(0).length() == 1
            && row.width() == sample.width()
            && (sample.separator() != Fields.SPACES
                || (sample.rises(0)
                    && row.fields().stream().noneMatch(name -> Role.of(name) == Role.UNKNOWN)));
    return !column && MARK.matcher(row.get(0)).find();
  }

  /** Returns a comment's words if they could name the records' fields. */
  private static @Nullable Row unmarked(Row comment, Sample sample) {
    var fields = new ArrayList<>(comment.fields().subList(0, comment.filled()));
    fields.set(0, MARK.matcher(fields.get(0)).replaceFirst(""));
    while (fields.size() > 1 && (fields.get(0).isEmpty() || fields.get(0).endsWith(":"))) {
      fields.remove(0);
    }
    var names = new Row(comment.line(), fields, fields.size(), true);
    return sample.fills(names) && !isProse(names) && !takesClockForKey(names, sample)
        ? names
        : null;
  }

  /** As "# page references" would above times and pages. */
  private static boolean takesClockForKey(Row names, Sample sample) {
    List<Role> roles = names.fields().stream().map(Role::of).toList();
    return roles.contains(Role.PAGE)
        && sample.rises(roles.indexOf(Role.PAGE))
        && (roles.contains(Role.UNKNOWN) || roles.contains(Role.COUNT));
  }

  private static boolean isProse(Row row) {
    return row.fields().stream()
        .anyMatch(name -> PROSE.matcher(name.replaceFirst("(?i)^is ", "")).find());
  }

  /** With no known name to go by, a header is the row of words above the rows with figures. */
  private static int byLook(Source source, int likely, boolean figuresBelow) {
    Sample sample = source.sample();
    FormatOptions options = source.options();
    List<Row> rows = sample.rows();
    int titles = 0;
    while (titles < likely
        && (isMarked(rows.get(titles), sample) || !sample.fills(rows.get(titles)))) {
      titles++;
    }
    if (!options.is(FormatOptions.HEADER, FormatOptions.AUTO)) {
      return options.is(FormatOptions.HEADER, "yes") ? titles + 1 : titles;
    }
    if (figuresBelow
        && rows.stream().limit(likely).filter(r -> rank(r, sample) == 2).count() <= 1) {
      return likely;
    }
    if (rows.get(titles).hasFigure()) {
      return titles;
    }
    if (!TableColumns.isPosition(options.parts(FormatOptions.KEY_COLUMN).get(0))
        && sample.width() > 1) {
      // No key will be found, and the refusal can list this row as the columns.
      return titles + 1;
    }
    throw source.refusal(
        rows.get(titles).cited()
            + ", could be a header or a request; give --header yes or --header no");
  }
}
