package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the rows that belong on one pair of axes. */
final class Families {
  private Families() {}

  /** One run, class and mode, with the same parameters. */
  static List<List<Row>> of(List<Row> rows) {
    var families = new ArrayList<List<Row>>();
    Map<String, List<Row>> classes = Groups.by(rows, row -> row.value("class"));
    var stems = new HashMap<String, String>();
    // A class that is itself run on several numbers of threads has none in its name.
    classes.forEach(
        (name, all) ->
            stems.put(
                name,
                Groups.values(all, Row.THREADS).size() > 1 ? name : Threads.classStem(all.get(0))));
    for (List<Row> kin :
        Groups.by(rows, row -> key(row, stems.getOrDefault(row.value("class"), ""))).values()) {
      if (Threads.areSweptByName(kin)) {
        families.add(kin);
        continue;
      }
      for (List<Row> group : Groups.by(kin, row -> row.value("class")).values()) {
        boolean swept = Threads.areSwept(group);
        families.addAll(Groups.by(group, row -> swept ? "" : row.value(Row.THREADS)).values());
      }
    }
    return families;
  }

  private static List<Object> key(Row row, String type) {
    return List.of(
        row.values(List.of("run", "package", "mode")),
        type,
        row.main().name(),
        row.isTimed(),
        row.identityWithout(List.of(Row.COPY)).keySet());
  }

  /** The timings that have no family, by run and mode: one bar alone shows nothing. */
  static Collection<List<Row>> loners(List<List<Row>> families) {
    List<Row> alone =
        families.stream()
            .filter(family -> family.size() == 1)
            .map(family -> family.get(0))
            .filter(Row::isTimed)
            .toList();
    return Groups.by(alone, row -> row.values(List.of("run", "mode"))).values();
  }
}
