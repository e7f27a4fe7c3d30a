package io.pagelab.simulator.internal.replay;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Gives each policy class its own copy of {@link PolicyLoop}. The JIT keeps one type profile for
 * each call site; a loop shared by a sweep's policies would call them all through the interface,
 * where a copy inlines its one policy.
 */
final class ReplayLoops {
  private static final ClassValue<ReplayLoop> COPIES =
      new ClassValue<>() {
        @Override
        protected ReplayLoop computeValue(Class<?> policy) {
          return copy();
        }
      };

  private ReplayLoops() {}

  static ReplayLoop of(Class<?> policy) {
    return COPIES.get(policy);
  }

  private static ReplayLoop copy() {
    try (InputStream code = ReplayLoops.class.getResourceAsStream("PolicyLoop.class")) {
      return MethodHandles.lookup()
          .defineHiddenClass(Objects.requireNonNull(code).readAllBytes(), true)
          .lookupClass()
          .asSubclass(ReplayLoop.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the replay loop: " + e, e);
    }
  }
}
