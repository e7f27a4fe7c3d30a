package io.pagelab.bench.internal.derby;

import io.pagelab.workloads.spi.Queries;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gets Derby's code compiled before the first measurement of a JVM. Interpreted code interleaves
 * the clients differently, and JMH's own warm-up would be repeated for every cell of a sweep.
 */
public final class WarmUp {
  private static final int ROUNDS = 2;
  private static final Set<List<Object>> DONE = new HashSet<>();

  private WarmUp() {}

  /** Runs the workload unmeasured, unless this version has run its kind of statement and table. */
  public static synchronized void once(Contender contender, Queries queries, int size)
      throws SQLException, InterruptedException {
    TestTable table = TestTable.of(queries);
    boolean alone = queries.clients() == 1;

    if (DONE.add(List.of(contender.version(), queries.isLiteral(), table, alone))) {
      for (int round = 0; round < ROUNDS; round++) {
        try (var database = LiveDatabase.metered(contender, table, size, 0)) {
          new Clients(database, queries, 0).run();
        }
      }
    }
  }
}
