package io.pagelab.cluster.internal;

import io.pagelab.simulator.spi.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Cuts and orders tasks so that no core is left alone with a long one at the end. */
final class TaskPlan {
  /** Fewer would spend most of a task on reading its trace. */
  private static final int MIN_CELLS = 8;

  private static final int TASKS_PER_SLOT = 2;

  private record Weighed(Task task, double weight) {}

  private TaskPlan() {}

  /**
   * Returns the tasks, the most work first. One that is over half a slot's share of all the work is
   * cut into parts.
   *
   * @param length estimates the requests of a job's trace
   */
  static List<Task> of(List<Task> whole, ToDoubleFunction<Job> length, int slots) {
    double[] lengths = whole.stream().map(Task::part).mapToDouble(length).toArray();
    double total = 0;
    for (int i = 0; i < lengths.length; i++) {
      total += lengths[i] * whole.get(i).cellIndices().size();
    }
    double limit = Math.max(1, total / slots / TASKS_PER_SLOT);
    var tasks = new ArrayList<Weighed>();
    for (int i = 0; i < lengths.length; i++) {
      int cells = whole.get(i).cellIndices().size();
      int wanted = (int) Math.ceil(lengths[i] * cells / limit);
      int parts = Math.max(1, Math.min(cells / MIN_CELLS, wanted));
      for (int first = 0; first < parts; first++) {
        Task part = every(parts, first, whole.get(i));
        tasks.add(new Weighed(part, lengths[i] * part.cellIndices().size()));
      }
    }
    tasks.sort(Comparator.comparingDouble(Weighed::weight).reversed());
    return tasks.stream().map(Weighed::task).toList();
  }

  /** Dealing the cells out in turn gives each part its share of the slow policies. */
  private static Task every(int step, int first, Task task) {
    List<Job.Cell> cells = every(step, first, task.part().cells());
    var offers = new HashMap<>(task.offers());
    offers.keySet().retainAll(Set.copyOf(cells));
    return new Task(
        task.jobIndex(),
        every(step, first, task.cellIndices()),
        task.part().withCells(cells),
        offers);
  }

  private static <T> List<T> every(int step, int first, List<T> all) {
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }
}
