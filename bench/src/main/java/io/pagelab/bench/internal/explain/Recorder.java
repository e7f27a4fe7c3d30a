package io.pagelab.bench.internal.explain;

import io.pagelab.bench.internal.explain.Log.Entry;
import io.pagelab.bench.internal.explain.Log.Row;
import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.StateView;
import io.pagelab.simulator.spi.Replay;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.workloads.spi.Requests;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the simulator's own cache one request at a time, and notes what each leaves behind. */
final class Recorder {
  /** The most pages shown, summed over the rows; each row counts for some more. */
  private static final int MAX_ENTRIES = 5_000_000;

  private static final int ENTRIES_PER_ROW = 20;

  private final Script script;
  private final PolicySpec policy;
  private final Replay replay;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> residents = new ArrayList<>();
  private long entries;

  Recorder(Script script, PolicySpec policy, int capacity, long seed) {
    this.script = script;
    this.policy = policy;
    this.replay = Watchdog.make(policy, () -> script.trace().replay(policy, capacity, seed));
  }

  /** Replays from the first request, and logs those from {@code first} to {@code last}. */
  Log record(String title, long first, long last) {
    try {
      return Watchdog.watch(policy, replay::position, () -> play(first, last).log(title, null));
    } catch (IllegalStateException e) {
      return log(title, e);
    }
  }

  private Recorder play(long first, long last) {
    replay.advance(first - 1);
    IntStream.range(0, script.trace().pages()).filter(replay::isResident).forEach(residents::add);
    for (long number = first; number <= Math.min(last, script.trace().length()); number++) {
      step();
    }
    return this;
  }

  private synchronized Log log(String title, @Nullable IllegalStateException failure) {
    int grownTo = (int) replay.score().grownTo();
    return new Log(title, List.copyOf(rows), script.labels(), grownTo, failure);
  }

  private void step() {
    Score before = replay.score();
    replay.advance(1);
    Score after = replay.score();
    int page = Requests.page(replay.latestRequest());
    boolean hit = after.hits() > before.hits();
    List<Integer> victims = residents.stream().filter(each -> !replay.isResident(each)).toList();
    residents.removeAll(victims);
    if (!hit) {
      residents.add(page);
    }
    var state = new Snapshot();
    replay.describe(state);
    if (state.queues.isEmpty()) {
      state.queue("Resident");
      residents.forEach(each -> state.page(each, ""));
    }
    add(
        new Row(
            after.requests(),
            page,
            Requests.isWrite(replay.latestRequest()),
            hit,
            victims,
            after.writeBacks() - before.writeBacks(),
            state.queues,
            state.values));
  }

  private synchronized void add(Row row) {
    entries += ENTRIES_PER_ROW + row.entries();
    if (entries > MAX_ENTRIES) {
      throw new InputException(
          "the log would hold more than "
              + MAX_ENTRIES
              + " entries; take a smaller --size, or a --limit of at most "
              + rows.size());
    }
    rows.add(row);
  }

  private final class Snapshot implements StateView {
    final Map<String, List<Entry>> queues = new LinkedHashMap<>();
    final Map<String, Double> values = new LinkedHashMap<>();
    private @Nullable List<Entry> current;

    @Override
    public void queue(String name) {
      String unique = name;
      for (int copy = 2; queues.containsKey(unique); copy++) {
        unique = name + " " + copy;
      }
      current = new ArrayList<>();
      queues.put(unique, current);
    }

    @Override
    public void page(int page, String note) {
      if (current == null || page < 0 || page >= script.trace().pages()) {
        throw new IllegalArgumentException("describe must start a queue, then show known pages");
      }
      current.add(new Entry(page, note.intern()));
    }

    @Override
    public void value(String name, double value) {
      values.put(name, value);
    }
  }
}
