package io.pagelab.cluster.internal;

import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.Sweep;
import io.pagelab.simulator.spi.WorkloadRef;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** What an executor does with a task. A file system's failure is thrown, for Spark to try again. */
record TaskWork(Broadcast<SerializableConfiguration> hadoop, Broadcast<ShippedPlugins> plugins)
    implements Function<Task, Task.Answer> {

  @Override
  public Task.Answer call(Task task) throws IOException {
    SparkConf conf = SparkEnv.get().conf();
    Path scratch = scratch();
    plugins.value().install(scratch);
    int cores = conf.getInt("spark.executor.cores", Runtime.getRuntime().availableProcessors());
    int threads = (int) Math.ceil(conf.getDouble("spark.task.cpus", 1));
    var sweep = new SharedHeapSweep(threads, cores, Sweep.usableHeap());
    WorkloadRef workload = task.part().workload();
    String uri = workload.file();
    if (uri == null) {
      return new Task.Answer("", outcomes(task, workload, "", sweep), sweep.notes());
    }
    try (var staged = StagedTrace.copy(uri, hadoop.value().value(), scratch)) {
      String file = staged.file().toString();
      var copy = new WorkloadRef.Trace(workload.name(), file, workload.format());
      List<Outcome> outcomes = outcomes(task, copy, staged.digest(), sweep);
      return new Task.Answer(
          staged.digest(),
          outcomes.stream().map(outcome -> outcome.reworded(file, workload.name())).toList(),
          sweep.notes().stream().map(note -> note.replace(file, workload.name())).toList());
    } catch (InputException e) {
      return new Task.Answer(
          "", Collections.nCopies(task.cellIndices().size(), Outcome.failed(e)), List.of());
    }
  }

  /** The folder that a standalone worker, YARN or Kubernetes gives an executor, and cleans up. */
  private static Path scratch() {
    for (String variable : List.of("SPARK_EXECUTOR_DIRS", "LOCAL_DIRS", "SPARK_LOCAL_DIRS")) {
      String folders = System.getenv(variable);
      if (folders != null && !folders.isBlank()) {
        return Path.of(folders.split("[," + File.pathSeparator + "]", -1)[0]);
      }
    }
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** For this build's scores equal bytes will do; for another release's the trace is decoded. */
  private static List<Outcome> outcomes(
      Task task, WorkloadRef workload, String digest, SharedHeapSweep sweep) {
    var ended = new HashMap<Job.Cell, Outcome>();
    var unchecked = new HashMap<Job.Cell, Score>();
    task.offers()
        .forEach(
            (cell, offer) -> {
              if (!offer.isOfThisBuild()) {
                unchecked.put(cell, offer.score());
              } else if (offer.digest().equals(digest)) {
                ended.put(cell, Outcome.resumed(offer.score()));
              }
            });
    Job part = task.part();
    List<Job.Cell> needed = part.cells().stream().filter(cell -> !ended.containsKey(cell)).toList();
    if (!needed.isEmpty()) {
      var job = new Job(part.run(), workload, part.seed(), part.counting(), needed);
      Iterator<Outcome> swept = sweep.run(job, unchecked).iterator();
      needed.forEach(cell -> ended.put(cell, swept.next()));
    }
    return part.cells().stream().map(ended::get).toList();
  }
}
