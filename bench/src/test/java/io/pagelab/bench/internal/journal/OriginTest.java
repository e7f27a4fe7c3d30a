package io.pagelab.bench.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import org.junit.jupiter.api.Test;

class OriginTest {
  private static final PolicyType LRU = PolicyRegistry.builtIn().parse("lru").type();
  private static final Origin NOW = Origin.now(LRU);

  @Test
  void aRevisionVouchesForAnotherReleaseButNotForAnEditedBuild() {
    var released = new Origin(NOW.revision(), "0.0.9", "other", NOW.code());
    assertThat(released.whyStale(LRU)).isEmpty();
    assertThat(released.whyStale(LRU.withRevision(9)).orElseThrow())
        .contains("lru is now revision 9");
    var edited = new Origin(NOW.revision(), NOW.release(), "other", NOW.code());
    assertThat(edited.whyStale(LRU).orElseThrow()).contains("another build");
  }
}
