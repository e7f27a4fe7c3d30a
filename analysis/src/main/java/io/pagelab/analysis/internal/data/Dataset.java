package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.ResultFile;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows of some result files, each with an identity of its own; none is dropped. */
public final class Dataset {

  private final List<ResultFile> files;
  private final List<Row> rows;
  private final PolicyRevisions revisions;
  private final Set<String> columns = new LinkedHashSet<>();

  private Dataset(List<ResultFile> files, List<Row> rows, PolicyRevisions revisions) {
    this.revisions = revisions;
    this.files = files;
    this.rows = rows;
    rows.forEach(row -> columns.addAll(row.columns()));
  }

  /**
   * Results that come twice are told apart by a column "file", by their {@link Setting}s or at last
   * by "copy", and the revisions of a policy by its name.
   *
   * @param current the revisions that this Pagelab has, by policy
   */
  public static Dataset of(List<ResultFile> files, Map<String, Integer> current) {
    List<List<Row>> read = BenchmarkNames.completed(files.stream().map(Dataset::rowsOf).toList());
    var revisions = new PolicyRevisions(read.stream().flatMap(List::stream).toList(), current);
    List<List<Row>> byFile = read.stream().map(rows -> distinct(rows, revisions)).toList();
    List<Row> all = byFile.stream().flatMap(List::stream).toList();
    if (overlap(byFile)) {
      boolean namesDiffer =
          files.stream().map(file -> file.path().getFileName()).distinct().count() == files.size();
      all = new ArrayList<>();
      for (int i = 0; i < files.size(); i++) {
        var path = files.get(i).path();
        for (Row row : byFile.get(i)) {
          all.add(row.with("file", String.valueOf(namesDiffer ? path.getFileName() : path)));
        }
      }
    }
    List<Row> named = BenchmarkNames.named(all, all);
    return new Dataset(files, Groups.sorted(named, Groups.varying(named)), revisions);
  }

  /** Whether two files have a result in common, whatever its settings. */
  private static boolean overlap(List<List<Row>> byFile) {
    boolean anyThreads = byFile.stream().flatMap(List::stream).anyMatch(Row::isFromTextTable);
    var seen = new HashSet<Map<String, String>>();
    return byFile.stream()
        .flatMap(rows -> rows.stream().map(row -> bare(row, anyThreads)).distinct())
        .anyMatch(identity -> !seen.add(identity));
  }

  private static Map<String, String> bare(Row row, boolean anyThreads) {
    var identity = new HashMap<>(row.identity());
    Setting.columns(row).forEach(identity::remove);
    if (anyThreads) {
      identity.remove(Row.THREADS);
    }
    return identity;
  }

  private static List<Row> rowsOf(ResultFile file) {
    var rows = new ArrayList<>(SimulationRows.of(file.simulation().cells()));
    rows.addAll(JmhRows.of(file.benchmarks()));
    return rows;
  }

  private static List<Row> distinct(List<Row> ofOneFile, PolicyRevisions revisions) {
    var marked = new ArrayList<>(ofOneFile);
    marked.replaceAll(
        row -> revisions.isMixed(row.revision().policy()) ? row.markedWithRevision() : row);
    var rows = new ArrayList<>(Setting.tellApart(marked));
    var copies = new HashMap<Map<String, String>, Integer>();
    rows.replaceAll(
        row -> {
          int copy = copies.merge(row.identity(), 1, Integer::sum);
          return copy == 1 ? row : row.with(Row.COPY, Integer.toString(copy));
        });
    return rows;
  }

  public List<ResultFile> files() {
    return files;
  }

  /** In order of first use, but that numeric parameters rise. */
  public List<Row> rows() {
    return rows;
  }

  public PolicyRevisions revisions() {
    return revisions;
  }

  public List<Failure> failures() {
    return files.stream().flatMap(file -> file.simulation().failures().stream()).toList();
  }

  /** Returns a column's name as the results spell it. */
  public String column(String typed) {
    if (columns.contains(typed)) {
      return typed;
    }
    return columns.stream()
        .filter(typed::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                columns.isEmpty()
                    ? new InputException("there are no results")
                    : Suggestions.unknown("column", typed, columns));
  }

  public List<String> columns(List<String> typed) {
    return typed.stream().map(this::column).toList();
  }
}
