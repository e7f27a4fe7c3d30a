package io.pagelab.bench.internal.derby;

import io.pagelab.storage.spi.PoolStats;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.apache.derby.iapi.services.cache.CacheManager;
import org.apache.derby.iapi.services.cache.Cacheable;
import org.apache.derby.iapi.services.cache.CacheableFactory;
import org.jspecify.annotations.Nullable;

/**
 * Stands between Derby and any page cache, of either version, so that all are counted by the same
 * code and none keeps its own score.
 *
 * <p>A page that is read takes the very key object of the request that read it as its identity, and
 * a query makes a new key for each request. So a request is a miss if it gets back its own key, and
 * a hit otherwise, even if it had to wait for another client's read.
 */
final class PageMeter implements InvocationHandler {
  private final LongAdder hits = new LongAdder();
  private final LongAdder misses = new LongAdder();
  private final LongAccumulator peak = new LongAccumulator(Math::max, 0);
  private final Method identity;
  private final Method ageOut;
  private final Object front;
  private final Object cache;
  private final LongSupplier frames;

  PageMeter(Engine engine, Object holders, UnaryOperator<Object> cacheOver) {
    identity = Reflection.method(engine.type(Cacheable.class), "getIdentity");
    ageOut = Reflection.method(engine.type(CacheManager.class), "ageOut");
    Object metered = proxy(engine.type(CacheManager.class), this);
    // Derby hands out pages only to the object that it knows as its page cache.
    Object rewired =
        proxy(
            engine.type(CacheableFactory.class),
            (self, method, inner) -> method.invoke(holders, metered));
    front = metered;
    cache = cacheOver.apply(rewired);
    frames = framesOf(cache);
  }

  /** The cache as Derby sees it. */
  Object front() {
    return front;
  }

  /** The cache that is measured. */
  Object cache() {
    return cache;
  }

  /** Drops the pages that booting read, and starts the counts again. No query may be running. */
  void reset() {
    Reflection.call(ageOut, cache);
    hits.reset();
    misses.reset();
    peak.reset();
  }

  PageCounts counts() {
    return new PageCounts(hits.sum(), misses.sum(), peak.get());
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The identity of the key is the evidence.
  public @Nullable Object invoke(Object self, Method method, Object @Nullable [] arguments)
      throws Throwable {
    Object result;
    try {
      result = method.invoke(cache, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
    if (result != null && method.getName().equals("find")) {
      if (identity.invoke(result) == Objects.requireNonNull(arguments)[0]) {
        misses.increment();
        peak.accumulate(frames.getAsLong());
      } else {
        hits.increment();
      }
    }
    return result;
  }

  /** The page buffers that a cache has now; their number can grow only at a miss. */
  private static LongSupplier framesOf(Object cache) {
    if (cache instanceof PoolStats.Source pool) {
      return () -> pool.stats().size();
    }
    String name = cache instanceof CacheManager ? "getAllocatedEntries" : "getCurrentSize";
    Method gauge = Reflection.method(cache.getClass(), name);
    return () -> (Long) Reflection.call(gauge, cache);
  }

  private static Object proxy(Class<?> type, InvocationHandler handler) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }
}
