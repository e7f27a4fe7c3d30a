package io.pagelab.analysis.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the lines of JMH's text or CSV table, a metric each, into results. */
final class TableRows {
  private record Key(String benchmark, String mode, long threads, Map<String, String> params) {}

  private static final class Entry {
    final Key key;
    final Map<String, JmhMetric> secondary = new LinkedHashMap<>();
    @Nullable JmhMetric primary;

    Entry(Key key) {
      this.key = key;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Key, Entry> latest = new HashMap<>();

  /** A name with a colon is that of a secondary metric. Lines may have been sorted. */
  void add(
      String position,
      String name,
      String mode,
      long threads,
      Map<String, String> params,
      JmhMetric metric) {
    String[] parts = name.split(":", 2);
    boolean primary = parts.length == 1;
    var key = new Key(parts[0], mode, threads, params);
    Entry entry = latest.get(key);
    if (entry == null
        || (primary ? entry.primary != null : entry.secondary.containsKey(parts[1]))) {
      entry = new Entry(key);
      entries.add(entry);
      latest.put(key, entry);
    }
    if (primary) {
      JmhUnits.requireFit(position, name, mode, metric.unit());
      entry.primary = metric;
    } else {
      entry.secondary.put(parts[1], metric);
    }
  }

  List<JmhResult> results(List<String> warnings) {
    var results = new ArrayList<JmhResult>();
    for (Entry entry : entries) {
      Key key = entry.key;
      if (entry.primary == null) {
        warnings.add(key.benchmark + " has only secondary metrics, and is left out");
      } else {
        results.add(
            new JmhResult(
                key.benchmark,
                key.mode,
                key.threads,
                JmhResult.UNKNOWN_FORKS,
                JmhSettings.UNKNOWN,
                key.params,
                null,
                Map.of(),
                entry.primary.withPercentiles(percentiles(entry)),
                entry.secondary));
      }
    }
    return results;
  }

  /** In sample mode a table has them as secondary metrics: p0.99, or METHOD, a dot and p0.99. */
  private static Map<Double, Double> percentiles(Entry entry) {
    String method = entry.key.benchmark.substring(entry.key.benchmark.lastIndexOf('.') + 1);
    var percentiles = new TreeMap<Double, Double>();
    entry.secondary.forEach(
        (label, metric) -> {
          String name = label.startsWith(method) ? label.substring(method.length()) : label;
          if (name.matches("\\W{0,3}p[01]\\.\\d{2,6}")) {
            percentiles.put(
                Double.valueOf(name.substring(name.indexOf('p') + 1) + "e2"), metric.score());
          }
        });
    return percentiles;
  }
}
