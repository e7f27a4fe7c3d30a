package io.pagelab.bench.internal.derby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import io.pagelab.storage.spi.PoolStats;
import io.pagelab.workloads.spi.Queries;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiveDatabaseTest {
  private static final Queries CLIENTS = new Queries("queries:queries=15");
  private static final TestTable TABLE = TestTable.of(CLIENTS);

  // Places in the statistics of Derby 10.1.
  private static final int HITS = 1;
  private static final int FAULTS = 3;

  @ParameterizedTest
  @CsvSource({
    "derby, -, 10.16.1.1",
    "DERBY-10.1, -, 10.1.2.1",
    "lru, -, 10.16.1.1",
    "lru, 10.1, 10.1.2.1",
    "derby-10.1, 10.1, 10.1.2.1",
    "lru, 10.16, 10.16.1.1",
    "derby, 10.16-serial-reads, 10.16.1.1"
  })
  void bootsTheContendersVersion(String contender, String engine, String version)
      throws SQLException {
    try (var database = LiveDatabase.metered(Contender.parse(contender, engine), TABLE, 40, 1);
        Connection connection = database.connect()) {
      assertThat(connection.getMetaData().getDatabaseProductVersion()).startsWith(version);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "derby, 10.1, that of 10.1 is derby-10.1",
    "derby-10.1, 10.16, that of 10.16 is derby",
    "lru, 10.2, unknown engine"
  })
  void refusesToLabelAResultWithAnEngineThatItDidNotRunIn(
      String contender, String engine, String cause) {
    assertThatThrownBy(() -> Contender.parse(contender, engine))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theMeterAgreesWithDerbysOwnCounters() throws Exception {
    try (LiveDatabase database = boot("derby", 40)) {
      var clients = new Clients(database, CLIENTS, 1);
      database.chill();
      Object cache = database.meter().cache();
      ask(cache, "setCollectAccessCounts", true);
      clients.run();
      assertThat(database.counts().hits()).isEqualTo(ask(cache, "getHitCount"));
      assertThat(database.counts().misses()).isEqualTo(ask(cache, "getMissCount"));
    }
  }

  @Test
  void theMeterAgreesWithTheOldDerbysOwnCounters() throws Exception {
    try (LiveDatabase database = boot("derby-10.1", 40)) {
      var client = new Clients(database, new Queries("queries:clients=1"), 1);
      database.chill();
      Object cache = database.meter().cache();
      ask(cache, "resetCacheStats");
      client.run();
      long[] stats = (long[]) ask(cache, "getCacheStats");
      assertThat(database.counts().hits()).isPositive().isEqualTo(stats[HITS]);
      assertThat(database.counts().misses()).isPositive().isEqualTo(stats[FAULTS]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"10.1", "10.16"})
  void theMeterAgreesWithThePool(String engine) throws Exception {
    try (var database = LiveDatabase.metered(Contender.parse("cart", engine), TABLE, 40, 1)) {
      var clients = new Clients(database, CLIENTS, 1);
      database.chill();
      var pool = (PoolStats.Source) database.meter().cache();
      var before = pool.stats();
      clients.run();
      var after = pool.stats();
      assertThat(before.size()).isZero();
      assertThat(database.counts())
          .isEqualTo(
              new PageCounts(
                  after.hits() - before.hits(),
                  after.misses() - before.misses(),
                  after.peakSize()));
    }
  }

  /** 400 heap pages, the index's root and its three leaves. */
  @ParameterizedTest
  @ValueSource(strings = {"derby", "derby-10.1", "lru"})
  void aColdCacheWithRoomForAllReadsEachPageOnce(String contender) throws Exception {
    for (int repetition = 0; repetition < 2; repetition++) {
      try (LiveDatabase database = boot(contender, 1000);
          var session = new Session(database, false)) {
        session.run(0);
        database.chill();
        for (int row = 0; row < 800; row++) {
          session.run(row % 400);
        }
        assertThat(database.counts()).isEqualTo(new PageCounts(3 * 800 - 404, 404, 404));
      }
    }
  }

  @Test
  void aDatabaseLeftOpenDoesNotLendItsCacheToTheNext() throws SQLException {
    boot("derby", 40);
    try (LiveDatabase database = boot("lru", 40)) {
      assertThat(database.meter().cache()).isInstanceOf(PoolStats.Source.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"39", "10%", "", "-80", "99999999999"})
  void refusesASizeThatDerbyWouldNotUse(String size) {
    assertThatThrownBy(() -> LiveDatabase.parseSize(size))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 40");
  }

  private static LiveDatabase boot(String contender, int size) throws SQLException {
    return LiveDatabase.metered(Contender.parse(contender), TABLE, size, 1);
  }

  private static Object ask(Object cache, String method, Object... arguments) {
    return Reflection.call(Reflection.method(cache.getClass(), method), cache, arguments);
  }
}
