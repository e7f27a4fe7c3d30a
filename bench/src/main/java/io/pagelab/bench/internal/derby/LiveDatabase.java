package io.pagelab.bench.internal.derby;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.spi.PageCacheOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One boot of a test table's database, on one contender's page cache. */
public final class LiveDatabase implements AutoCloseable {
  /** Derby takes its default size, without a word, in place of a smaller one. */
  private static final int MIN_PAGES = 40;

  private final Engine engine;
  private final TestTable table;
  private final @Nullable PageMeter meter;

  private LiveDatabase(Engine engine, TestTable table, @Nullable PageMeter meter) {
    this.engine = engine;
    this.table = table;
    this.meter = meter;
  }

  /** Boots with a {@link PageMeter} in front of the cache. */
  public static LiveDatabase metered(Contender contender, TestTable table, int size, long seed)
      throws SQLException {
    return boot(contender, table, size, seed, true, null);
  }

  /** Boots with nothing between Derby and the cache. */
  public static LiveDatabase bare(Contender contender, TestTable table, int size)
      throws SQLException {
    return boot(contender, table, size, 1, false, null);
  }

  /** Reads a cache size, which in a live database is a number of pages. */
  public static int parseSize(String size) {
    if (!size.strip().matches("[0-9]{1,9}") || Integer.parseInt(size.strip()) < MIN_PAGES) {
      throw new InputException(
          "Derby's cache size is a number of pages, at least " + MIN_PAGES + ", not " + size);
    }
    return Integer.parseInt(size.strip());
  }

  static LiveDatabase boot(
      Contender contender,
      TestTable table,
      int size,
      long seed,
      boolean metered,
      @Nullable Path trace)
      throws SQLException {
    Engine engine = Engine.of(contender.version());
    PolicySpec policy = contender.policy();
    var meter = new AtomicReference<PageMeter>();
    var asked = new AtomicReference<List<Object>>();
    Function<PageCacheOrder, Object> pageCache =
        order -> {
          asked.set(List.of(order.pages(), order.holders() instanceof SerialReads));
          UnaryOperator<Object> cacheOver =
              holders ->
                  policy == null
                      ? order.stockCache(holders)
                      : order.poolCache(holders, policy, seed, trace);
          if (!metered) {
            return cacheOver.apply(order.holders());
          }
          var made = new PageMeter(engine, order.holders(), cacheOver);
          meter.set(made);
          return made.front();
        };
    boolean serialReads = contender.version() == Contender.Version.SERIAL_READS;
    engine.boot(table, size, serialReads, pageCache);
    if (!List.<Object>of(size, serialReads).equals(asked.get())) {
      engine.shutDown(table);
      throw new IllegalStateException(
          "Derby did not take the modules and the " + size + " pages that it was given");
    }
    return new LiveDatabase(engine, table, meter.get());
  }

  public Connection connect() throws SQLException {
    return engine.connect(table);
  }

  public TestTable table() {
    return table;
  }

  /** Empties the page cache and its counts. No query may be running. */
  public void chill() throws SQLException {
    // The first compilation after a boot fills the dictionary's caches, with 120 references more.
    try (Connection connection = connect()) {
      connection.prepareStatement(TestTable.LOOKUP + "-1").close();
    }
    meter().reset();
  }

  public PageCounts counts() {
    return meter().counts();
  }

  PageMeter meter() {
    return Objects.requireNonNull(meter, "this database is not metered");
  }

  @Override
  public void close() throws SQLException {
    engine.shutDown(table);
  }
}
