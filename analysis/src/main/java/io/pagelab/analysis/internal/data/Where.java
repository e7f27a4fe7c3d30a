package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.spi.Failure;
import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A selection of rows: for each named column, the values that it may have. */
public record Where(Map<String, List<String>> conditions) {
  public static final Where ALL = new Where(Map.of());

  private static final int MOST_SUGGESTIONS = 12;

  /** Reads {@code {run: test1, size: [40, 80]}}, but for keys that mean something else. */
  public static Where parse(Node node, String... otherKeys) {
    var conditions = new LinkedHashMap<String, List<String>>();
    for (Node field : node.fields()) {
      if (!List.of(otherKeys).contains(field.name().toLowerCase(Locale.ROOT))) {
        if (field.texts().isEmpty()) {
          throw field.error("'" + field.name() + "' has no value; \"\" matches an absent one");
        }
        conditions.put(field.name(), field.texts());
      }
    }
    return new Where(conditions);
  }

  /** Reads flags such as {@code policy=lru,arc}. */
  public static Where parse(List<String> flags) {
    var conditions = new LinkedHashMap<String, List<String>>();
    for (String flag : flags) {
      int equals = flag.indexOf('=');
      if (equals <= 0) {
        throw new InputException("'" + flag + "' is not of the form COLUMN=VALUE");
      }
      conditions
          .computeIfAbsent(flag.substring(0, equals).strip(), unused -> new ArrayList<>())
          .addAll(List.of(flag.substring(equals + 1).split(",", -1)));
    }
    return new Where(conditions);
  }

  /** This selection as the flags of a command. */
  public List<String> flags() {
    var flags = new ArrayList<String>();
    conditions.forEach(
        (column, values) ->
            flags.addAll(List.of("--where", column + "=" + String.join(",", values))));
    return flags;
  }

  /** Adds the other's conditions, which replace these where both name a column. */
  public Where and(Where other) {
    var merged = new LinkedHashMap<>(conditions);
    merged.keySet().removeIf(column -> !other.values(column).isEmpty());
    merged.putAll(other.conditions);
    return new Where(merged);
  }

  /** The values that a column may have; empty if it is not named. */
  public List<String> values(String column) {
    return conditions.entrySet().stream()
        .filter(condition -> condition.getKey().equalsIgnoreCase(column))
        .flatMap(condition -> condition.getValue().stream())
        .toList();
  }

  public List<String> columns(Dataset data) {
    return data.columns(List.copyOf(conditions.keySet()));
  }

  /** Returns the rows that match; it is an error if some named value matches none of them. */
  public List<Row> select(Dataset data) {
    return select(data, data.rows());
  }

  /** As {@link #select(Dataset)}, but a value that only {@code other} has is no error. */
  public List<Row> selectBeside(Dataset data, Dataset other) {
    Set<Row> own = Collections.newSetFromMap(new IdentityHashMap<>());
    own.addAll(data.rows());
    List<Row> both =
        Stream.concat(data.rows().stream(), other.rows().stream().filter(row -> !own.contains(row)))
            .toList();
    return select(data, both).stream().filter(own::contains).toList();
  }

  private List<Row> select(Dataset data, List<Row> all) {
    List<Row> rows = all;
    for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
      String column = data.column(condition.getKey());
      Set<String> wanted = new HashSet<>(Values.canonical(condition.getValue()));
      List<Row> before = rows;
      var matching = new HashSet<>(Groups.values(rows, column));
      matching.removeIf(value -> names(column, value).stream().noneMatch(wanted::contains));
      rows = rows.stream().filter(row -> matching.contains(row.value(column))).toList();
      if (rows.isEmpty()) {
        throw noRow(column, condition.getValue().get(0), before);
      }
    }
    for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
      String column = data.column(condition.getKey());
      var found = new HashSet<String>();
      Groups.values(rows, column).forEach(value -> found.addAll(names(column, value)));
      for (String value : condition.getValue()) {
        if (!found.contains(Values.canonical(value))) {
          throw noRow(column, value, all);
        }
      }
    }
    return rows;
  }

  /** As {@link #select}, but refuses a selection that a failed replay could have been part of. */
  public List<Row> selectWhole(Dataset data) {
    for (Failure failure : data.failures()) {
      if (allows("run", failure.run())
          && allows(Row.WORKLOAD, failure.workload())
          && allows(Row.POLICY, failure.policy())
          && allows(Row.SIZE, failure.sizeSpec())) {
        throw new InputException(
            "%s failed at size %s, seed %s"
                .formatted(failure.policy(), failure.sizeSpec(), failure.seed()));
      }
    }
    return select(data);
  }

  private boolean allows(String column, String value) {
    return values(column).isEmpty()
        || values(column).stream()
            .map(wanted -> column.equals(Row.POLICY) ? Revision.unmarked(wanted) : wanted)
            .anyMatch(wanted -> Values.canonical(wanted).equals(Values.canonical(value)));
  }

  /**
   * Every canonical way to name a value: a benchmark or its class also goes by the end of its name.
   */
  private static Collection<String> names(String column, String value) {
    String whole = Values.canonical(value);
    if (!column.equals(Row.BENCHMARK)) {
      return List.of(whole);
    }
    var names = new ArrayList<String>();
    int method = whole.lastIndexOf('.');
    int start = 0;
    do {
      names.add(whole.substring(start));
      names.add(whole.substring(start, start < method ? method : whole.length()));
      start = whole.indexOf('.', start) + 1;
    } while (start > 0);
    return names;
  }

  private InputException noRow(String column, String value, List<Row> near) {
    List<String> known = Groups.values(near, column);
    String mend = Suggestions.mend(value, known);
    if (Values.canonical(known).contains(Values.canonical(value))) {
      mend = "it has no row with the rest of " + this;
    } else if (Values.isNumber(value) || !mend.endsWith("?")) {
      List<String> few = known.stream().limit(MOST_SUGGESTIONS).map(Where::shown).toList();
      mend = "there are " + String.join(", ", few) + (few.size() < known.size() ? ", ..." : "");
    }
    return new InputException("no result has " + column + " '" + value + "'; " + mend);
  }

  private static String shown(String value) {
    return value.isEmpty() ? "\"\"" : value;
  }

  @Override
  public String toString() {
    var parts = new ArrayList<String>();
    conditions.forEach(
        (column, values) ->
            parts.add(column + "=" + String.join("/", values.stream().map(Where::shown).toList())));
    return String.join(", ", parts);
  }
}
