package io.pagelab.bench.internal.explain;

import com.samskivert.mustache.Mustache;
import io.pagelab.bench.internal.explain.Log.Entry;
import io.pagelab.bench.internal.explain.Log.Row;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Bundled;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A log as one self-contained HTML page, on which a page can be followed through the queues. */
final class LogPage {
  /** A browser takes many seconds to lay out more. */
  private static final int MAX_ENTRIES = 300_000;

  private final Log log;
  private final List<String> queueNames;
  private final List<String> valueNames;
  private int widest = 2;

  private LogPage(Log log) {
    this.log = log;
    this.queueNames = log.queueNames();
    this.valueNames = log.valueNames();
  }

  /** {@code followed} is the label of the page that is selected at first. */
  static String html(Log log, @Nullable String followed) {
    long entries = 0;
    for (int row = 0; row < log.rows().size(); row++) {
      entries += log.rows().get(row).entries();
      if (entries > MAX_ENTRIES) {
        throw new InputException(
            "an HTML log holds at most "
                + MAX_ENTRIES
                + " entries; take a smaller --size, a --limit of at most "
                + row
                + ", or --output csv without --out");
      }
    }
    return new LogPage(log).render(followed == null ? "" : followed);
  }

  private String render(String followed) {
    List<Map<String, Object>> rows = log.rows().stream().map(this::row).toList();
    Map<String, Object> model =
        Map.of(
            "title", log.title(),
            "summary", log.summary(),
            "failure", log.failure() == null ? "" : String.valueOf(log.failure().getMessage()),
            "followed", followed,
            "width", widest,
            "queueNames", queueNames,
            "valueNames", valueNames,
            "rows", rows,
            "script", Bundled.text(LogPage.class, "log.js"));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(Bundled.text(LogPage.class, "log.html"))
        .execute(model);
  }

  private Map<String, Object> row(Row row) {
    return Map.of(
        "request", row.request(),
        "page", log.label(row.page()),
        "write", row.write(),
        "result", row.hit() ? "hit" : "miss",
        "victims", row.victims().stream().map(log::label).toList(),
        "written", row.writeBacks() > 0,
        "queues", queueNames.stream().map(name -> Map.of("entries", entries(row, name))).toList(),
        "values",
            valueNames.stream().map(name -> LogTable.rounded(row.values().get(name))).toList());
  }

  private List<Map<String, String>> entries(Row row, String queue) {
    return row.queue(queue).stream().map(this::entry).toList();
  }

  private Map<String, String> entry(Entry entry) {
    String label = log.label(entry.page());
    // Every page gets one width, so that one moving through a queue draws a straight line.
    widest = Math.max(widest, Math.max(label.length(), entry.note().length() * 3 / 4 + 1));
    return Map.of("label", label, "note", entry.note());
  }
}
