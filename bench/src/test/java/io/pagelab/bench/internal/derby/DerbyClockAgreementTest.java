package io.pagelab.bench.internal.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Score;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Queries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With one client, {@code derby-clock} counts nearly what the stock engines do. */
class DerbyClockAgreementTest {
  private static final long SEED = 1;
  private static final String WORKLOAD = "queries:clients=1:queries=4000:statements=prepared";

  /** Derby 10.1 makes a few references that the generator, which follows 10.16, does not. */
  private static final long EXTRA_REFERENCES = 4;

  /** A few pages more, which a late daemon leaves, hardly matter at these sizes. */
  @ParameterizedTest
  @CsvSource({
    "derby-10.1, 10.1, 40",
    "derby-10.1, 10.1, 240",
    "derby, 10.16, 40",
    "derby, 10.16, 240"
  })
  void comesWithinAPointAndGrowsToo(String stock, String version, int size) throws Exception {
    PageCounts live = live(stock, new Queries(WORKLOAD), size);
    var replay = HeldTrace.load(Workloads.generator(WORKLOAD), SEED);
    PolicySpec model = PolicyRegistry.builtIn().parse("derby-clock:version=" + version);
    Score simulated = replay.count(model, size, SEED, Counting.ALL);

    long requests = simulated.requests();
    assertThat(live.hits() + live.misses()).isBetween(requests, requests + EXTRA_REFERENCES);
    assertThat(simulated.hits()).isCloseTo(live.hits(), within(requests / 100));
    // How far the live cache grows depends on when its daemon thread runs; that it grows does not.
    assertThat(live.peakPages()).isGreaterThan(size);
    assertThat(simulated.peakPages()).isGreaterThan(size);
  }

  private static PageCounts live(String stock, Queries settings, int size) throws Exception {
    try (LiveDatabase database =
        LiveDatabase.metered(Contender.parse(stock), TestTable.of(settings), size, SEED)) {
      var client = new Clients(database, settings, SEED);
      database.chill();
      client.run();
      return database.counts();
    }
  }
}
