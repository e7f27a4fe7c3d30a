package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which benchmarks sweep the number of threads. */
final class Threads {
  /** The column of an {@link Observation} that has its {@link #stem}. */
  static final String STEM = "method on N threads";

  private static final Pattern PARAMETER = Pattern.compile("(?i).*(thread|parallelism).*");
  private static final Pattern NAMED_COUNT =
      Pattern.compile(
          "(?i)(\\d+|single|one|two|three|four|eight|sixteen)_?thread(s|ed)?|threads?_?\\d+");

  private Threads() {}

  /** Whether a column is JMH's thread count, or a parameter that is named as one. */
  static boolean isCount(String column) {
    return PARAMETER.matcher(column).matches();
  }

  /**
   * The method with N for its thread count: {@code get_1} on one thread is {@code get_4} on four.
   */
  static String stem(Row row) {
    return stem(row.value("method"), row);
  }

  /** Likewise for subclasses that differ in their annotation only. */
  static String classStem(Row row) {
    return stem(row.value("class"), row);
  }

  private static String stem(String name, Row row) {
    // Beside the word, the number may be that of a group's readers, and not of all threads.
    Matcher named = NAMED_COUNT.matcher(name);
    if (named.find()) {
      return named.replaceFirst("NThreads");
    }
    String threads = row.value(Row.THREADS);
    return threads.isEmpty() ? name : name.replaceFirst("(.*\\D)0*" + threads + "(?!\\d)", "$1N");
  }

  /** Different benchmarks on different numbers of threads are no sweep. */
  static boolean areSwept(List<Row> rows) {
    return areSwept(rows, row -> row.value(Row.BENCHMARK)) || areSweptByName(rows);
  }

  private static boolean areSwept(List<Row> rows, Function<Row, String> method) {
    return Groups.by(rows, method).values().stream()
        .anyMatch(same -> Groups.values(same, Row.THREADS).size() > 1);
  }

  /** Whether only the names' stems make a sweep. */
  static boolean areSweptByName(List<Row> rows) {
    return !areSwept(rows, row -> row.value(Row.BENCHMARK))
        && (Groups.values(rows, "class").size() == 1
            || Groups.by(rows, Threads::classStem).size() == 1)
        && areSwept(rows, Threads::stem)
        && Groups.by(rows, row -> List.of(stem(row), row.value(Row.THREADS))).size()
            == Groups.values(rows, Row.BENCHMARK).size();
  }
}
