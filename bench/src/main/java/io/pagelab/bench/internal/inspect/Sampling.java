package io.pagelab.bench.internal.inspect;

import io.pagelab.core.InputException;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.Traces;
import java.util.function.Consumer;

/**
 * How SHARDS samples a trace's pages.
 *
 * @param rate the share of the pages that it follows
 * @param alone whether the exact profile is left out, to save memory
 */
public record Sampling(double rate, boolean alone) {
  private static final int FEW_SAMPLED_PAGES = 1000;

  public Sampling {
    if (!(rate >= 1e-6 && rate <= 1)) {
      throw new InputException("--sample-rate must be a number from 0.000001 to 1");
    }
  }

  /** Profiles a workload, and tells {@code notes} if its sample is too small to trust. */
  public Profile profile(Workload workload, long seed, Consumer<String> notes) {
    Profile profile;
    try {
      profile = Traces.profile(workload, seed, rate, !alone);
    } catch (OutOfMemoryError e) {
      throw new IllegalStateException(
          "the distinct pages of "
              + workload.name()
              + " do not fit in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give Java more with -Xmx, or give "
              + (alone ? "a lower --sample-rate" : "--sample-only"),
          e);
    }
    int sampled = profile.sampled().sample().pages();
    if (sampled == 0 && alone) {
      throw new InputException("the sample holds no page; give a higher --sample-rate");
    }
    if (sampled < FEW_SAMPLED_PAGES && alone && rate < 1) {
      notes.accept("the sample has only " + sampled + " pages; a higher --sample-rate is surer");
    }
    return profile;
  }
}
