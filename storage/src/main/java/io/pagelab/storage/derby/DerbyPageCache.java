package io.pagelab.storage.derby;

import io.pagelab.storage.internal.derby.ActiveCaches;
import io.pagelab.storage.internal.derby.CacheSettings;
import io.pagelab.storage.internal.derby.PoolCacheManager;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * Pagelab's page cache inside one booted Derby database.
 *
 * <p>With Pagelab's jars on the class path, the property {@value #POLICY} switches it on. Like the
 * other properties here, it is a system property or a line of {@code derby.properties}, and is read
 * when a database boots. Derby passes over a module that it cannot load without a word, so call
 * {@link #of} once after connecting:
 *
 * <pre>{@code
 * System.setProperty(DerbyPageCache.POLICY, "s3fifo");
 * Connection connection = DriverManager.getConnection("jdbc:derby:shop");
 * DerbyPageCache cache = DerbyPageCache.of(connection);
 * }</pre>
 */
public final class DerbyPageCache {
  /** The policy's spec, such as {@code 2q:kin=0.3}. Without it, Derby keeps its own cache. */
  public static final String POLICY = CacheSettings.POLICY;

  /** Jars or source files with more policies, separated as in a class path. */
  public static final String PLUGINS = CacheSettings.PLUGINS;

  /** The seed of a policy that makes random choices; 1 by default. */
  public static final String SEED = CacheSettings.SEED;

  /** A file to which the page references are written, as a trace that the simulator reads. */
  public static final String RECORD = CacheSettings.RECORD;

  private final PoolCacheManager manager;

  private DerbyPageCache(PoolCacheManager manager) {
    this.manager = manager;
  }

  /**
   * Returns the page cache behind an embedded connection. It references no page to find out.
   *
   * @throws SQLException if that cache is not Pagelab's; the message says why
   */
  public static DerbyPageCache of(Connection connection) throws SQLException {
    return new DerbyPageCache(ActiveCaches.behind(connection));
  }

  /** Returns the policy's spec as it was given. */
  public String policy() {
    return manager.policy().toString();
  }

  /** Returns the requests since boot that found their page in the cache. */
  public long hits() {
    return manager.stats().hits();
  }

  /** Returns the requests since boot that read their page. A newly created page is not one. */
  public long misses() {
    return manager.stats().misses();
  }

  /** Returns the most pages held at once; pinned and dirty pages can take it above the size. */
  public int peakPages() {
    return manager.stats().peakSize();
  }
}
