package io.pagelab.bench.internal.run;

import io.pagelab.bench.spi.CellLog;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Sweep;
import io.pagelab.simulator.spi.TraceNames;
import io.pagelab.simulator.spi.WorkloadRef;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs sweeps on so many threads of this JVM. */
public final class ThisMachine implements Venue {
  private final int threads;
  private final PrintWriter err;
  private final Set<String> said = new HashSet<>();

  /** What is passed over in a folder of traces is said to {@code err}, once. */
  public ThisMachine(int threads, PrintWriter err) {
    this.threads = threads;
    this.err = err;
  }

  @Override
  public List<WorkloadRef> traces(String name, Path folder, String format) {
    return TraceNames.find(name, folder, format, this::say);
  }

  private void say(String note) {
    if (said.add(note)) {
      err.println(note);
    }
  }

  @Override
  public List<List<Outcome>> sweep(String experiment, List<Job> jobs, CellLog log) {
    return new Sweep(Plugins.registry(), threads).run(jobs, log);
  }
}
