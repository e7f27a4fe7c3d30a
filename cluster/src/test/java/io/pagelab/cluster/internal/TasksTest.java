package io.pagelab.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.CellLog;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.WorkloadRef;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Planning, running and recording tasks, without Spark. */
class TasksTest {
  private static Job job(WorkloadRef workload, String policy, int cells) {
    List<Job.Cell> specs =
        IntStream.rangeClosed(1, cells)
            .mapToObj(size -> new Job.Cell(policy, CacheSize.parse("" + size), 1))
            .toList();
    return new Job("r", workload, 1, Counting.ALL, specs);
  }

  private static Job job(String trace, int cells) {
    return job(new WorkloadRef.Trace(trace, "file:/" + trace, "auto"), "lru", cells);
  }

  private static Ledger ledger(Job... jobs) {
    var empty =
        new CellLog() {
          @Override
          public Offer earlierScore(Job job, int cell) {
            return null;
          }

          @Override
          public void onEnd(Job job, int cell, Outcome outcome, Throwable cause, String digest) {}
        };
    return new Ledger(List.of(jobs), empty);
  }

  @Test
  void theLargestStartFirstAndOnlyAGiantIsCut() {
    List<Task> whole = ledger(job("1", 80), job("1000", 80), job("20", 80)).resume();
    List<Task> tasks = TaskPlan.of(whole, job -> Double.parseDouble(job.workload().name()), 2);
    assertThat(tasks).extracting(Task::jobIndex).containsExactly(1, 1, 1, 1, 2, 0);
    assertThat(tasks.subList(0, 4).stream().flatMap(task -> task.cellIndices().stream()))
        .containsExactlyInAnyOrderElementsOf(whole.get(1).cellIndices());
    for (Task task : tasks) {
      assertThat(task.cellIndices().stream().map(whole.get(task.jobIndex()).part().cells()::get))
          .containsExactlyElementsOf(task.part().cells());
    }
  }

  @Test
  void aTraceThatTwoTasksFindToDifferHasNoResults() {
    Ledger ledger = ledger(job("a", 1), job("a", 1), job("b", 1));
    Outcome counted = Outcome.counted(new Score("c", 1, 9, 4, 0, 1L, List.of()));
    for (Task task : ledger.resume()) {
      ledger.accept(task, new Task.Answer("d" + task.jobIndex(), List.of(counted), List.of()));
    }
    assertThat(ledger.outcomes())
        .extracting(outcomes -> outcomes.get(0).failure().contains("changed during the sweep"))
        .containsExactly(true, true, false);
  }

  @Test
  void aCellTooLargeForItsShareGetsTheWholeHeap() {
    Job job = job(new WorkloadRef.Generator("zipf:pages=1000:requests=500000"), "opt", 1);
    List<Outcome> roomy = new SharedHeapSweep(1, 1, 1 << 30).run(job, Map.of());
    assertThat(roomy.get(0).score()).isNotNull();
    assertThat(new SharedHeapSweep(1, 64, 32 << 20).run(job, Map.of())).isEqualTo(roomy);
    assertThat(new SharedHeapSweep(1, 2, 1 << 20).run(job, Map.of()).get(0).failure())
        .contains("--executor-memory");
  }
}
