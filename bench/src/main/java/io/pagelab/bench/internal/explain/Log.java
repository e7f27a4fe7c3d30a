package io.pagelab.bench.internal.explain;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a cache held after each of some requests. Pages are numbers here; {@code labels} gives the
 * text that people know them by.
 *
 * @param title the policy, size and requests
 * @param grownTo the most pages held up to the last row if that is above the size, or else 0
 * @param failure why the log ends early, if the policy failed
 */
record Log(
    String title,
    List<Row> rows,
    IntFunction<String> labels,
    int grownTo,
    @Nullable IllegalStateException failure) {

  /** A page in a queue, with the policy's note on it or "". */
  record Entry(int page, String note) {}

  /**
   * One request, counted from 1, and the state that it left.
   *
   * @param queues by name, each with its next page to leave first
   * @param values the policy's variables by name
   */
  record Row(
      long request,
      int page,
      boolean write,
      boolean hit,
      List<Integer> victims,
      long writeBacks,
      Map<String, List<Entry>> queues,
      Map<String, Double> values) {

    List<Entry> queue(String name) {
      return queues.getOrDefault(name, List.of());
    }

    Stream<Integer> pages() {
      Stream<Integer> queued = queues.values().stream().flatMap(List::stream).map(Entry::page);
      return Stream.concat(Stream.concat(Stream.of(page), victims.stream()), queued);
    }

    int entries() {
      return queues.values().stream().mapToInt(List::size).sum();
    }
  }

  /** Whether any row has the page of this label. */
  boolean shows(String label) {
    return rows.stream().flatMap(Row::pages).map(this::label).anyMatch(label::equals);
  }

  /** The queues of all rows, since a policy may make and drop queues as it goes. */
  List<String> queueNames() {
    return rows.stream().flatMap(row -> row.queues().keySet().stream()).distinct().toList();
  }

  List<String> valueNames() {
    return rows.stream().flatMap(row -> row.values().keySet().stream()).distinct().toList();
  }

  boolean hasWrites() {
    return rows.stream().anyMatch(row -> row.write() || row.writeBacks() > 0);
  }

  String label(int page) {
    return labels.apply(page);
  }

  /** Such as "6 requests: 1 hit, 5 misses". */
  String summary() {
    long hits = rows.stream().filter(Row::hit).count();
    long writeBacks = rows.stream().mapToLong(Row::writeBacks).sum();
    return count(rows.size(), "request", "s")
        + ": "
        + count(hits, "hit", "s")
        + ", "
        + count(rows.size() - hits, "miss", "es")
        + (hasWrites() ? ", " + count(writeBacks, "write-back", "s") : "")
        + (grownTo > 0 ? "; the cache has held " + grownTo + " pages, more than its size" : "");
  }

  private static String count(long count, String noun, String plural) {
    return count + " " + noun + (count == 1 ? "" : plural);
  }
}
