package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.Sweep;
import io.pagelab.simulator.spi.SweepListener;
import io.pagelab.workloads.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The local engine in a heap that other tasks use too. A task plans with its cores' share of it;
 * cells for which that is too little run again with all of it, while the other tasks wait.
 */
final class SharedHeapSweep {
  private static final ReadWriteLock HEAP = new ReentrantReadWriteLock(true);

  private final int threads;
  private final long share;
  private final long whole;
  private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

  SharedHeapSweep(int threads, int executorCores, long whole) {
    this.threads = Math.max(1, threads);
    this.share = whole / Math.max(1, executorCores / this.threads);
    this.whole = whole;
  }

  /** Runs a job; an earlier score is taken if the requests are still the same. */
  List<Outcome> run(Job job, Map<Job.Cell, Score> earlier) {
    var outcomes = new ArrayList<>(run(job, earlier, share, HEAP.readLock()));
    List<Integer> starved =
        IntStream.range(0, outcomes.size())
            .filter(i -> outcomes.get(i).kind() == Outcome.Kind.HEAP_TOO_SMALL)
            .boxed()
            .toList();
    if (!starved.isEmpty() && share < whole) {
      Job again = job.withCells(starved.stream().map(job.cells()::get).toList());
      List<Outcome> alone = run(again, Map.of(), whole, HEAP.writeLock());
      for (int i = 0; i < starved.size(); i++) {
        outcomes.set(starved.get(i), alone.get(i));
      }
    }
    outcomes.replaceAll(
        outcome ->
            outcome.reworded(Sweep.HEAP_ADVICE, "give executors more with --executor-memory"));
    return outcomes;
  }

  /** What the user should know of the trace. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private List<Outcome> run(Job job, Map<Job.Cell, Score> earlier, long bytes, Lock lock) {
    var listener =
        new SweepListener() {
          @Override
          public @Nullable Score earlierScore(Job asked, int cell, Workload workload) {
            return earlier.get(asked.cells().get(cell));
          }

          @Override
          public void onNote(Job told, String note) {
            notes.add(note);
          }
        };
    lock.lock();
    try {
      return new Sweep(Plugins.registry(), threads, bytes).run(List.of(job), listener).get(0);
    } finally {
      lock.unlock();
    }
  }
}
