package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's first rows under one separator.
 *
 * @param width the commonest number of fields in a row
 * @param agreeing how many rows have that number
 * @param broken the first row that could not be split, and was left out
 */
record Sample(byte separator, List<Row> rows, int width, int agreeing, @Nullable Broken broken) {
  /** The most rows of titles and headers above the first record. */
  static final int MAX_HEADINGS = 30;

  private static final int MAX_ROWS = 200;
  private static final int MAX_BROKEN = 5;

  /** In order of preference: a comma between semicolons is a decimal comma. */
  private static final String SEPARATORS = "\t;|, ";

  private static final List<String> SEPARATOR_NAMES =
      List.of("tab", "semicolon", "pipe", "comma", "space");

  record Broken(long line, InputException error) {}

  static Sample bestOf(Source source) {
    String given = source.options().get(FormatOptions.SEPARATOR);
    if (!given.equals(FormatOptions.AUTO)) {
      int index = SEPARATOR_NAMES.indexOf(given);
      return of(source, (byte) SEPARATORS.charAt(index));
    }
    Sample lines = of(source, Fields.WHOLE_LINE);
    Sample best = lines;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      boolean lastResort = separator == Fields.SPACES;
      if (lines.contains(separator) && (!lastResort || best.width < 2)) {
        Sample tried = of(source, (byte) separator);
        if (tried.isBetterThan(best)) {
          best = tried;
        }
      }
    }
    return best;
  }

  /** Where two fit as many rows, the rarer is likely a part of a field; a tab never is. */
  private boolean isBetterThan(Sample other) {
    if (width < 2 || other.width < 2) {
      return width > 1;
    }
    return agreeing == other.agreeing
        ? width > other.width && other.separator != '\t'
        : agreeing > other.agreeing;
  }

  static Sample of(Source source, byte separator) {
    return of(source, separator, lines -> new Fields(lines, separator));
  }

  /** The first rows of a program's log. */
  static Sample ofWords(Source source) {
    return of(source, Fields.SPACES, Fields::words);
  }

  private static Sample of(Source source, byte separator, Function<Lines, Fields> splitting) {
    var rows = new ArrayList<Row>();
    Broken broken = null;
    Fields fields = splitting.apply(source.headLines(1));
    for (int faults = 0; faults < MAX_BROKEN; faults++) {
      try {
        while (rows.size() < MAX_ROWS && fields.next()) {
          rows.add(fields.row());
        }
        break;
      } catch (InputException e) {
        // The rows below still show the separator, so that the pass can report this one.
        broken = broken == null ? new Broken(fields.line(), e) : broken;
        fields = splitting.apply(source.headLines(fields.line() + 1));
      }
    }
    var rowsByWidth = new HashMap<Integer, Integer>();
    int width = 0;
    int agreeing = 0;
    for (Row row : rows) {
      int count = rowsByWidth.getOrDefault(row.width(), 0) + (row.isComment() ? 0 : 1);
      rowsByWidth.put(row.width(), count);
      if (count >= agreeing) {
        agreeing = count;
        width = row.width();
      }
    }
    return new Sample(separator, rows, width, agreeing, broken);
  }

  /** Reports a broken row that no pass would come to, as it lies above the one with this index. */
  void requireSoundAbove(int row) {
    if (broken != null && (row >= rows.size() || broken.line() < rows.get(row).line())) {
      throw broken.error();
    }
  }

  /** Whether any row has more than one field. */
  boolean isSplit() {
    for (Row row : rows) {
      if (row.filled() > 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row has the records' width, and is not mostly empty as a title is. */
  boolean fills(Row row) {
    return row.width() == width && 2 * row.filled() > width;
  }

  /** Whether a column has numbers, and each is above the one before. */
  boolean rises(int column) {
    long[] numbers =
        rows.stream().mapToLong(row -> row.number(column)).filter(n -> n >= 0).toArray();
    return numbers.length > 0
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
  }

  private boolean contains(char character) {
    for (Row row : rows) {
      if (row.get(0).indexOf(character) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Counts the rows at the top that cannot be records of a format whose records have figures. */
  int headings(Predicate<Row> isRecord) {
    int count = 0;
    while (count < Math.min(rows.size() - 1, MAX_HEADINGS)) {
      Row row = rows.get(count);
      boolean title = 2 * row.filled() <= width || row.width() != width;
      if (isRecord.test(row)
          || !(row.isComment() || !row.hasFigure() || (title && !row.isFigure(0)))) {
        break;
      }
      count++;
    }
    return count;
  }

  /** Whether the rows below the headings pass a test, but for a few that are malformed. */
  boolean mostly(Predicate<Row> isRecord) {
    List<Row> body = rows.subList(headings(isRecord), rows.size());
    int passed = 0;
    for (Row row : body) {
      passed += isRecord.test(row) ? 1 : 0;
    }
    return passed > 0 && body.size() - passed <= 1 + body.size() / 10;
  }

  /** Returns the names in the header above such records, or none. */
  List<String> header(Predicate<Row> isRecord) {
    int headings = headings(isRecord);
    Row last = headings == 0 ? null : rows.get(headings - 1);
    // Between spaces, the words of any title could pass for names.
    boolean named = last != null && last.filled() > 1 && last.width() == width;
    return last != null && named ? last.names() : List.of();
  }

  /** Returns the first line below some headings, and says which are passed over. */
  long lineAfter(int headings, Source source) {
    if (headings == 0) {
      return 1;
    }
    requireSoundAbove(headings - 1);
    Row last = rows.get(headings - 1);
    String which = headings == 1 ? "line " + last.line() : "lines 1 to " + last.line();
    source.note(which + " taken as a heading: " + last);
    return last.line() + 1;
  }
}
