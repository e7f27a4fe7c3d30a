package io.pagelab.analysis.spi;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How result files say which policy, in which revision, made them. */
public final class Revisions {
  /** The field in JSON and the column in CSV; a plain "revision" may be a user's own. */
  public static final String COLUMN = "policy_revision";

  /** The release that recorded no revisions. All its policies are revision 1. */
  public static final String FIRST_RELEASE = "0.1.0";

  /**
   * The built-in policies that are past revision 1, for a reader of results that has no policies.
   */
  public static final Map<String, Integer> REVISED =
      Map.of("clock2q-plus", 2, "hyperbolic", 2, "lecar", 2, "lhd", 2, "w-tinylfu", 2);

  /** JMH copies a fork's JVM options into its result file, which so stays JMH's own. */
  public static final String JVM_OPTION = "-Dpagelab.revisions=";

  private Revisions() {}

  /**
   * The parameter that holds the policy: the pool's benchmark, which also runs maps, says "cache".
   */
  public static String policyParameter(Set<String> names) {
    return names.contains("cache") && !names.contains("policy") ? "cache" : "policy";
  }

  /** The name in a spec, by which revisions go. */
  public static String policyName(String spec) {
    return spec.split(":", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  public static boolean isFirstRelease(Map<String, String> provenance) {
    return FIRST_RELEASE.equals(provenance.get("pagelab"));
  }

  /** Returns an option such as {@code -Dpagelab.revisions=lecar:2,lru:1}. */
  public static String jvmOption(Map<String, Integer> revisions) {
    return revisions.entrySet().stream()
        .map(policy -> policy.getKey() + ":" + policy.getValue())
        .collect(Collectors.joining(",", JVM_OPTION, ""));
  }
}
