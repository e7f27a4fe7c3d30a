package io.pagelab.bench.internal.derby;

import io.pagelab.bench.internal.derby.Contender.Version;
import io.pagelab.storage.spi.DerbyModule;
import io.pagelab.storage.spi.PageCacheOrder;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One version of Derby, running in this JVM with its home in the {@link Sandbox}. Derby is set up
 * through system properties, so databases boot one at a time, under the lock of this class.
 */
final class Engine {
  private static final String HOME = "derby.system.home";
  private static final String CACHE_SIZE = "derby.storage.pageCacheSize";
  private static final String CLEAN_SHUTDOWN = "08006";
  private static final Map<Version, Engine> RUNNING = new EnumMap<>(Version.class);

  private final Path home;
  private final ClassLoader loader;

  private final Driver driver;
  private final Set<TestTable> built = new HashSet<>();
  private final Set<TestTable> booted = ConcurrentHashMap.newKeySet();

  /** Makes the page cache of the database that is booting. */
  private volatile @Nullable Function<PageCacheOrder, Object> pageCache;

  private Engine(Version version) throws IOException, ReflectiveOperationException {
    boolean old = version == Version.THESIS;
    home =
        old
            ? Sandbox.newHome("10.1", List.of())
            : Sandbox.newHome(
                "10.16", List.of("derby.module.serialReads=" + SerialReads.class.getName()));
    loader = old ? ThesisLoader.unpackTo(home) : Engine.class.getClassLoader();
    DerbyModule.takeOrders(loader, this::newPageCache);
    // Derby 10.1 starts as its driver is made, and 10.16 at the first connection.
    System.setProperty(HOME, home.toString());
    String name =
        "org.apache.derby." + (old ? "jdbc.EmbeddedDriver" : "iapi.jdbc.AutoloadedDriver");
    driver = (Driver) loader.loadClass(name).getConstructor().newInstance();
  }

  static synchronized Engine of(Version wanted) {
    Version version = wanted == Version.SERIAL_READS ? Version.CURRENT : wanted;
    Engine engine = RUNNING.get(version);
    if (engine == null) {
      try {
        engine = new Engine(version);
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException("cannot start Derby: " + e, e);
      }
      RUNNING.put(version, engine);
    }
    return engine;
  }

  /** Boots the database that holds a table, after building it if this JVM has not yet. */
  void boot(TestTable table, int size, boolean serialReads, Function<PageCacheOrder, Object> cache)
      throws SQLException {
    synchronized (Engine.class) {
      System.setProperty(HOME, home.toString());
      if (booted.contains(table)) {
        // Left over from a measurement that failed.
        shutDown(table);
      }
      if (!built.contains(table)) {
        try (Connection connection = connect(table, "create")) {
          table.fill(connection);
        }
        shutDown(table);
        built.add(table);
      }
      System.setProperty(CACHE_SIZE, Integer.toString(size));
      pageCache = cache;
      SerialReads.wanted = serialReads;
      try {
        connect(table).close();
        booted.add(table);
      } finally {
        pageCache = null;
        SerialReads.wanted = false;
        System.clearProperty(CACHE_SIZE);
      }
    }
  }

  Connection connect(TestTable table, String... flags) throws SQLException {
    var attributes = new Properties();
    attributes.setProperty("databaseName", home.resolve(table.databaseName()).toString());
    // Derby would take the default locale, and refuses the root locale that commands run in.
    attributes.setProperty("territory", "en_US");
    for (String flag : flags) {
      attributes.setProperty(flag, "true");
    }
    return driver.connect("jdbc:derby:", attributes);
  }

  void shutDown(TestTable table) throws SQLException {
    booted.remove(table);
    try {
      connect(table, "shutdown").close();
    } catch (SQLException e) {
      if (!CLEAN_SHUTDOWN.equals(e.getSQLState())) {
        throw e;
      }
    }
  }

  /** Returns this version's form of a class that is, or that implements, one of Derby's. */
  Class<?> type(Class<?> current) {
    try {
      return loader.loadClass(current.getName());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Object newPageCache(PageCacheOrder order) {
    Function<PageCacheOrder, Object> wanted = pageCache;
    return wanted == null ? order.stockCache(order.holders()) : wanted.apply(order);
  }
}
