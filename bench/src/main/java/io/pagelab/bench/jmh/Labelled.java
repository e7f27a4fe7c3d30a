package io.pagelab.bench.jmh;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The state of a benchmark that experiments can run: its results say which run they are from. */
@State(Scope.Benchmark)
public abstract class Labelled {
  /** The id of the experiment's run; it changes nothing that is measured. */
  @Param("-")
  public String run;

  private String madeFor = "";

  @Setup
  public final void noteTrial(BenchmarkParams trial) {
    madeFor = trial.id();
  }

  /**
   * Without forks, JMH hands the state of a trial that failed to the next one, whose results would
   * then be those of other parameters.
   */
  @TearDown(Level.Iteration)
  public final void requireOwnState(BenchmarkParams trial) {
    if (!madeFor.equals(trial.id())) {
      throw new IllegalStateException("an earlier trial failed in this JVM; run with forks (-f 1)");
    }
  }
}
