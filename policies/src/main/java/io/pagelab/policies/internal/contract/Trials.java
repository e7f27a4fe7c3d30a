package io.pagelab.policies.internal.contract;

import io.pagelab.core.AccessHint;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.StateView;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Plays scenarios on one policy. Each is played with fixed page numbers, and again with recycled
 * ones and with calls of {@code describe}; neither may change a victim.
 */
final class Trials {
  private static final int ALWAYS_DESCRIBED = 32;
  private static final int DESCRIBED_EVERY = 101;
  private static final int EQUAL_RUNS = 16;
  private static final String NOT_REPEATABLE =
      "the same requests and seed gave other victims; draw only from host.seed(), and keep nothing"
          + " in static fields";
  private static final String RELIES_ON_NUMBERS =
      "its victims changed when page numbers were reused; never rely on a number's value, and"
          + " reset what is stored for an unknown page";
  private static final String CHANGED_BY_DESCRIBE = "its victims changed when describe was called";

  private final PolicySpec spec;

  /** Read by the thread that watches for a hang. */
  private final AtomicLong stepsPlayed = new AtomicLong();

  private volatile @Nullable Play current;

  Trials(PolicySpec spec) {
    this.spec = spec;
  }

  long stepsPlayed() {
    return stepsPlayed.get();
  }

  /** Describes the step that is being played, and has been for too long. */
  Failure hang() {
    Play play = current;
    if (play == null) {
      throw new IllegalStateException("the check of " + spec + " did not start");
    }
    return play.failure("a call of it does not return", null);
  }

  @Nullable Failure run(Scenario scenario) {
    var fixed = new Play(scenario, false, false, null, "");
    Failure failure = fixed.run();
    if (failure != null || new Play(scenario, true, true, fixed, "").run() == null) {
      return failure;
    }
    // Chance may spare a few equal runs, and must not then be blamed on the other two causes.
    for (int i = 0; i < EQUAL_RUNS && failure == null; i++) {
      failure = new Play(scenario, false, false, fixed, NOT_REPEATABLE).run();
    }
    if (failure == null) {
      failure = new Play(scenario, true, false, fixed, RELIES_ON_NUMBERS).run();
    }
    if (failure == null) {
      failure = new Play(scenario, true, true, fixed, CHANGED_BY_DESCRIBE).run();
    }
    return failure != null ? failure : fixed.failure(NOT_REPEATABLE, null);
  }

  /** Returns the pages that the policy still remembers at the end of a scenario that it passes. */
  int historyAfter(Scenario scenario) {
    var play = new Play(scenario, true, false, null, "");
    play.run();
    return play.history;
  }

  private final class Play {
    private final Scenario scenario;
    private final boolean recycles;
    private final boolean describes;
    private final @Nullable Play reference;
    private final String ifDifferent;
    private final @Nullable Outcome[] outcomes;
    private final @Nullable AccessHint[] hints;
    private volatile int started;
    private int history;

    Play(
        Scenario scenario,
        boolean recycles,
        boolean describes,
        @Nullable Play reference,
        String ifDifferent) {
      this.scenario = scenario;
      this.recycles = recycles;
      this.describes = describes;
      this.reference = reference;
      this.ifDifferent = ifDifferent;
      this.outcomes = new Outcome[scenario.steps().size()];
      this.hints = new AccessHint[outcomes.length];
    }

    @Nullable Failure run() {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      current = this;
      try {
        var host = new CheckingHost(spec, scenario, recycles);
        for (int i = 0; host.hasNext(); i++) {
          started = i + 1;
          stepsPlayed.incrementAndGet();
          Outcome outcome = host.next();
          outcomes[i] = outcome;
          hints[i] = host.latestHint();
          if (reference != null && !outcome.equals(reference.outcomes[i])) {
            throw new Violation(ifDifferent);
          }
          if (describes && (i < ALWAYS_DESCRIBED || i % DESCRIBED_EVERY == 0)) {
            host.describe(new CheckedView(host));
          }
        }
        history = host.history();
        return null;
      } catch (Violation e) {
        return failure(String.valueOf(e.getMessage()), null);
      } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
        return failure((started == 0 ? "when it was made it threw " : "it threw ") + e, e);
      }
    }

    Failure failure(String rule, @Nullable Throwable thrown) {
      int length = started;
      var notes = new ArrayList<String>();
      for (int i = 0; i < length - 1; i++) {
        AccessHint hint = scenario.steps().get(i).isRequest() ? hints[i] : null;
        notes.add(outcomes[i] + (hint == null ? "" : text(hint)));
      }
      String where = length == 0 ? " (at size " + scenario.capacity() + ")" : "";
      return new Failure(
          rule + where, scenario.withSteps(scenario.steps().subList(0, length)), notes, thrown);
    }
  }

  private static String text(AccessHint hint) {
    String pattern = hint.pattern().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return " (instance %s, %s, %s pages%s)"
        .formatted(hint.instance(), pattern, hint.pages(), hint.closes() ? ", closes" : "");
  }

  private static final class CheckedView implements StateView {
    private final CheckingHost host;
    private boolean inQueue;

    CheckedView(CheckingHost host) {
      this.host = host;
    }

    @Override
    public void queue(String name) {
      inQueue = true;
    }

    @Override
    public void page(int page, String note) {
      if (!inQueue) {
        throw new Violation("its describe shows a page before it has started a queue");
      }
      if (!host.isKnown(page)) {
        throw new Violation("its describe shows a page that was forgotten or removed");
      }
    }

    @Override
    public void value(String name, double value) {}
  }
}
