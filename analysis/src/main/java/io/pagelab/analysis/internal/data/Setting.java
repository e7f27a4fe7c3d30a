package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.JmhResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a JMH result is besides its benchmark, mode, threads and parameters.
 *
 * <p>{@link #of} gives a row's value wherever its file has it. A setting is a column of the
 * identity only where a reader needs it: where results of one file differ in nothing else, and for
 * a batch above 1. So the same result can have other columns in another file; {@link Pairing} finds
 * its counterpart.
 */
public enum Setting {
  BATCH_SIZE("batch_size", "batch size", result -> count(result.settings().batchSize())),
  OPERATIONS(
      "ops_per_invocation",
      "operations per invocation",
      result -> count(result.settings().operationsPerInvocation())),
  JVM_ARGS(
      "jvm_args",
      "JVM options",
      result -> Optional.ofNullable(result.settings().jvmArgs()).map(Setting::joined)),
  JDK("jdk", "JDK", result -> text(result.environment().getOrDefault("JDK", ""))),
  VM("vm", "VM", result -> text(result.environment().getOrDefault("VM", ""))),
  ITERATION_TIME(
      "iteration_time", "iteration time", result -> text(result.settings().iterationTime()));

  private final String column;
  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<JmhResult, Optional<String>> value;

  Setting(String column, String words, Function<JmhResult, Optional<String>> value) {
    this.column = column;
    this.words = words;
    this.value = value;
  }

  public String words() {
    return words;
  }

  /** Empty where the row's file does not say. */
  public Optional<String> of(Row row) {
    return row.jmh().flatMap(value);
  }

  /** Whether both rows say, and say different things. */
  public boolean differs(Row one, Row other) {
    return of(one).isPresent() && of(other).isPresent() && !of(one).equals(of(other));
  }

  /** The column that holds this setting in a row that has it; a parameter keeps its own name. */
  public String column(Row row) {
    return row.addedColumn(column);
  }

  /** The names that the settings have, or would have, in this row's identity. */
  public static List<String> columns(Row row) {
    return Arrays.stream(values()).map(setting -> setting.column(row)).toList();
  }

  /** Adds the columns that the rows of one file need. */
  static List<Row> tellApart(List<Row> rows) {
    var batched = new HashSet<String>();
    rows.stream()
        .filter(row -> !BATCH_SIZE.of(row).orElse("1").equals("1"))
        .forEach(row -> batched.add(row.value(Row.BENCHMARK)));
    var told = new ArrayList<>(rows);
    for (Setting setting : values()) {
      Map<Map<String, String>, List<Row>> twins = Groups.by(told, Row::identity);
      told.replaceAll(
          row -> {
            List<Row> same = Objects.requireNonNull(twins.get(row.identity()));
            boolean needed =
                (setting == BATCH_SIZE && batched.contains(row.value(Row.BENCHMARK)))
                    || same.stream().anyMatch(twin -> !setting.of(twin).equals(setting.of(row)));
            return needed ? row.replacing(setting.column(row), setting.shown(row, same)) : row;
          });
    }
    return told;
  }

  /** Of the JVM's options, those that not all twins have, if that is enough. */
  private String shown(Row row, List<Row> twins) {
    if (this == JVM_ARGS && twins.stream().allMatch(twin -> of(twin).isPresent())) {
      var shared = new HashSet<>(options(row));
      twins.forEach(twin -> shared.retainAll(options(twin)));
      Function<Row, String> own =
          twin -> joined(options(twin).stream().filter(each -> !shared.contains(each)).toList());
      if (Groups.by(twins, own).size() == Groups.by(twins, this::of).size()) {
        return own.apply(row);
      }
    }
    return of(row).orElse("");
  }

  private static List<String> options(Row row) {
    return row.jmh().map(result -> result.settings().jvmArgs()).orElse(List.of());
  }

  private static String joined(List<String> options) {
    return options.isEmpty() ? "(none)" : String.join(" ", options);
  }

  private static Optional<String> count(long count) {
    return count > 0 ? Optional.of(Long.toString(count)) : Optional.empty();
  }

  private static Optional<String> text(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
