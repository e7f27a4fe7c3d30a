package io.pagelab.policies.internal.sampled;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.internal.blocks.Variant;
import java.util.Locale;

/**
 * Hyperbolic caching: a page's rank is its requests divided by its time in the cache. One request
 * says little about a new page, so the authors start its count near the last victim's rank.
 */
public final class Hyperbolic extends SampledPolicy {
  /** The weight of a new page's own request in its first count. */
  private static final double LEEWAY = 0.1;

  private static final Parameter<String> VARIANT =
      Variant.parameter(
          "Follow the authors' code, or the paper's basic priority as release 0.1.0 did.");
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer(
          "samples", USUAL_SAMPLES, 1, MOST_SAMPLES, "The pages ranked for each eviction.");

  public static final PolicyType TYPE =
      PolicyType.of("hyperbolic", Hyperbolic::new)
          .withParameters(VARIANT, SAMPLES)
          .withRevision(2)
          .withPaper(
              "Blankstein, Sen and Freedman, \"Hyperbolic Caching: Flexible Caching for Web"
                  + " Applications\" (2017)")
          .withVariant(
              "As in the authors' simulator, with no costs, sizes, expiry or retained samples."
                  + " Seeded. A page's priority is its count divided by the requests since its"
                  + " admission. A hit adds 1 to the count, which starts at 0.1 + 0.9 times the"
                  + " last victim's priority, or at 1 before the first eviction. Pages are drawn"
                  + " with replacement, however small the cache, and the first drawn wins a tie."
                  + " With variant=paper every count starts at 1, and a cache no larger than the"
                  + " sample is searched in full.")
          .withVerification(
              "The authors' code (kantai/hyperbolic-caching at 884c466): within bands"
                  + " around its hit counts on five traces, and its exact counts when it is given"
                  + " the same draws and the same rule for ties. A naive model of each variant;"
                  + " variant=paper has no outside check.");

  private final boolean asAuthors;
  private final int samples;
  private double firstCount = 1;

  /** The requests served so far. */
  private long now;

  Hyperbolic(PolicyHost host, Settings settings) {
    super(host);
    this.asAuthors = Variant.isAuthors(settings, VARIANT);
    this.samples = settings.get(SAMPLES);
  }

  @Override
  public void onHit(int page) {
    int slot = slotOf(page);
    store(slot, time(slot), Double.doubleToRawLongBits(count(slot) + 1));
    now++;
  }

  @Override
  public void onAdmit(int page) {
    store(add(page), now++, Double.doubleToRawLongBits(firstCount));
  }

  @Override
  int sample() {
    return asAuthors || size() > samples ? lowestDrawn(samples) : NONE;
  }

  @Override
  void onEvict(int slot) {
    if (asAuthors) {
      firstCount = LEEWAY + (1 - LEEWAY) * rank(slot);
    }
  }

  @Override
  double rank(int slot) {
    return count(slot) / (now - time(slot));
  }

  @Override
  String note(int slot) {
    String count =
        asAuthors
            ? String.format(Locale.ROOT, "count=%.3f", count(slot))
            : "requests=" + (long) count(slot);
    return count + " age=" + (now - time(slot));
  }

  private double count(int slot) {
    return Double.longBitsToDouble(state(slot));
  }
}
