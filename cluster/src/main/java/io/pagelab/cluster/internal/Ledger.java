package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.CellLog;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The driver's record of a sweep: it ends each cell once, and logs it. Only an executor can say
 * whether a journalled cell's requests are unchanged, but for those of this build's generators.
 */
final class Ledger {
  private final List<Job> jobs;
  private final CellLog log;
  private final List<@Nullable Outcome[]> outcomes = new ArrayList<>();
  private final Map<String, String> digests = new HashMap<>();
  private final Set<String> changed = new HashSet<>();

  Ledger(List<Job> jobs, CellLog log) {
    this.jobs = jobs;
    this.log = log;
    jobs.forEach(job -> outcomes.add(new Outcome[job.cells().size()]));
  }

  /** Ends the cells that need no executor, and returns a task for the rest of each job. */
  List<Task> resume() {
    var tasks = new ArrayList<Task>();
    for (int j = 0; j < jobs.size(); j++) {
      Job job = jobs.get(j);
      var indices = new ArrayList<Integer>();
      var offers = new HashMap<Job.Cell, CellLog.Offer>();
      for (int c = 0; c < job.cells().size(); c++) {
        CellLog.Offer offer = log.earlierScore(job, c);
        if (offer != null && offer.isOfThisBuild() && job.workload().file() == null) {
          end(j, c, Outcome.resumed(offer.score()), null, "");
          continue;
        }
        indices.add(c);
        if (offer != null) {
          offers.put(job.cells().get(c), offer);
        }
      }
      if (!indices.isEmpty()) {
        List<Job.Cell> cells = indices.stream().map(job.cells()::get).toList();
        tasks.add(new Task(j, indices, job.withCells(cells), offers));
      }
    }
    return tasks;
  }

  void accept(Task task, Task.Answer answer) {
    answer.notes().forEach(note -> log.onNote(task.part(), note));
    String file = task.part().workload().file();
    if (file != null && !answer.digest().isEmpty()) {
      if (!digests.computeIfAbsent(file, first -> answer.digest()).equals(answer.digest())) {
        changed.add(file);
      }
    }
    for (int i = 0; i < task.cellIndices().size(); i++) {
      int c = task.cellIndices().get(i);
      end(task.jobIndex(), c, answer.outcomes().get(i), null, answer.digest());
    }
  }

  /** Fails the cells of a task that Spark gave up on. */
  void giveUp(Task task, Throwable cause) {
    String reason = "Spark gave up: " + TraceStore.firstLine(cause);
    for (int c : task.cellIndices()) {
      end(task.jobIndex(), c, Outcome.failed(Outcome.Kind.FAILED, reason), cause, "");
    }
  }

  /** Policies are compared on one trace, so a file that tasks found to differ has no results. */
  List<List<Outcome>> outcomes() {
    var all = new ArrayList<List<Outcome>>();
    for (int j = 0; j < jobs.size(); j++) {
      Job job = jobs.get(j);
      if (changed.contains(job.workload().file())) {
        String reason = "it changed during the sweep, or differs between machines";
        Outcome failed = Outcome.failed(Outcome.Kind.BAD_INPUT, reason);
        Arrays.fill(outcomes.get(j), failed);
        log.onNote(job, "pagelab: " + failed.failureOn(job.workload()));
      }
      var ended = new ArrayList<Outcome>();
      for (Outcome outcome : outcomes.get(j)) {
        ended.add(Objects.requireNonNull(outcome, "a cell was never answered"));
      }
      all.add(ended);
    }
    return all;
  }

  private void end(int job, int cell, Outcome outcome, @Nullable Throwable cause, String digest) {
    if (outcomes.get(job)[cell] != null) {
      throw new IllegalStateException("answered twice: " + jobs.get(job).cells().get(cell));
    }
    outcomes.get(job)[cell] = outcome;
    log.onEnd(jobs.get(job), cell, outcome, cause, digest);
  }
}
