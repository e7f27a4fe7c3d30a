package io.pagelab.bench.jmh;

import io.pagelab.bench.internal.derby.Clients;
import io.pagelab.bench.internal.derby.Contender;
import io.pagelab.bench.internal.derby.LiveDatabase;
import io.pagelab.bench.internal.derby.PageCounts;
import io.pagelab.bench.internal.derby.TestTable;
import io.pagelab.bench.internal.derby.WarmUp;
import io.pagelab.core.InputException;
import io.pagelab.workloads.spi.Queries;
import java.sql.SQLException;
import java.util.LongSummaryStatistics;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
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
 * How does a page cache do under the thesis's clients, inside a live Derby?
 *
 * <pre>
 * java -jar benchmarks.jar DerbyQueries -p engine=10.1 -p policy=derby-10.1,lru,2q -p size=80,160
 * </pre>
 *
 * <p>An iteration is one seed: the database boots, its cache is emptied, and each client of the
 * {@code queries} workload runs its list on a thread and a connection of its own. The score is the
 * time until the last has finished. The counts depend on how the threads are scheduled, so they
 * need an idle machine as a timing does, and they differ between engines under one policy. JMH
 * prints their sums over the iterations.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 5)
@Fork(1)
@State(Scope.Benchmark)
public class DerbyQueries extends Seeded {
  private static final double NANOS_PER_MILLI = 1e6;

  @Param("queries:statements=prepared")
  public String workload;

  /** An online policy, or {@code derby} or {@code derby-10.1} for that version's own cache. */
  @Param({Contender.THESIS_STOCK, Contender.STOCK, "lru", "2q-thesis"})
  public String policy;

  /** {@code 10.1}, {@code 10.16} or {@code 10.16-serial-reads}; a policy's default is 10.16. */
  @Param(Contender.ANY_ENGINE)
  public String engine;

  @Param("160")
  public String size;

  private LiveDatabase database;
  private Clients clients;

  /** What one iteration counted. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Counts {
    public long hits;
    public long misses;
    public long peak_pages;
    public double client_mean_ms;
    public double client_max_ms;
  }

  @Setup(Level.Iteration)
  public void boot(BenchmarkParams benchmark, IterationParams iteration)
      throws SQLException, InterruptedException {
    if (benchmark.getMode() != Mode.SingleShotTime
        || benchmark.getThreads() != 1
        || iteration.getBatchSize() != 1) {
      throw new InputException(
          "DerbyQueries needs mode ss, no batches and one JMH thread; the workload's clients= sets"
              + " the threads");
    }
    var settings = new Queries(workload);
    var contender = Contender.parse(policy, engine);
    int pages = LiveDatabase.parseSize(size);
    long seed = nextSeed(iteration);
    WarmUp.once(contender, settings, pages);
    database = LiveDatabase.metered(contender, TestTable.of(settings), pages, seed);
    clients = new Clients(database, settings, seed);
    database.chill();
  }

  @Benchmark
  public void clients(Counts counts) throws InterruptedException {
    LongSummaryStatistics nanos = clients.run();
    PageCounts pages = database.counts();
    counts.hits = pages.hits();
    counts.misses = pages.misses();
    counts.peak_pages = pages.peakPages();
    counts.client_mean_ms = nanos.getAverage() / NANOS_PER_MILLI;
    counts.client_max_ms = nanos.getMax() / NANOS_PER_MILLI;
  }

  @TearDown(Level.Iteration)
  public void shutDown() throws SQLException {
    database.close();
  }
}
