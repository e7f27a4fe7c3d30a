package io.pagelab.policies.internal.contract;

import io.pagelab.core.SeededRandom;
import io.pagelab.policies.PolicySpec;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a policy through random scenarios, short ones first, and shrinks those that it fails. The
 * same seed gives the same verdict.
 */
public final class ContractChecker {
  /** The processor time that one step may take. */
  public static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int[] LENGTHS = {3, 6, 12, 25, 50, 100, 300, 1500};
  private static final int[] CAPACITIES = {1, 2, 3, 4, 5, 7, 9, 10, 16, 33, 100, 250};
  private static final int HISTORY_CAPACITY = 4;
  private static final int HISTORY_PAGES = 4000;
  private static final int FAILURES_TRIED = 8;
  private static final int POLL_MILLIS = 50;

  /** A blocked call takes no processor time, and so gets this many times the patience by clock. */
  private static final int BLOCKED_FACTOR = 15;

  /**
   * The result of a check.
   *
   * @param failure the shortest that was found, or null if the policy passed
   * @param warning what is legal but probably not meant, or null
   */
  public record Verdict(
      int scenarios, long steps, @Nullable Failure failure, @Nullable String warning) {
    /** Returns whole lines, to follow the policy's name. */
    public String report() {
      if (failure != null) {
        return "FAILED: " + failure.report() + failure.origin();
      }
      String passed = "passed " + scenarios + " sequences, " + steps + " steps in all\n";
      return warning == null ? passed : passed + "  warning: " + warning + "\n";
    }
  }

  private final Trials trials;
  private final long seed;
  private final int rounds;
  private int scenarios;
  private long steps;
  private @Nullable String warning;
  private volatile @Nullable Failure shortest;

  private ContractChecker(PolicySpec spec, long seed, int rounds) {
    this.trials = new Trials(spec);
    this.seed = seed;
    this.rounds = rounds;
  }

  /** Checks a policy; each round is about 45,000 steps. */
  public static Verdict check(PolicySpec spec, long seed, int rounds) {
    return check(spec, seed, rounds, PATIENCE);
  }

  /** A policy that hangs is left behind on a daemon thread, for Java cannot stop one. */
  public static Verdict check(PolicySpec spec, long seed, int rounds, Duration patience) {
    var checker = new ContractChecker(spec, seed, rounds);
    var task = new FutureTask<>(checker::search);
    var worker = new Thread(task, "check " + spec);
    worker.setDaemon(true);
    worker.start();
    try {
      return checker.await(task, worker, patience.toNanos());
    } catch (ExecutionException e) {
      throw new IllegalStateException("the check of " + spec + " broke off: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the check of " + spec + " was interrupted", e);
    } finally {
      task.cancel(true);
    }
  }

  private Verdict await(FutureTask<Verdict> task, Thread worker, long patience)
      throws ExecutionException, InterruptedException {
    long seen = -1;
    long busyAtStep = 0;
    long pollsAtStep = 0;
    for (long polls = 0; ; polls++) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        long busy = processorTime(worker);
        // Polls are counted, not clock time, so that a suspended process is not taken for hung.
        long waited = TimeUnit.MILLISECONDS.toNanos((polls - pollsAtStep) * POLL_MILLIS);
        if (trials.stepsPlayed() != seen) {
          seen = trials.stepsPlayed();
          busyAtStep = busy;
          pollsAtStep = polls;
        } else if (busy - busyAtStep > patience || waited > BLOCKED_FACTOR * patience) {
          offer(trials.hang());
          return verdict();
        }
      }
    }
  }

  @SuppressWarnings("deprecation") // Thread.threadId is newer than Java 17.
  private static long processorTime(Thread thread) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : 0;
  }

  private Verdict search() {
    var seeds = new SeededRandom(seed);
    int failures = 0;
    for (int length : LENGTHS) {
      for (int capacity : CAPACITIES) {
        for (int i = 0; i < 2 * rounds && 2 * capacity < length; i++) {
          long own = 1L + seeds.nextInt(999_999);
          Scenario scenario =
              i % 2 == 0
                  ? Scenarios.simulated(capacity, length, own)
                  : Scenarios.live(capacity, length, own, own % 2 == 0);
          scenarios++;
          steps += length;
          if (shrink(trials.run(scenario)) && ++failures == FAILURES_TRIED) {
            return verdict();
          }
        }
      }
    }
    if (failures == 0) {
      checkHistory();
    }
    return verdict();
  }

  /** A long history may be meant, so it earns a warning and not a failure. */
  private void checkHistory() {
    Scenario scenario = Scenarios.endless(HISTORY_CAPACITY, HISTORY_PAGES);
    scenarios++;
    steps += scenario.steps().size();
    int history = shrink(trials.run(scenario)) ? 0 : trials.historyAfter(scenario);
    if (history > HISTORY_PAGES / 4) {
      warning =
          "it still remembers %s of %s pages that passed through a cache of %s; unless that is meant, call host.forget, or a live cache will run out of memory"
              .formatted(history, HISTORY_PAGES, HISTORY_CAPACITY);
    }
  }

  private boolean shrink(@Nullable Failure failure) {
    if (failure != null) {
      new Shrinker(trials, failure, this::offer).shrink();
    }
    return failure != null;
  }

  private void offer(Failure failure) {
    Failure best = shortest;
    if (best == null || failure.length() <= best.length()) {
      shortest = failure;
    }
  }

  private Verdict verdict() {
    return new Verdict(scenarios, steps, shortest, warning);
  }
}
