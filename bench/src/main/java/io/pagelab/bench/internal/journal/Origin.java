package io.pagelab.bench.internal.journal;

import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.PolicyType.Need;
import java.util.Optional;

/**
 * The code that counted a cell.
 *
 * @param revision of the policy
 * @param release Pagelab's version
 * @param build tells the jars of one version apart
 * @param code the policy's {@link Plugins#fingerprint}
 */
record Origin(int revision, String release, String build, String code) {
  static Origin now(PolicyType policy) {
    return new Origin(
        policy.revision(), Provenance.version(), Provenance.build(), Plugins.fingerprint(policy));
  }

  /**
   * Why the policy might now count otherwise on the same requests, if it might. Between releases a
   * built-in policy's revision vouches for it; another build of one release is an edit, and nothing
   * does.
   */
  Optional<String> whyStale(PolicyType policy) {
    Origin now = now(policy);
    String name = policy.name();
    if (equals(now)) {
      return Optional.empty();
    }
    if (revision != now.revision) {
      return Optional.of(name + " is now revision " + now.revision + ", not " + revision);
    }
    if (!code.equals(Plugins.BUILT_IN) || !now.code.equals(Plugins.BUILT_IN)) {
      return Optional.of(name + " came from a plug-in, whose cells need the same code and jar");
    }
    if (release.equals(now.release)) {
      return Optional.of("the jar is another build of Pagelab " + release);
    }
    if (policy.needs(Need.HINTS)) {
      return Optional.of(name + " reads hints, which cannot be checked across releases");
    }
    return Optional.empty();
  }
}
