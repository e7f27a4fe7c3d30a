package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Values;
import io.pagelab.core.spi.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * The results of one policy under several values of some of its parameters.
 *
 * @param standard the policy's spec with the swept keys left out
 */
record Sweep(String policy, List<String> keys, String standard, List<Row> settings) {
  static List<Sweep> find(List<Row> rows) {
    List<Row> specs =
        rows.stream().filter(row -> Values.spec(row.value(Row.POLICY)).isPresent()).toList();
    var sweeps = new ArrayList<Sweep>();
    for (List<Row> family : Groups.by(specs, Sweep::family).values()) {
      Spec first = Spec.parse(family.get(0).value(Row.POLICY));
      // Settings that never meet on one workload and size are not a sweep.
      var meetings = Groups.by(family, Row::place).values();
      List<String> keys =
          first.values().keySet().stream()
              .filter(
                  key ->
                      meetings.stream()
                          .anyMatch(same -> Groups.values(same, column(key)).size() > 1))
              .toList();
      if (!keys.isEmpty()) {
        var fixed = new LinkedHashMap<>(first.values());
        fixed.keySet().removeAll(keys);
        sweeps.add(new Sweep(first.name(), keys, new Spec(first.name(), fixed).toString(), family));
      }
    }
    return sweeps;
  }

  private static List<Object> family(Row row) {
    Spec spec = Spec.parse(row.value(Row.POLICY));
    return List.of(
        row.values(List.of("run", Row.BENCHMARK, "mode")),
        spec.name(),
        Set.copyOf(spec.values().keySet()));
  }

  static String column(String key) {
    return Row.POLICY + "." + key;
  }
}
