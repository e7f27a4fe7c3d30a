package io.pagelab.analysis.internal.results;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what JMH writes under {@code -rf csv} and {@code scsv}, also after a spreadsheet. */
final class JmhCsv {
  private static final List<String> REQUIRED =
      List.of("benchmark", "mode", "threads", "samples", "score", "unit");
  private static final String PARAM = "param:";
  private static final String ERROR = "error";

  /** JMH writes six decimals. */
  private static final double ROUNDING = 0.5e-6;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?|NaN|-?Infinity");
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** As a spreadsheet may save a number; with a fraction there is no doubt which mark is which. */
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([.,'\\h])\\d{3}(?:\\1\\d{3}){0,9}(?!\\1)[.,]\\d+");

  private final TableRows rows = new TableRows();
  private List<String> names = List.of();
  private boolean decimalComma;
  private String position = "";

  private JmhCsv() {}

  static boolean isHeader(List<String> fields) {
    return fields.stream().map(JmhCsv::columnName).toList().containsAll(REQUIRED);
  }

  /** Early versions say "Mean" for "Score". */
  private static String columnName(String typed) {
    String name = typed.replace("\"", "").replace("\ufeff", "").strip();
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith(PARAM)) {
      return PARAM + name.substring(PARAM.length()).strip();
    }
    return lower.matches("(score|mean).error.*") ? ERROR : lower.equals("mean") ? "score" : lower;
  }

  static List<JmhResult> read(Path file, Reader text, CsvTable table, List<String> warnings)
      throws IOException {
    var csv = new JmhCsv();
    table.read(file, text, csv::add);
    warnings.add("JMH's CSV does not give the forks, the batch size or the JVM and its options");
    return csv.rows.results(warnings);
  }

  /** Files that were joined have several headers. */
  private void add(String where, List<String> fields) {
    position = where;
    if (isHeader(fields)) {
      names = fields.stream().map(JmhCsv::columnName).toList();
      decimalComma = fields.stream().anyMatch(field -> field.contains("99,9"));
      var seen = new HashSet<String>();
      for (String name : names) {
        if (!name.isEmpty() && !seen.add(name)) {
          throw new InputException(position + "two columns are named '" + name + "'");
        }
      }
    } else {
      addResult(byName(fields));
    }
  }

  private Map<String, String> byName(List<String> written) {
    var fields = new ArrayList<>(written);
    while (fields.size() > names.size() && fields.get(fields.size() - 1).isBlank()) {
      fields.remove(fields.size() - 1);
    }
    if (fields.size() > names.size()
        || names.subList(fields.size(), names.size()).stream().anyMatch(name -> !name.isEmpty())) {
      throw new InputException(
          position + written.size() + " fields, where the header has " + names.size());
    }
    var byName = new LinkedHashMap<String, String>();
    for (int i = 0; i < fields.size(); i++) {
      if (!fields.get(i).isEmpty()) {
        byName.put(names.get(i), fields.get(i));
      }
    }
    return byName;
  }

  private void addResult(Map<String, String> fields) {
    var params = new TreeMap<String, String>();
    fields.forEach(
        (name, value) -> {
          if (name.startsWith(PARAM)) {
            params.put(name.substring(PARAM.length()), value);
          }
        });
    String name = text(fields, "benchmark");
    var metric =
        new JmhMetric(
            number(fields, "score"),
            fields.containsKey(ERROR) ? number(fields, ERROR) : Double.NaN,
            count(fields, "samples"),
            ROUNDING,
            name.contains(":") ? fields.getOrDefault("unit", "").strip() : text(fields, "unit"),
            Map.of(),
            List.of());
    long threads = Math.max(1, count(fields, "threads"));
    rows.add(
        position, name, text(fields, "mode").toLowerCase(Locale.ROOT), threads, params, metric);
  }

  private String text(Map<String, String> fields, String column) {
    String text = fields.getOrDefault(column, "").replace('\u00a0', ' ').strip();
    if (text.isEmpty()) {
      throw new InputException(position + "'" + column + "' is missing");
    }
    return text;
  }

  private double number(Map<String, String> fields, String column) {
    String text = text(fields, column);
    Matcher grouped = GROUPED.matcher(text);
    String plain = Printed.plain(grouped.matches() ? text.replace(grouped.group(1), "") : text);
    // JMH never groups digits, but a spreadsheet may: 1,242 is then a thousand times 1.242.
    boolean otherMark = text.contains(decimalComma ? "." : ",");
    if (!NUMBER.matcher(plain).matches() || (otherMark && MAYBE_GROUPED.matcher(text).matches())) {
      throw expected("a number with no thousands separator", column, text);
    }
    return Double.parseDouble(plain);
  }

  private long count(Map<String, String> fields, String column) {
    String text = text(fields, column);
    double value = number(fields, column);
    if (MAYBE_GROUPED.matcher(text).matches() || !(value >= 0 && value % 1 == 0)) {
      throw expected("a whole number with no thousands separator", column, text);
    }
    return (long) value;
  }

  private InputException expected(String kind, String column, String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return new InputException(
        position + "expected " + kind + " for '" + column + "', found '" + shown + "'");
  }
}
