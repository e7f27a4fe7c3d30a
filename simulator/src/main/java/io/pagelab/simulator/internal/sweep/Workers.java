package io.pagelab.simulator.internal.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Threads over a stack of tasks that may push more. A trace's cells go on top, so a thread starts
 * another trace only when no cell is waiting, and no more traces than threads are ever in memory. A
 * work-stealing pool gives no such bound.
 */
public final class Workers {
  private final int threads;
  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
  private int running;
  private @Nullable Throwable failure;

  public Workers(int threads) {
    this.threads = threads;
  }

  /** Puts tasks ahead of all that wait, keeping their order. */
  public synchronized void push(List<Runnable> tasks) {
    for (int i = tasks.size() - 1; i >= 0; i--) {
      waiting.push(tasks.get(i));
    }
    notifyAll();
  }

  /** Runs all tasks. The first that throws stops those that wait, and its exception is rethrown. */
  public void finish() {
    var helpers = new ArrayList<Thread>();
    for (int i = 1; i < threads; i++) {
      var helper = new Thread(this::work, "pagelab-sweep-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      interrupted(e);
    }
    rethrow();
  }

  private void work() {
    while (runNext()) {
      ended();
    }
  }

  // A method of its own, so that no variable keeps the task, and its trace, while the thread waits.
  private boolean runNext() {
    Runnable task = next();
    if (task == null) {
      return false;
    }
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      // Another thread may have taken the memory; the task's cells stay open.
      if (threads == 1 || !(e instanceof OutOfMemoryError)) {
        stop(e);
      }
    }
    return true;
  }

  private synchronized @Nullable Runnable next() {
    try {
      while (failure == null && waiting.isEmpty() && running > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      interrupted(e);
    }
    if (failure != null || waiting.isEmpty()) {
      return null;
    }
    running++;
    return waiting.pop();
  }

  private synchronized void ended() {
    running--;
    notifyAll();
  }

  private void interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    stop(new IllegalStateException("the sweep was interrupted", cause));
  }

  private synchronized void stop(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
