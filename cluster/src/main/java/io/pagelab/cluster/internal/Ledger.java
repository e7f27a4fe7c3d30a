package io.pagelab.cluster.internal;

import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.sweep.CellJournal;
import io.pagelab.bench.internal.sweep.CellSpec;
import io.pagelab.bench.internal.sweep.JournalEntry;
import io.pagelab.bench.internal.sweep.Outcome;
import io.pagelab.bench.internal.sweep.Score;
import io.pagelab.bench.internal.sweep.TraceJob;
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
 * The driver's record of a sweep: it ends each cell once, and journals it. Only an executor can say
 * whether a journalled cell's requests are unchanged, but for those of this build's generators.
 */
final class Ledger {
  private final List<TraceJob> jobs;
  private final CellJournal journal;
  private final Progress progress;
  private final List<@Nullable Outcome[]> outcomes = new ArrayList<>();
  private final List<@Nullable JournalEntry[]> offers = new ArrayList<>();
  private final Map<String, String> digests = new HashMap<>();
  private final Set<String> changed = new HashSet<>();

  Ledger(List<TraceJob> jobs, CellJournal journal, Progress progress) {
    this.jobs = jobs;
    this.journal = journal;
    this.progress = progress;
    jobs.forEach(job -> offers.add(new JournalEntry[job.cells().size()]));
    jobs.forEach(job -> outcomes.add(new Outcome[job.cells().size()]));
  }

  /** Ends the cells that need no executor, and returns a task for the rest of each job. */
  List<Task> resume() {
    var tasks = new ArrayList<Task>();
    for (int j = 0; j < jobs.size(); j++) {
      TraceJob job = jobs.get(j);
      var indices = new ArrayList<Integer>();
      var journalled = new ArrayList<Task.Condition>();
      for (int c = 0; c < job.cells().size(); c++) {
        JournalEntry entry = journal.offer(job, job.cells().get(c), "");
        offers.get(j)[c] = entry;
        if (entry != null && entry.isOfThisBuild() && job.workload().file() == null) {
          takeFromJournal(j, c, "");
        } else {
          indices.add(c);
          journalled.add(Task.Condition.of(entry));
        }
      }
      if (!indices.isEmpty()) {
        List<CellSpec> cells = indices.stream().map(job.cells()::get).toList();
        tasks.add(new Task(j, indices, job.withCells(cells), journalled));
      }
    }
    return tasks;
  }

  void accept(Task task, Task.Answer answer) {
    String name = task.part().workload().name();
    answer.notes().forEach(progress.onTrace(name, name));
    String file = task.part().workload().file();
    if (file != null && !answer.digest().isEmpty()) {
      if (!digests.computeIfAbsent(file, first -> answer.digest()).equals(answer.digest())) {
        changed.add(file);
      }
    }
    int j = task.jobIndex();
    for (int i = 0; i < task.cellIndices().size(); i++) {
      int c = task.cellIndices().get(i);
      Outcome outcome = answer.outcomes().get(i);
      if (outcome == null) {
        takeFromJournal(j, c, answer.digest());
        continue;
      }
      end(j, c, outcome);
      Score score = outcome.score();
      if (score != null) {
        if (offers.get(j)[c] != null) {
          journal.decline();
        }
        journal.put(jobs.get(j), jobs.get(j).cells().get(c), score, answer.digest());
      } else {
        tell(task.part(), outcome);
      }
      progress.step();
    }
  }

  /** Fails the cells of a task that Spark gave up on. */
  void giveUp(Task task, Throwable cause) {
    String reason = "Spark gave up: " + TraceStore.firstLine(cause);
    progress.failure(task.part().workload().name() + ": " + reason, cause);
    for (int c : task.cellIndices()) {
      end(task.jobIndex(), c, new Outcome(null, reason, false));
      progress.step();
    }
  }

  /** Policies are compared on one trace, so a file that tasks found to differ has no results. */
  List<List<Outcome>> outcomes() {
    var all = new ArrayList<List<Outcome>>();
    for (int j = 0; j < jobs.size(); j++) {
      TraceJob job = jobs.get(j);
      if (changed.contains(job.workload().file())) {
        String reason = "it changed during the sweep, or differs between machines";
        Arrays.fill(outcomes.get(j), new Outcome(null, reason, true));
        tell(job, new Outcome(null, reason, true));
      }
      var ended = new ArrayList<Outcome>();
      for (Outcome outcome : outcomes.get(j)) {
        ended.add(Objects.requireNonNull(outcome, "a cell was never answered"));
      }
      all.add(ended);
    }
    return all;
  }

  private void tell(TraceJob job, Outcome failed) {
    String name = job.workload().name();
    progress.note(
        "pagelab: " + (failed.failure().contains(name) ? "" : name + ": ") + failed.failure());
  }

  private void takeFromJournal(int job, int cell, String digest) {
    JournalEntry entry = Objects.requireNonNull(offers.get(job)[cell]);
    end(job, cell, Outcome.of(entry.score()));
    journal.keep(jobs.get(job), jobs.get(job).cells().get(cell), entry, digest);
  }

  private void end(int job, int cell, Outcome outcome) {
    if (outcomes.get(job)[cell] != null) {
      throw new IllegalStateException("answered twice: " + jobs.get(job).cells().get(cell));
    }
    outcomes.get(job)[cell] = outcome;
  }
}
