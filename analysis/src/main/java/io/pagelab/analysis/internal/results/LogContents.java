package io.pagelab.analysis.internal.results;

import io.pagelab.core.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The benchmarks and tables of a log. A table mostly repeats benchmarks, which then count once. */
final class LogContents {
  private final List<String> warnings;
  private final List<LoggedBenchmark> benchmarks = new ArrayList<>();
  private final Map<String, Deque<LoggedBenchmark>> latestFirst = new HashMap<>();
  private final List<JmhResult> tableOnly = new ArrayList<>();
  private TableRows rows = new TableRows();
  private @Nullable String unreadRow;

  LogContents(List<String> warnings) {
    this.warnings = warnings;
  }

  void add(LoggedBenchmark benchmark) {
    closeTable();
    benchmarks.add(benchmark);
    namesakes(benchmark.header().benchmark()).addFirst(benchmark);
  }

  void addRow(JmhTextTable table, String position, String line) {
    if (!table.read(position, line, rows) && JmhTextTable.isLikeARow(line) && unreadRow == null) {
      unreadRow = position;
    }
  }

  void closeTable() {
    for (JmhResult row : rows.results(warnings)) {
      if (namesakes(row.benchmark()).stream().noneMatch(each -> each.absorbs(row))) {
        tableOnly.add(row);
      }
    }
    rows = new TableRows();
  }

  private Deque<LoggedBenchmark> namesakes(String benchmark) {
    String method = benchmark.substring(benchmark.lastIndexOf('.') + 1);
    return latestFirst.computeIfAbsent(method, any -> new ArrayDeque<>());
  }

  List<JmhResult> results() {
    closeTable();
    if (unreadRow != null && benchmarks.isEmpty()) {
      throw new InputException(
          unreadRow + "this line does not fit the table's header, or is cut off");
    } else if (unreadRow != null) {
      warnings.add("a line of a table cannot be read (" + unreadRow.replaceFirst(": $", "") + ")");
    }
    var results = new ArrayList<JmhResult>();
    benchmarks.forEach(each -> each.result(warnings).ifPresent(results::add));
    if (!tableOnly.isEmpty()) {
      warnings.add(
          "JMH's text table does not give the forks, the threads, the batch size, whole package"
              + " names or the JVM and its options");
    }
    results.addAll(tableOnly);
    return results;
  }
}
