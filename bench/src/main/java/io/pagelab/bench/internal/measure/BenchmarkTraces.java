package io.pagelab.bench.internal.measure;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Catalogue;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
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

  private static final Map<Long, SoftReference<HeldTrace>> BY_SEED = new HashMap<>();
  private static String kept = "";

  private BenchmarkTraces() {}

  /** Takes the text for a generator's spec if it starts with one's name, else for a file. */
  public static WorkloadRef find(String workload, String format) {
    if (Catalogue.namesGenerator(workload)) {
      return new WorkloadRef.Generator(workload);
    }
    var trace = WorkloadRef.Trace.of(workload, Path.of(System.getProperty(FOLDER, "")), format);
    boolean looksLikeSpec = workload.matches("[A-Za-z0-9-]+(:[^=]+=.*)?");
    return looksLikeSpec && !Files.exists(Path.of(trace.file()))
        ? new WorkloadRef.Generator(workload)
        : trace;
  }

  public static synchronized HeldTrace load(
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
    HeldTrace.requireFit(policy, workload);
    long key = workload.isSeeded() ? seed : 0;
    SoftReference<HeldTrace> known = BY_SEED.get(key);
    HeldTrace trace = known == null ? null : known.get();
    if (trace == null) {
      trace = HeldTrace.load(workload, seed);
      BY_SEED.put(key, new SoftReference<>(trace));
    }
    return trace;
  }

  public static synchronized void forget() {
    BY_SEED.clear();
  }
}
