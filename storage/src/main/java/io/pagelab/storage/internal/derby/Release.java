package io.pagelab.storage.internal.derby;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.apache.derby.iapi.services.cache.CacheFactory;
import org.apache.derby.iapi.services.context.Context;
import org.apache.derby.iapi.services.context.ContextManager;
import org.apache.derby.iapi.services.context.ContextService;
import org.apache.derby.iapi.sql.conn.StatementContext;
import org.apache.derby.iapi.store.raw.Corruptable;
import org.apache.derby.iapi.util.InterruptDetectedException;
import org.apache.derby.shared.common.error.ExceptionSeverity;
import org.apache.derby.shared.common.error.StandardException;
import org.apache.derby.shared.common.reference.ContextId;
import org.apache.derby.shared.common.reference.SQLState;
import org.jspecify.annotations.Nullable;

/** All that differs, for a page cache, between the releases of Derby that it runs in. */
abstract class Release {
  /** Derby's name for the cache of data pages. */
  static final String PAGE_CACHE = "PageCache";

  private static final String SIZED = "newSizedCacheManager";

  /** The release that this class was loaded beside. */
  static final Release LOADED =
      Arrays.stream(CacheFactory.class.getMethods()).map(Method::getName).anyMatch(SIZED::equals)
          ? new Thesis()
          : new Current();

  abstract CacheFactory stockFactory();

  /** The error of creating a page that is cached, as the release's {@code StandardException}. */
  abstract Exception alreadyCached(Object key);

  /**
   * Keeps this thread from going on as if a page that it did not get held no rows, as far as the
   * release allows.
   *
   * @return false if the failure is only Derby's own signal to try again
   */
  abstract boolean stopRequester(Object store, @Nullable Throwable failure);

  /** Whether a read failed only because its file is being reopened after an interrupt. */
  boolean meansTryAgain(@Nullable Throwable failure) {
    return false;
  }

  /** Throws without naming the exception's class, which the releases keep in different packages. */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  static <E extends Exception> RuntimeException raise(Exception error) throws E {
    throw (E) error;
  }

  static CacheFactory newFactory(String name) {
    try {
      return Class.forName("org.apache.derby.impl.services.cache." + name)
          .asSubclass(CacheFactory.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Derby has no " + name, e);
    }
  }

  /** Calls 10.1's second factory method, which is for caches that are sized in bytes. */
  static Object newSizedCache(CacheFactory stock, Object... arguments) {
    try {
      for (Method method : CacheFactory.class.getMethods()) {
        if (method.getName().equals(SIZED)) {
          return method.invoke(stock, arguments);
        }
      }
      throw new NoSuchMethodException(SIZED);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.toString(), e);
    }
  }

  /** Derby 10.16.1.1. */
  private static final class Current extends Release {
    @Override
    CacheFactory stockFactory() {
      return newFactory("ConcurrentCacheFactory");
    }

    @Override
    Exception alreadyCached(Object key) {
      return StandardException.newException(SQLState.OBJECT_EXISTS_IN_CACHE, PAGE_CACHE, key);
    }

    @Override
    boolean meansTryAgain(@Nullable Throwable failure) {
      return failure instanceof InterruptDetectedException;
    }

    @Override
    boolean stopRequester(Object store, @Nullable Throwable failure) {
      if (meansTryAgain(failure)) {
        return false;
      }
      cancelStatements();
      // An update of one row never looks whether it was cancelled, so it must not get to commit.
      // Wherever Derby does notice such an error, it ends the database too.
      if (failure instanceof StandardException error
          && error.getSeverity() >= ExceptionSeverity.DATABASE_SEVERITY
          && store instanceof Corruptable files) {
        files.markCorrupt(error);
      }
      return true;
    }

    /** Makes this thread's statements fail at their next row. */
    private static void cancelStatements() {
      ContextManager contexts = currentContexts();
      if (contexts != null) {
        // Not getContext, which throws while the database is shutting down.
        List<Context> statements = contexts.getContextStack(ContextId.LANG_STATEMENT);
        for (Context context : statements) {
          if (context instanceof StatementContext statement && statement.inUse()) {
            statement.cancel();
          }
        }
      }
    }

    private static @Nullable ContextManager currentContexts() {
      try {
        return ContextService.getFactory().getCurrentContextManager();
      } catch (RuntimeException engineHasStopped) {
        return null;
      }
    }
  }

  /** Derby 10.1.2.1. */
  private static final class Thesis extends Release {
    @Override
    CacheFactory stockFactory() {
      return newFactory("ClockFactory");
    }

    @Override
    Exception alreadyCached(Object key) {
      try {
        return (Exception)
            Class.forName("org.apache.derby.iapi.error.StandardException")
                .getMethod("newException", String.class, Object.class, Object.class)
                .invoke(null, SQLState.OBJECT_EXISTS_IN_CACHE, PAGE_CACHE, key);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.toString(), e);
      }
    }

    /** It cannot cancel a statement, but it tries a read until it succeeds. */
    @Override
    boolean stopRequester(Object store, @Nullable Throwable failure) {
      return true;
    }
  }
}
