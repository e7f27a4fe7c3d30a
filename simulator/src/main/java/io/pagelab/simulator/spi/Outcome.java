package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a cell ended.
 *
 * @param score null if it failed
 * @param failure why it failed, or ""
 */
public record Outcome(Kind kind, @Nullable Score score, String failure) implements Serializable {
  /** Where the score is from, or whose fault it is that there is none. */
  public enum Kind {
    COUNTED,
    RESUMED,
    BAD_INPUT,
    HEAP_TOO_SMALL,
    FAILED
  }

  public static Outcome counted(Score score) {
    return new Outcome(Kind.COUNTED, score, "");
  }

  public static Outcome resumed(Score score) {
    return new Outcome(Kind.RESUMED, score, "");
  }

  public static Outcome failed(Kind kind, String failure) {
    return new Outcome(kind, null, failure);
  }

  public static Outcome failed(RuntimeException cause) {
    return failed(
        cause instanceof InputException ? Kind.BAD_INPUT : Kind.FAILED,
        Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
  }

  /** Returns this outcome with some words of its failure replaced. */
  public Outcome reworded(String words, String others) {
    return new Outcome(kind, score, failure.replace(words, others));
  }

  /** The failure, with the workload's name in front unless it is there already. */
  public String failureOn(WorkloadRef workload) {
    return failure.contains(workload.name()) ? failure : workload.name() + ": " + failure;
  }
}
