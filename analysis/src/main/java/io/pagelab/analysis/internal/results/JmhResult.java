package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Revisions;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One benchmark's result, from any of JMH's forms.
 *
 * @param threads 0 if not known: only the text table does not say, and it also shortens names
 * @param forks 0 for a run in JMH's own JVM; {@link #UNKNOWN_FORKS} in a table
 * @param revision of its policy; null if it has none, or that is not known
 * @param environment what the entry says about JMH and the JVM
 */
public record JmhResult(
    String benchmark,
    String mode,
    long threads,
    long forks,
    JmhSettings settings,
    Map<String, String> params,
    @Nullable Integer revision,
    Map<String, String> environment,
    JmhMetric primary,
    Map<String, JmhMetric> secondary) {
  public static final long UNKNOWN_FORKS = -1;

  /** The policy's spec, or "". */
  public String policy() {
    return params.getOrDefault(Revisions.policyParameter(params.keySet()), "");
  }

  /** Takes the revision from {@code bySpec} where the entry has a policy and does not say. */
  JmhResult orRevision(Function<String, @Nullable Integer> bySpec) {
    return revision != null || policy().isEmpty()
        ? this
        : new JmhResult(
            benchmark,
            mode,
            threads,
            forks,
            settings,
            params,
            bySpec.apply(policy()),
            environment,
            primary,
            secondary);
  }
}
