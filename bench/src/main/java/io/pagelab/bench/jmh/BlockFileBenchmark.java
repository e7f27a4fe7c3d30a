package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.threados.BlockPattern;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.storage.BlockCache;
import io.pagelab.storage.CacheStats;
import io.pagelab.storage.FileDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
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
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;

/**
 * What does a block cache save over a real file? The test of {@link ThreadOsBenchmark}, with one
 * phase timed at a time, on a new file for each seed. Its blocks have 4,096 bytes, which direct I/O
 * needs on most file systems.
 *
 * <p>The score is the time of one operation; as in the ThreadOS reports, no sync is timed. The
 * counter {@code got_direct_io} is 1 in an iteration whose file really had direct I/O.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(BlockPattern.OPERATIONS)
@Warmup(iterations = 20)
@Measurement(iterations = 10)
@Fork(1)
public class BlockFileBenchmark extends BlockCacheState {
  private static final int BLOCK_SIZE = 4096;

  /** {@code buffered}, or {@code direct} where the file system allows it. */
  @Param("direct")
  public String io;

  /** Where the file is made; {@code -} for Java's temporary folder. */
  @Param("-")
  public String folder;

  private Path file;
  private FileDevice device;
  private BlockPattern pattern;
  private BlockCache blocks;
  private CacheStats before;

  /** The counts of the timed phase. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    public long device_transfers;
    public long got_direct_io;
  }

  @Setup(Level.Iteration)
  public void startCold(BenchmarkParams benchmark, IterationParams iteration) throws IOException {
    long seed = nextSeed(iteration);
    FileDevice.Io wanted =
        switch (io) {
          case "direct" -> FileDevice.Io.DIRECT;
          case "buffered" -> FileDevice.Io.BUFFERED;
          default -> throw Suggestions.unknown("io", io, List.of("direct", "buffered"));
        };
    pattern = new BlockPattern(workload, seed, BLOCK_SIZE);
    Path parent = Path.of(folder.equals("-") ? System.getProperty("java.io.tmpdir") : folder);
    Path own = Files.createTempDirectory(parent, "pagelab-blocks");
    file = own.resolve("store");
    own.toFile().deleteOnExit();
    file.toFile().deleteOnExit();
    device = FileDevice.create(file, BLOCK_SIZE, BlockPattern.BLOCKS, wanted);
    blocks = cacheOver(device, seed);
    if (benchmark.getBenchmark().endsWith(".reads")) {
      pattern.write(blocks);
    }
    before = blocks.stats();
  }

  @TearDown(Level.Iteration)
  public void removeFile() throws IOException {
    blocks.close();
    Files.delete(file);
    Files.delete(file.getParent());
  }

  @Benchmark
  public void writes(Counters counters) throws IOException {
    pattern.write(blocks);
    count(counters);
  }

  @Benchmark
  public void reads(Counters counters) throws IOException {
    pattern.read(blocks);
    count(counters);
  }

  private void count(Counters counters) {
    counters.device_transfers = transfers(blocks.stats()) - transfers(before);
    counters.got_direct_io = device.io() == FileDevice.Io.DIRECT ? 1 : 0;
  }

  private static long transfers(CacheStats stats) {
    return stats.deviceReads() + stats.deviceWrites();
  }
}
