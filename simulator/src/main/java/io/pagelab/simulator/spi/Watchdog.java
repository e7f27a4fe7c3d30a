package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives up on a call into a plug-in that does not return. Only standing still counts: a policy may
 * take as long as it likes while it gets from one request to the next. Java cannot stop a thread,
 * so the call is left behind on a daemon.
 */
public final class Watchdog {
  /** The system property with the seconds that one call may take. */
  public static final String PATIENCE = "pagelab.patience";

  private static final double USUAL_SECONDS = 30;

  /** A policy that has hung gets this much less time, so that a sweep of it still ends soon. */
  private static final int AFTER_A_HANG = 15;

  /** Each call left behind may take a core for good. */
  private static final int MOST_HANGS = 4;

  private static final int POLL_MILLIS = 50;
  private static final Set<PolicyType> BUILT_IN = Set.copyOf(PolicyRegistry.builtIn().types());
  private static final Map<Object, Integer> HANGS = new ConcurrentHashMap<>();
  private static final Queue<Thread> LEFT_BEHIND = new ConcurrentLinkedQueue<>();

  /** A call did not return. */
  public static final class Hang extends IllegalStateException {
    private Hang(String message) {
      super(message);
    }
  }

  private Watchdog() {}

  public static boolean isPlugIn(PolicyType type) {
    return !BUILT_IN.contains(type);
  }

  /** Watches the making of a policy. */
  public static <T> T make(PolicySpec policy, Supplier<T> making) {
    return watch(policy, () -> 0, making);
  }

  /**
   * Returns what the work gives. A built-in policy's is simply called.
   *
   * @param request the number of the request in hand; it is asked on another thread than the work's
   */
  public static <T> T watch(PolicySpec policy, LongSupplier request, Supplier<T> work) {
    return isPlugIn(policy.type())
        ? watch(policy.type(), "policy " + policy, request, work)
        : work.get();
  }

  /** Watches the loading of a plug-in, which runs its static code. */
  public static <T> T load(Path file, Supplier<T> loading) {
    return watch(file, "the plug-in " + file, () -> 0, loading);
  }

  /** Whether a call that was left behind still runs, and so would disturb a timing. */
  public static boolean hasRunaway() {
    return LEFT_BEHIND.stream().anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE);
  }

  private static <T> T watch(Object code, String name, LongSupplier request, Supplier<T> work) {
    if (HANGS.getOrDefault(code, 0) >= MOST_HANGS) {
      throw new Hang(name + " was not run again, since it seems to loop");
    }
    double patience = patience();
    var thread = new Call<>(name, work);
    thread.setDaemon(true);
    thread.start();
    long seen = request.getAsLong();
    // Polls are counted, not clock time, so that a suspended process is not taken for hung.
    for (long idlePolls = 1; !thread.endsWithinAPoll(); idlePolls++) {
      double seconds = HANGS.containsKey(code) ? patience / AFTER_A_HANG : patience;
      long now = request.getAsLong();
      if (now != seen) {
        seen = now;
        idlePolls = 0;
      } else if (idlePolls * POLL_MILLIS > seconds * 1000 && !isDebugged()) {
        HANGS.merge(code, 1, Integer::sum);
        LEFT_BEHIND.add(thread);
        throw hang(name, now, (long) Math.ceil(seconds), thread);
      }
    }
    return thread.result();
  }

  private static double patience() {
    String seconds = System.getProperty(PATIENCE);
    if (seconds != null && !seconds.matches("(?=.*[1-9])\\d+(\\.\\d+)?")) {
      throw new InputException(PATIENCE + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds == null ? USUAL_SECONDS : Double.parseDouble(seconds);
  }

  private static Hang hang(String name, long request, long seconds, Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    thread.interrupt();
    String place =
        Stream.of(stack)
            .filter(frame -> frame.getModuleName() == null)
            .filter(frame -> !frame.getClassName().matches("io\\.pagelab\\.(core|policies)\\..*"))
            .findFirst()
            .map(frame -> " in " + frame.getMethodName() + " (" + source(frame) + ")")
            .orElse("");
    var hang =
        new Hang(
            name
                + " seems to loop"
                + (request > 0 ? " at request " + request : "")
                + ": it stood still for "
                + seconds
                + " s"
                + place
                + "; if it is only slow, give Java -D"
                + PATIENCE
                + "=SECONDS");
    hang.setStackTrace(stack);
    return hang;
  }

  private static String source(StackTraceElement frame) {
    return frame.getFileName() == null
        ? frame.getClassName()
        : frame.getFileName() + ":" + frame.getLineNumber();
  }

  /** At a breakpoint a policy may stand as long as its author likes. */
  private static boolean isDebugged() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(option -> option.startsWith("-agentlib:jdwp"));
  }

  /** Unlike a future, it needs no memory to be waited for, while a plug-in may be taking all. */
  private static final class Call<T> extends Thread {
    private @Nullable Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable thrown;

    Call(String name, Supplier<T> work) {
      super("pagelab " + name);
      this.work = work;
    }

    @Override
    public void run() {
      try {
        result = Objects.requireNonNull(work).get();
      } catch (Throwable e) {
        thrown = e;
      }
      work = null; // The JVM holds on to a thread for a while after its end.
    }

    boolean endsWithinAPoll() {
      try {
        join(POLL_MILLIS);
        return !isAlive();
      } catch (InterruptedException e) {
        interrupt();
        Thread.currentThread().interrupt();
        throw new IllegalStateException("the run was interrupted", e);
      }
    }

    T result() {
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw thrown instanceof RuntimeException same ? same : new IllegalStateException(thrown);
      }
      return Objects.requireNonNull(result);
    }
  }
}
