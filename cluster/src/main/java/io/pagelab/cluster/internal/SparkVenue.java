package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.CellLog;
import io.pagelab.bench.spi.Venue;
import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workloads;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.SerializableConfiguration;

/** Runs a sweep as a Spark application, which lasts as long as the sweep does. */
final class SparkVenue implements Venue {
  private static final Pattern COMPRESSED = Pattern.compile("(?i).*\\.(gz|xz|zst|bz2)");
  // Rough figures, which only order the tasks.
  private static final double PLAIN_BYTES_PER_REQUEST = 16;
  private static final double COMPRESSED_BYTES_PER_REQUEST = 4;
  private static final long UNKNOWN_LENGTH = 100_000;

  private final SparkConf conf;
  private final TraceStore store;

  SparkVenue(SparkConf conf, TraceStore store) {
    // A site may have chosen Kryo, which cannot carry records.
    this.conf = conf.clone().set("spark.serializer", JavaSerializer.class.getName());
    this.store = store;
  }

  @Override
  public List<WorkloadRef> traces(String name, Path folder, String format) {
    return store.traces(name, folder, format);
  }

  @Override
  public Optional<String> whyNoJmh() {
    return Optional.of(
        "a cluster runs only hit-ratio and simulate: times taken on shared, unlike machines"
            + " cannot be compared. Run it with benchmarks.jar on one quiet machine");
  }

  @Override
  public List<List<Outcome>> sweep(String experiment, List<Job> jobs, CellLog log) {
    var ledger = new Ledger(jobs, log);
    List<Task> whole = ledger.resume();
    if (!whole.isEmpty()) {
      if (!conf.contains("spark.master")) {
        throw new InputException("no Spark master is set; start this jar with spark-submit");
      }
      try (var spark = new JavaSparkContext(conf.setAppName("pagelab " + experiment))) {
        var work =
            new TaskWork(
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())),
                spark.broadcast(ShippedPlugins.loaded()));
        List<Task> tasks = TaskPlan.of(whole, this::length, slots(spark));
        new Dispatch<>(spark, tasks, work).run(ledger::accept, ledger::giveUp);
      }
    }
    return ledger.outcomes();
  }

  @Override
  public Map<String, String> provenance() {
    return Map.of("spark", org.apache.spark.package$.MODULE$.SPARK_VERSION());
  }

  /** Executors may not have registered yet, so what was asked for counts too. */
  private int slots(JavaSparkContext spark) {
    int instances = conf.getInt("spark.executor.instances", 0);
    int asked =
        Math.max(
            conf.getInt("spark.cores.max", 0), instances * conf.getInt("spark.executor.cores", 1));
    return Math.max(asked, spark.defaultParallelism());
  }

  private double length(Job job) {
    String file = job.workload().file();
    if (file == null) {
      return (double)
          Workloads.generator(job.workload().name()).length(job.seed()).orElse(UNKNOWN_LENGTH);
    }
    boolean compressed = COMPRESSED.matcher(file).matches();
    return store.size(file) / (compressed ? COMPRESSED_BYTES_PER_REQUEST : PLAIN_BYTES_PER_REQUEST);
  }
}
