package io.pagelab.bench.jmh;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Traces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What does it cost to get a request out of a trace file? {@code decode} reads a file that the
 * operating system has cached; {@code copyBytes} only fetches the same file's bytes, and is the
 * limit. Run {@code pagelab TraceReadBenchmark -prof gc}; scores are nanoseconds per request.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(TraceReadBenchmark.REQUESTS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
public class TraceReadBenchmark extends Labelled {
  static final int REQUESTS = 2_000_000;

  @Param({"oracleGeneral", "pagelab", "lirs", "csv"})
  public String format;

  private Path file;
  private Workload trace;

  @Setup
  public void writeTrace() throws IOException {
    file = Files.createTempFile("pagelab", ".trace");
    Workload requests = Workloads.generator("hot-set:pages=1e6:writes=0.3:requests=" + REQUESTS);
    Traces.convert(requests, 1, format, file, note -> {});
    trace = Workloads.file(file, format);
  }

  @TearDown
  public void deleteTrace() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public long decode() {
    var batch = new RequestBatch();
    long sum = 0;
    try (RequestReader reader = trace.open(1)) {
      while (reader.read(batch)) {
        sum += batch.key(batch.size() - 1);
      }
    }
    return sum;
  }

  @Benchmark
  public long copyBytes() throws IOException {
    var buffer = new byte[1 << 16];
    long sum = 0;
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        sum += buffer[count - 1];
      }
    }
    return sum;
  }
}
