package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.internal.sweep.JobRun;
import io.pagelab.simulator.internal.sweep.Memory;
import io.pagelab.simulator.internal.sweep.Room;
import io.pagelab.simulator.internal.sweep.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Runs jobs on all threads, within the heap. Traces that fit a share of it run side by side; the
 * others then run one at a time, with all of it. A cell that ran out of memory all the same, beside
 * a greedy plug-in or decompressor, is left open too, and fails only if it does so on one thread.
 *
 * @param heapBytes the memory that it may plan with
 */
public record Sweep(PolicyRegistry policies, int threads, long heapBytes) {
  /** How each message about too little memory ends. */
  public static final String HEAP_ADVICE = Memory.ADVICE;

  public static final int MAX_THREADS = 4096;

  public Sweep {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  public Sweep(PolicyRegistry policies, int threads) {
    this(policies, threads, usableHeap());
  }

  public static long usableHeap() {
    return Memory.budget();
  }

  /** Returns the outcomes of each job's cells. A cell's failure is an outcome, not an exception. */
  public List<List<Outcome>> run(List<Job> jobs, SweepListener listener) {
    var parsed = new ConcurrentHashMap<String, PolicySpec>();
    Function<String, PolicySpec> specs = text -> parsed.computeIfAbsent(text, policies::parse);
    var runs = new ArrayList<JobRun>();
    for (Job job : jobs) {
      runs.add(new JobRun(job, specs, listener));
    }
    if (runs.size() > 1 && threads > 1) {
      runTogether(runs, threads);
    }
    var outcomes = new ArrayList<List<Outcome>>();
    for (JobRun run : runs) {
      if (!run.hasEnded() && threads > 1) {
        runTogether(List.of(run), threads);
      }
      if (!run.hasEnded()) {
        runTogether(List.of(run), 1);
      }
      outcomes.add(run.outcomes());
    }
    return outcomes;
  }

  private void runTogether(List<JobRun> runs, int threadsNow) {
    var workers = new Workers(threadsNow);
    var room = new Room(heapBytes, threadsNow, runs.size());
    var starts = new ArrayList<Runnable>();
    for (JobRun run : runs) {
      starts.add(() -> run.start(room, workers));
    }
    workers.push(starts);
    workers.finish();
  }
}
