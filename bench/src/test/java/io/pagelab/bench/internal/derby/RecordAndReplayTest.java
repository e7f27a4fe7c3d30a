package io.pagelab.bench.internal.derby;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.internal.cli.Call;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.storage.spi.PoolStats;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Queries;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordAndReplayTest {
  private static final int SIZE = 80;

  /** Their choice can fall on a page that the query still holds, which no trace shows. */
  private static final List<String> MEET_PINS = List.of("mru", "lirs");

  @TempDir Path folder;

  private record Request(long key, boolean write) {}

  static Stream<String> policies() {
    return PolicyRegistry.builtIn().types().stream()
        .filter(type -> !type.needs(PolicyType.Need.FUTURE) && !type.needs(PolicyType.Need.HINTS))
        .map(PolicyType::name);
  }

  @ParameterizedTest
  @MethodSource("policies")
  void replayingOneClientGivesTheLiveHits(String policy) throws Exception {
    var settings = new Queries("queries:clients=1:queries=300:statements=prepared");
    PoolStats.Source cache;
    var pinsMet = new AtomicInteger();
    try (LiveDatabase database =
        LiveDatabase.boot(
            watched(policy, pinsMet), TestTable.of(settings), SIZE, 1, true, trace())) {
      new Clients(database, settings, 1).run();
      cache = (PoolStats.Source) database.meter().cache();
    }
    PoolStats live = cache.stats();
    Call replay =
        Call.of(
            "simulate",
            "--trace",
            trace().toString(),
            "--policy",
            policy,
            "--size",
            "" + SIZE,
            "--output",
            "csv");
    assertThat(replay.exit()).as(replay.err()).isZero();
    List<String> header = List.of(replay.out().lines().findFirst().orElseThrow().split(","));
    String[] row = replay.out().lines().toList().get(1).split(",");
    assertThat(Long.parseLong(row[header.indexOf("requests")]))
        .isEqualTo(live.hits() + live.misses());
    if (MEET_PINS.contains(policy)) {
      assertThat(pinsMet).hasPositiveValue();
    } else {
      assertThat(Long.parseLong(row[header.indexOf("hits")])).isEqualTo(live.hits());
    }
  }

  /** Under 100 distinct statements, so that Derby's statement cache evicts none. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "queries:clients=1:queries=80",
        "queries:clients=1:queries=80:rows=4000:rows-per-page=10",
        "queries:clients=1:queries=3000:scans=0.005:statements=prepared"
      })
  void theGeneratorMakesDerbysOwnReferences(String spec) throws Exception {
    var settings = new Queries(spec);
    int start;
    int end;
    try (LiveDatabase database = recording("lru", TestTable.of(settings))) {
      var client = new Clients(database, settings, 1);
      database.chill();
      start = references(database);
      client.run();
      end = references(database);
    }
    List<Request> model = requests(Workloads.generator(spec));
    List<Request> live = requests(Workloads.file(trace(), "auto")).subList(start, end);
    assertThat(inOrderOfFirstUse(live)).isEqualTo(inOrderOfFirstUse(model));
  }

  @Test
  void onlyAReferenceThatChangesItsPageIsAWrite() throws Exception {
    int end;
    try (LiveDatabase database = recording("lru", new TestTable(400, 3500, 0));
        Connection connection = database.connect();
        var session = new Session(database, false)) {
      connection.createStatement().execute("UPDATE items SET name = LOWER(name) WHERE id = 7");
      for (int i = 0; i < 30_000; i++) {
        session.run(7);
      }
      end = references(database);
    }
    List<Request> all = requests(Workloads.file(trace(), "auto"));
    long rowsPage = all.get(end - 1).key();
    assertThat(all).hasSizeGreaterThan(90_000);
    assertThat(all).filteredOn(Request::write).containsExactly(new Request(rowsPage, true));
  }

  private LiveDatabase recording(String policy, TestTable table) throws SQLException {
    return LiveDatabase.boot(Contender.parse(policy), table, SIZE, 1, true, trace());
  }

  /** The policy, with a count of the times that it is told that a page is pinned. */
  private static Contender watched(String policy, AtomicInteger pinsMet) {
    PolicySpec spec = PolicyRegistry.builtIn().parse(policy);
    PolicyType type =
        PolicyType.of(
            "watched",
            (host, settings) ->
                spec.create(
                    new PolicyHost(host.capacity(), 1) {
                      {
                        host.onGrowth(this::growTo);
                      }

                      @Override
                      public boolean isPinned(int page) {
                        return host.isPinned(page) && pinsMet.incrementAndGet() > 0;
                      }

                      @Override
                      public void forget(int page) {
                        host.forget(page);
                      }

                      @Override
                      public long key(int page) {
                        return host.key(page);
                      }
                    }));
    return new Contender(
        Contender.Version.CURRENT, PolicyRegistry.builtIn().with(type).parse("watched"));
  }

  private static int references(LiveDatabase database) {
    PoolStats stats = ((PoolStats.Source) database.meter().cache()).stats();
    return (int) (stats.hits() + stats.misses() + stats.creates());
  }

  private Path trace() {
    return folder.resolve("live.plt");
  }

  private static List<Request> requests(Workload workload) {
    List<Request> requests = new ArrayList<>();
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(1)) {
      while (reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          requests.add(new Request(batch.key(i), batch.isWrite(i)));
        }
      }
    }
    return requests;
  }

  private static List<Integer> inOrderOfFirstUse(List<Request> requests) {
    Map<Request, Integer> numbers = new HashMap<>();
    return requests.stream().map(r -> numbers.computeIfAbsent(r, k -> numbers.size())).toList();
  }
}
