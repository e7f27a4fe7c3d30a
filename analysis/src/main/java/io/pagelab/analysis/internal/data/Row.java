package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhResult;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Revisions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One result: a benchmark with one set of parameters, over all its seeds or forks. */
public final class Row {
  public static final String BENCHMARK = "benchmark";
  public static final String POLICY = "policy";
  public static final String WORKLOAD = "workload";
  public static final String SIZE = "size";

  /** Its value is empty in a row from a text table, which does not say. */
  public static final String THREADS = "threads";

  /** Numbers the results that come twice in one file; empty for the first. */
  public static final String COPY = "copy";

  private final Map<String, String> identity;
  private final Map<String, String> columns;
  private final Map<String, Measure> measures;
  private final Revision revision;
  private final @Nullable JmhResult jmh;
  private final List<Cell> cells;
  private final String shortName;

  Row(
      Map<String, String> identity,
      Map<String, Measure> measures,
      Revision revision,
      @Nullable JmhResult jmh,
      List<Cell> cells,
      String shortName) {
    this.shortName = shortName;
    this.identity = Collections.unmodifiableMap(identity);
    this.measures = Collections.unmodifiableMap(measures);
    this.revision = revision;
    this.jmh = jmh;
    this.cells = cells;
    this.columns = new LinkedHashMap<>(identity);
    identity.forEach((column, value) -> parts(column, value).forEach(columns::putIfAbsent));
  }

  private static Map<String, String> parts(String column, String value) {
    var parts = new LinkedHashMap<String, String>();
    if (column.equals(BENCHMARK)) {
      int method = value.lastIndexOf('.');
      int type = value.lastIndexOf('.', method - 1);
      parts.put("package", value.substring(0, Math.max(0, type)));
      parts.put("class", value.substring(type + 1, Math.max(type + 1, method)));
      parts.put("method", value.substring(method + 1));
    } else if (column.equals(POLICY) || column.equals(WORKLOAD) || value.contains("=")) {
      Values.spec(value)
          .ifPresent(
              spec -> {
                parts.put(column + ".name", spec.name());
                spec.values().forEach((key, part) -> parts.putIfAbsent(column + "." + key, part));
              });
    }
    return parts;
  }

  /** This row with one more column in its identity. */
  Row with(String column, String value) {
    return replacing(addedColumn(column), value);
  }

  /** What an added column is called, given that a parameter may have its name. */
  String addedColumn(String column) {
    return jmh != null && jmh.params().containsKey(column) ? "result." + column : column;
  }

  Row replacing(String column, String value) {
    var changed = new LinkedHashMap<>(identity);
    changed.put(column, value);
    return new Row(changed, measures, revision, jmh, cells, shortName);
  }

  Row named(String name) {
    return name.equals(shortName) ? this : new Row(identity, measures, revision, jmh, cells, name);
  }

  boolean isFromTextTable() {
    return jmh != null && jmh.threads() == 0;
  }

  /**
   * This row with its revision in its policy's name, which makes that another policy everywhere.
   */
  Row markedWithRevision() {
    String column = Revisions.policyParameter(identity.keySet());
    return identity.containsKey(column) ? replacing(column, revision.mark(value(column))) : this;
  }

  public Revision revision() {
    return revision;
  }

  /**
   * What tells this result from every other: run, benchmark, mode, threads, parameters and such
   * {@link Setting}s as are needed.
   */
  public Map<String, String> identity() {
    return identity;
  }

  /** The identity less some columns or parts of columns, to find a row's counterpart. */
  public Map<String, String> identityWithout(Collection<String> left) {
    var rest = new TreeMap<String, String>();
    identity.forEach(
        (column, value) -> {
          Map<String, String> parts = new LinkedHashMap<>(parts(column, value));
          parts.keySet().removeAll(identity.keySet());
          if (!left.contains(column)) {
            rest.putAll(parts.keySet().removeAll(left) ? parts : Map.of(column, value));
          }
        });
    return rest;
  }

  /** The identity but for the policy: what rivals have in common. */
  public Map<String, String> place() {
    return identityWithout(List.of(POLICY));
  }

  /** The identity's columns, and their parts such as {@code policy.kin}. */
  public Collection<String> columns() {
    return Collections.unmodifiableSet(columns.keySet());
  }

  /** Empty where the row lacks the column. */
  public String value(String column) {
    return columns.getOrDefault(column, "");
  }

  public List<String> values(List<String> names) {
    return names.stream().map(this::value).toList();
  }

  public Map<String, Measure> measures() {
    return measures;
  }

  public boolean has(String metric) {
    return measures.containsKey(metric);
  }

  /** The hit ratio where there is one, else the score. */
  public Measure main() {
    return Objects.requireNonNull(
        measures.getOrDefault(Measure.HIT_RATIO, measures.get(Measure.SCORE)));
  }

  /** What a summary shows: a timing that merely also counts hits is known by its score. */
  public Measure headline() {
    boolean timing = isTimed() && main().samples().seeds().isEmpty();
    return timing ? score() : main();
  }

  /** Only for a row of JMH's. */
  public Measure score() {
    return Objects.requireNonNull(measures.get(Measure.SCORE));
  }

  /** As JMH states them; only for a row of JMH's. */
  public long forks() {
    return Objects.requireNonNull(jmh).forks();
  }

  /** Whether the score means something: JMH also runs seeded counts, unforked and cold. */
  public boolean isTimed() {
    return jmh != null && !(jmh.forks() == 0 && jmh.params().containsKey(JmhRows.FIRST_SEED));
  }

  public Optional<JmhResult> jmh() {
    return Optional.ofNullable(jmh);
  }

  /** The replays of a simulated row, by seed. */
  public List<Cell> cells() {
    return cells;
  }

  /** Class and method, with enough of the package if two classes of the dataset share a name. */
  public String shortName() {
    return shortName;
  }

  /** The {@link #shortName} without the method. */
  public String shortClassName() {
    return shortName.substring(0, Math.max(0, shortName.lastIndexOf('.')));
  }

  /** Names the row in a message. */
  @Override
  public String toString() {
    var text = new StringBuilder(shortName());
    identity.forEach(
        (column, value) -> {
          boolean usual = value.equals("-") || (column.equals(THREADS) && value.matches("1?"));
          if (!column.equals(BENCHMARK) && !column.equals(JmhRows.FIRST_SEED) && !usual) {
            text.append(' ').append(column).append('=').append(value);
          }
        });
    return text.toString();
  }
}
