package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The words to show for values, columns and metrics.
 *
 * @param words the user's, which count first
 * @param shortNames by column and value
 */
public record Labels(Map<String, String> words, Map<String, Map<String, String>> shortNames) {
  public static final Labels NONE = new Labels(Map.of(), Map.of());

  private static final Set<String> SELF_EXPLAINING =
      Set.of(
          "policy",
          "workload",
          "benchmark",
          "class",
          "method",
          "run",
          "file",
          "metric",
          "jvm_args",
          Threads.STEM);
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          Map.entry("policy", "Policy"),
          Map.entry("workload", "Workload"),
          Map.entry("benchmark", "Benchmark"),
          Map.entry("method", "Benchmark"),
          Map.entry(Threads.STEM, "Benchmark"),
          Map.entry("threads", "Threads"),
          Map.entry("param.threads", "Threads"),
          Map.entry("jvm_args", "JVM options"),
          Map.entry("hit_ratio", "Hit ratio"),
          Map.entry("miss_ratio", "Miss ratio"),
          Map.entry("write_backs", "Write-backs"),
          Map.entry("peak_pages", "Peak occupancy (pages)"),
          Map.entry(Measure.ALLOCATION, "Allocation"));

  /** Adds the entries of a map. */
  public Labels with(Node map) {
    var more = new HashMap<>(words);
    map.fields().forEach(entry -> more.put(Values.canonical(entry.name()), entry.text()));
    return new Labels(more, shortNames);
  }

  /** Shortens the values of these rows, as far as they stay distinct. */
  public Labels shortening(List<Row> rows) {
    var byColumn = new HashMap<String, Map<String, String>>();
    Groups.identityColumns(rows)
        .forEach(
            column -> byColumn.put(column, ShortNames.of(column, Groups.values(rows, column))));
    byColumn.putIfAbsent("method", ShortNames.of("method", Groups.values(rows, "method")));
    var benchmarks = new HashMap<String, String>();
    rows.forEach(row -> benchmarks.put(row.value(Row.BENCHMARK), row.shortName()));
    byColumn.put(Row.BENCHMARK, benchmarks);
    return new Labels(words, byColumn);
  }

  private Optional<String> find(String text) {
    return words.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(words.get(Values.canonical(text)));
  }

  String value(String column, String value) {
    String shown = shortName(column, value);
    return find(value).or(() -> find(shown)).orElse(value.isEmpty() ? absent(column) : shown);
  }

  private static String absent(String column) {
    return column.equals(Row.COPY) ? "1" : column.equals(Row.THREADS) ? "unknown" : "default";
  }

  String shortName(String column, String value) {
    return shortNames.getOrDefault(column, Map.of()).getOrDefault(value, value);
  }

  /** The first cells of a table's line, to which the caller adds. */
  List<TableCell> startLine(List<String> columns, List<String> values) {
    var line = new ArrayList<TableCell>();
    for (int i = 0; i < columns.size(); i++) {
      line.add(TableCell.text(value(columns.get(i), values.get(i))));
    }
    return line;
  }

  String policy(String spec) {
    return value(Row.POLICY, spec);
  }

  String column(String column, Row example) {
    boolean cacheSize = column.equals(Row.SIZE) && !example.value(Row.POLICY).isEmpty();
    String usual =
        USUAL.getOrDefault(column, column.replaceFirst("^(policy|workload)\\.(?!name$)", ""));
    return find(column).orElse(cacheSize ? "Cache size" : usual);
  }

  /** The unit of a column's numbers, where it is known and the user has not named the column. */
  String unit(String column, Row example) {
    boolean percent = example.value(column).endsWith("%");
    if (find(column).isPresent()) {
      return percent && !find(column).get().contains("%") ? "%" : "";
    }
    if (column.equals(Row.SIZE) && !example.value(Row.POLICY).isEmpty()) {
      return percent ? "% of distinct pages" : "pages";
    }
    return percent ? "%" : "";
  }

  String metric(Measure measure, Row row) {
    String usual = USUAL.getOrDefault(measure.name(), measure.name());
    if (measure.name().equals(Measure.SCORE)) {
      usual = row.value("mode").equals("thrpt") ? "Throughput" : "Time";
    }
    return find(measure.name()).orElse(usual);
  }

  /** Names values so that they can stand alone, as in "lru, size = 40". */
  String describe(List<String> columns, List<String> values) {
    var parts = new ArrayList<String>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      String value = values.get(i);
      boolean alone =
          SELF_EXPLAINING.contains(column) || column.endsWith(".name") || find(value).isPresent();
      parts.add((alone ? "" : find(column).orElse(column) + " = ") + value(column, value));
    }
    return String.join(", ", parts);
  }
}
