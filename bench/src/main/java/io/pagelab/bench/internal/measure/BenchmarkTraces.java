package io.pagelab.bench.internal.measure;

import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.internal.replay.Needs;
import io.pagelab.bench.internal.sweep.WorkloadRef;
import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.internal.dense.Trace;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The traces behind a benchmark's {@code workload} parameter. Those of the latest workload are kept
 * while there is room, since unforked cells ask for the same ones in turn.
 */
public final class BenchmarkTraces {
  /** The system property with the folder from which relative trace names start. */
  public static final String FOLDER = "pagelab.trace.folder";

  private static final Map<Long, SoftReference<DenseReplay>> BY_SEED = new HashMap<>();
  private static String kept = "";

  private BenchmarkTraces() {}

  /** Takes the text for a generator's spec if it starts with one's name, else for a file. */
  public static WorkloadRef find(String workload, String format) {
    if (WorkloadRef.namesGenerator(workload)) {
      return WorkloadRef.generator(workload);
    }
    WorkloadRef trace =
        WorkloadRef.trace(workload, Path.of(System.getProperty(FOLDER, "")), format);
    boolean looksLikeSpec = workload.matches("[A-Za-z0-9-]+(:[^=]+=.*)?");
    return looksLikeSpec && !trace.exists() ? WorkloadRef.generator(workload) : trace;
  }

  public static synchronized DenseReplay load(
      String name, String format, long seed, PolicySpec policy) {
    WorkloadRef ref = find(name, format);
    if (!ref.toString().equals(kept)) {
      forget();
      kept = ref.toString();
    }
    Workload workload = ref.resolve(note -> {});
    if (!workload.isRepeatable()) {
      throw new InputException("JMH cannot read " + name + " more than once; save it to a file");
    }
    Needs.check(policy, workload);
    long key = workload.isSeeded() ? seed : 0;
    SoftReference<DenseReplay> known = BY_SEED.get(key);
    DenseReplay replay = known == null ? null : known.get();
    if (replay == null) {
      replay = new DenseReplay(Trace.load(workload, seed));
      BY_SEED.put(key, new SoftReference<>(replay));
    }
    return replay;
  }

  public static synchronized void forget() {
    BY_SEED.clear();
  }
}
