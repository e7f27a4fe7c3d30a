package io.pagelab.storage.spi;

import io.pagelab.storage.internal.derby.PagelabCacheFactory;
import java.util.function.Function;

/** Pagelab's module in Derby, for a program that chooses and measures the page caches itself. */
public final class DerbyModule {
  /** The value of a {@code derby.module.} property that loads it. */
  public static final String CLASS_NAME = PagelabCacheFactory.class.getName();

  private DerbyModule() {}

  /** Whether a class links against Derby, so that another release's loader needs its own copy. */
  public static boolean linksToDerby(String className) {
    return className.startsWith(PagelabCacheFactory.class.getPackageName() + ".");
  }

  /** Has a function make the page caches of one loader's Derby, whatever the properties say. */
  public static void takeOrders(ClassLoader derby, Function<PageCacheOrder, Object> maker)
      throws ReflectiveOperationException {
    derby.loadClass(CLASS_NAME).getMethod("takeOrders", Function.class).invoke(null, maker);
  }
}
