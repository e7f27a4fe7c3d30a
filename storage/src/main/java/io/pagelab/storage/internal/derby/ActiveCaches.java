package io.pagelab.storage.internal.derby;

import java.lang.ref.WeakReference;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.derby.iapi.services.monitor.Monitor;
import org.apache.derby.iapi.store.raw.data.DataFactory;
import org.apache.derby.impl.jdbc.EmbedConnection;

/** Knows which booted databases took their page cache from Pagelab. */
public final class ActiveCaches {
  // By data factory, of which each boot makes a new one. Derby never shuts down the cache of a
  // database that it has marked corrupt, so the entries are weak.
  private static final Map<Object, WeakReference<PoolCacheManager>> CACHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Whether Derby has asked Pagelab for a page cache, with a policy set or not. */
  static volatile boolean moduleIsLoaded;

  private ActiveCaches() {}

  static void add(Object dataFactory, PoolCacheManager cache) {
    CACHES.put(dataFactory, new WeakReference<>(cache));
  }

  /** Returns the cache of a connection's database, which must have served it pages. */
  public static PoolCacheManager behind(Connection connection) throws SQLException {
    WeakReference<PoolCacheManager> entry = CACHES.get(dataFactory(connection));
    PoolCacheManager cache = entry == null ? null : entry.get();
    if (cache == null || cache.stats().peakSize() == 0) {
      throw new SQLException("this database runs on Derby's own page cache: " + reason());
    }
    return cache;
  }

  private static Object dataFactory(Connection connection) throws SQLException {
    // Derby 10.1 is older than JDBC's wrappers.
    boolean direct = connection instanceof EmbedConnection;
    if (!direct && !connection.isWrapperFor(EmbedConnection.class)) {
      throw new SQLException(
          "expected a connection to an embedded Derby, not a " + connection.getClass().getName());
    }
    var embedded = direct ? (EmbedConnection) connection : connection.unwrap(EmbedConnection.class);
    Object database = embedded.getLanguageConnection().getDatabase();
    try {
      return Monitor.findServiceModule(database, DataFactory.MODULE);
    } catch (Exception e) {
      throw new SQLException("cannot find the database's store: " + e.getMessage(), e);
    }
  }

  private static String reason() {
    if (CacheSettings.property(CacheSettings.POLICY) == null) {
      return "the property " + CacheSettings.POLICY + " is not set";
    }
    if (moduleIsLoaded) {
      return "it booted before " + CacheSettings.POLICY + " was set";
    }
    return "Derby did not load Pagelab's module; put both on one class path, and in a merged jar"
        + " append the files org/apache/derby/modules.properties";
  }
}
