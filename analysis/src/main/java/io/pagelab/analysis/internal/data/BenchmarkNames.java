package io.pagelab.analysis.internal.data;

import static io.pagelab.analysis.internal.results.JmhTextTable.abbreviates;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Short forms of benchmarks' names: ours, and those of JMH's text table. */
final class BenchmarkNames {
  private static final int CLASS_AND_METHOD = 2;

  private BenchmarkNames() {}

  /** Class and method, after as much of the package as tells classes of one name apart. */
  static Map<String, String> shortened(Collection<String> names) {
    var shortNames = new HashMap<String, String>();
    List<String> distinct = names.stream().distinct().toList();
    for (List<String> namesakes : Groups.by(distinct, name -> tail(owner(name), 1)).values()) {
      List<String> classes = namesakes.stream().map(BenchmarkNames::owner).distinct().toList();
      int kept = 1;
      while (!differIn(classes, kept)) {
        kept++;
      }
      for (String name : namesakes) {
        shortNames.put(name, tail(name, kept + 1));
      }
    }
    return shortNames;
  }

  private static boolean differIn(List<String> names, int lastParts) {
    return names.stream().map(name -> tail(name, lastParts)).distinct().count() == names.size();
  }

  private static String owner(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  static String classAndMethod(String name) {
    return tail(name, CLASS_AND_METHOD);
  }

  private static String tail(String name, int parts) {
    int dot = name.length();
    for (int i = 0; i < parts && dot >= 0; i++) {
      dot = name.lastIndexOf('.', dot - 1);
    }
    return name.substring(dot + 1);
  }

  /**
   * The longest name that a table's name stands for, if there is just one.
   *
   * @param neighbours the other names of that table, none of which it can stand for
   */
  static String expanded(String brief, Collection<String> neighbours, Collection<String> known) {
    List<String> fits =
        known.stream()
            .filter(full -> full.length() > brief.length() && abbreviates(brief, full))
            .filter(
                full ->
                    neighbours.stream()
                        .noneMatch(
                            other -> other.length() > brief.length() && abbreviates(other, full)))
            .distinct()
            .toList();
    return fits.stream()
        .filter(full -> fits.stream().allMatch(other -> abbreviates(other, full)))
        .findFirst()
        .orElse(brief);
  }

  /** Gives rows from text tables the names that the other lists have for them. */
  static List<List<Row>> completed(List<List<Row>> lists) {
    Map<String, List<String>> known =
        byClassAndMethod(lists.stream().flatMap(List::stream).toList());
    return lists.stream()
        .map(
            rows -> {
              Map<String, List<String>> own = byClassAndMethod(rows);
              return rows.stream().map(row -> completed(row, own, known)).toList();
            })
        .toList();
  }

  private static Row completed(
      Row row, Map<String, List<String>> own, Map<String, List<String>> known) {
    String name = row.value(Row.BENCHMARK);
    String key = classAndMethod(name);
    List<String> fuller = known.getOrDefault(key, List.of());
    return row.isFromTextTable()
        ? row.replacing(Row.BENCHMARK, expanded(name, own.getOrDefault(key, List.of()), fuller))
        : row;
  }

  private static Map<String, List<String>> byClassAndMethod(List<Row> rows) {
    List<String> names = rows.stream().map(row -> row.value(Row.BENCHMARK)).distinct().toList();
    return Groups.by(names, BenchmarkNames::classAndMethod);
  }

  /** The rows, each with a short name that no other benchmark among {@code all} has. */
  static List<Row> named(List<Row> rows, List<Row> all) {
    Map<String, String> names = shortened(all.stream().map(r -> r.value(Row.BENCHMARK)).toList());
    return rows.stream()
        .map(row -> row.named(names.getOrDefault(row.value(Row.BENCHMARK), row.shortName())))
        .toList();
  }
}
