package io.pagelab.analysis.internal.data;

import io.pagelab.core.spi.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Which trace each row ran on. Workloads that share a checksum are one trace under two names. */
public final class Traces {
  private static final int MOST_NAMED = 20;

  /** The parameter that names a trace in benchmarks that have no workload. */
  private static final String TRACE = "trace";

  /** From a workload to an earlier one with the same requests. */
  private final Map<String, String> originals = new HashMap<>();

  /** The copies that stood beside their originals, for the warning. */
  private final Map<String, String> met = new LinkedHashMap<>();

  /**
   * Finds the copies.
   *
   * @param recorded checksums by "workload seed", for rows that carry none themselves
   */
  public Traces(Dataset data, Map<String, String> recorded) {
    var owners = new HashMap<String, String>();
    for (Row row : data.rows()) {
      row.cells().forEach(cell -> join(owners, cell.workload(), cell.checksum()));
    }
    recorded.forEach(
        (key, sum) -> join(owners, key.substring(0, Math.max(0, key.lastIndexOf(' '))), sum));
    // Different runs of an experiment may spell one workload differently, and never be compared.
    for (List<Row> run : Groups.by(data.rows(), row -> row.value("run")).values()) {
      once(run, List::of, row -> "");
    }
  }

  private void join(Map<String, String> owners, String workload, String checksum) {
    if (!checksum.isBlank()) {
      String first = original(owners.computeIfAbsent(checksum, unused -> workload));
      if (!first.equals(original(workload))) {
        originals.put(original(workload), first);
      }
    }
  }

  private String original(String workload) {
    String earlier = originals.get(workload);
    return earlier == null ? workload : original(earlier);
  }

  /** What tells a row from others on its trace, but for where it was run and stored. */
  public static Map<String, String> setting(Row row) {
    return row.identityWithout(List.of(column(row), "run", "file"));
  }

  private static String column(Row row) {
    return row.columns().contains(Row.WORKLOAD) ? Row.WORKLOAD : TRACE;
  }

  private static String name(Row row) {
    return row.value(column(row));
  }

  /**
   * What the rows of one trace share.
   *
   * @param over columns; a generator's parameters among them are settings, as sizes are, so
   *     workloads that differ only in those are not several traces
   */
  public Object of(Row row, List<String> over) {
    String name = name(row);
    Optional<Spec> spec = Values.spec(name);
    if (spec.isEmpty()
        || over.contains(Row.WORKLOAD)
        || over.stream().noneMatch(Traces::isSetting)) {
      return original(name);
    }
    var rest = new HashMap<>(spec.get().values());
    rest.keySet().removeIf(key -> over.contains(Row.WORKLOAD + "." + key));
    return new Spec(spec.get().name(), rest);
  }

  private static boolean isSetting(String column) {
    return column.startsWith(Row.WORKLOAD + ".") && !column.equals(Row.WORKLOAD + ".name");
  }

  /**
   * Leaves out each item that repeats an earlier one under another name of its trace.
   *
   * @param setting what else two items must share for one to repeat the other
   */
  public <T> List<T> once(List<T> items, Function<T, List<Row>> rows, Function<T, Object> setting) {
    var firstNames = new HashMap<List<Object>, List<String>>();
    var kept = new ArrayList<T>();
    for (T item : items) {
      List<String> names = rows.apply(item).stream().map(Traces::name).toList();
      List<Object> place =
          List.of(names.stream().map(this::original).toList(), setting.apply(item));
      List<String> first = firstNames.computeIfAbsent(place, unused -> names);
      if (first.equals(names)) {
        kept.add(item);
      }
      for (int i = 0; i < names.size(); i++) {
        if (!names.get(i).equals(first.get(i)) && !names.get(i).equals(met.get(first.get(i)))) {
          met.putIfAbsent(names.get(i), first.get(i));
        }
      }
    }
    return kept;
  }

  /** Names the copies; to be called once all claims and views are made. */
  public List<String> warnings() {
    if (met.isEmpty()) {
      return List.of();
    }
    String pairs =
        met.entrySet().stream()
            .limit(MOST_NAMED)
            .map(copy -> copy.getKey() + " is " + copy.getValue())
            .collect(Collectors.joining("; "));
    return List.of(
        "Workloads with the same checksum are one trace, which counts once in claims, ranks and box"
            + " plots: "
            + pairs
            + (met.size() > MOST_NAMED ? "; and " + (met.size() - MOST_NAMED) + " more." : "."));
  }
}
