package io.pagelab.bench.internal.run;

import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.workloads.spi.FileWorkload;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What readers said of a run's traces, kept for its results. */
final class TraceNotes {
  private final Map<String, Set<String>> notes = new TreeMap<>();

  /** Keeps a note, which no longer starts with its file's name. */
  synchronized void add(String trace, String note) {
    boolean warning = note.startsWith(FileWorkload.WARNING);
    notes
        .computeIfAbsent(
            (warning ? SimulationResults.TRACE_WARNING : "trace ") + trace,
            key -> new LinkedHashSet<>())
        .add(warning ? note.substring(FileWorkload.WARNING.length()) : note);
  }

  /** As entries of a result's provenance. */
  synchronized Map<String, String> provenance() {
    var entries = new LinkedHashMap<String, String>();
    notes.forEach((key, lines) -> entries.put(key, String.join(" | ", lines)));
    return entries;
  }
}
