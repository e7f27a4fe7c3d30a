package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.spi.Revisions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The form of a policy that made a result.
 *
 * @param policy its name, or "" for a result without one
 * @param number null if it is not known
 */
public record Revision(String policy, @Nullable Integer number) {
  static Revision of(String spec, @Nullable Integer number) {
    return new Revision(Revisions.policyName(spec), number);
  }

  /** The number, or "unknown". */
  public String text() {
    return Objects.toString(number, "unknown");
  }

  /** The number for a CSV file, or "". */
  public String field() {
    return Objects.toString(number, "");
  }

  /** Puts the revision into a spec's name, as in {@code lecar@1:rate=0.3}. */
  String mark(String spec) {
    return spec.replaceFirst("\\s*(:|$)", "@" + text() + "$1");
  }

  static String unmarked(String spec) {
    return spec.replaceFirst("^([^:@]*)@\\w+", "$1");
  }
}
