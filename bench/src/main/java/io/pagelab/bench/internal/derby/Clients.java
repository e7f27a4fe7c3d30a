package io.pagelab.bench.internal.derby;

import io.pagelab.core.InputException;
import io.pagelab.workloads.spi.Queries;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** The thesis's clients: a thread and a connection each, which wait to start together. */
public final class Clients {
  private static final int MAX_CLIENTS = 1000;

  private final CountDownLatch start = new CountDownLatch(1);
  private final List<Future<Long>> nanos = new ArrayList<>();

  /** Connects the clients, each with the queries that the generator gives it for this seed. */
  public Clients(LiveDatabase database, Queries queries, long seed) throws SQLException {

    if (queries.clients() > MAX_CLIENTS) {
      throw new InputException("live Derby takes at most " + MAX_CLIENTS + " clients");
    }
    for (int[] own : queries.ofEachClient(seed)) {
      var session = new Session(database, queries.isLiteral());
      var task = new FutureTask<>(() -> serve(session, own));
      var thread = new Thread(task, "derby-client-" + nanos.size());
      nanos.add(task);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Lets all run, once, and returns each one's nanoseconds from the common start to its end. */
  public LongSummaryStatistics run() throws InterruptedException {
    long begun = System.nanoTime();
    start.countDown();
    var times = new LongSummaryStatistics();
    for (Future<Long> end : nanos) {
      try {
        times.accept(end.get() - begun);
      } catch (ExecutionException e) {
        throw new IllegalStateException("a client failed: " + e.getCause(), e.getCause());
      }
    }
    return times;
  }

  private long serve(Session session, int[] queries) throws SQLException, InterruptedException {
    try (session) {
      start.await();
      for (int query : queries) {
        session.run(query);
      }
      return System.nanoTime();
    }
  }
}
