package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What does a trace cost before any policy sees it? An operation is the whole trace, on one thread.
 *
 * <pre>java -jar benchmarks.jar TraceBenchmark -p workload=my.trace</pre>
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(3)
public class TraceBenchmark extends Labelled {
  private static final long SEED = 1;

  /** A generator's spec or a trace file. */
  @Param("zipf:pages=1000000:requests=5000000")
  public String workload;

  /** How a trace file is read. */
  @Param("auto")
  public String format;

  private Workload source;

  /** The trace in memory. */
  @State(Scope.Benchmark)
  public static class Numbered {
    private HeldTrace trace;

    @Setup
    public void load(TraceBenchmark benchmark) {
      trace = benchmark.readAndNumber();
    }
  }

  @Setup
  public void find() {
    source = BenchmarkTraces.find(workload, format).resolve(note -> {});
  }

  @Benchmark
  public long read() {
    long requests = 0;
    try (RequestReader reader = source.open(SEED)) {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        requests += batch.size();
      }
    }
    return requests;
  }

  @Benchmark
  public HeldTrace readAndNumber() {
    return HeldTrace.load(source, SEED);
  }

  /** A plain pass over the numbered requests: the limit that no replay can beat. */
  @Benchmark
  public int scan(Numbered numbered) {
    return numbered.trace.scan();
  }
}
