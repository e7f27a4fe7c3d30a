package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageTable;

/** Segmented LRU: a hit moves a page to the protected segment, where misses cannot reach it. */
public final class Slru implements Policy {
  private static final Parameter<Double> PROTECTED =
      Parameter.real("protected", 0.8, 0, 1, "The protected segment's share of the cache.");

  public static final PolicyType TYPE =
      PolicyType.of("slru", Slru::new)
          .withParameters(PROTECTED)
          .withPaper(
              "Karedla, Love and Wherry, \"Caching Strategies to Improve Disk System Performance\""
                  + " (1994)")
          .withVariant(
              "Two segments. The protected one holds at most its share, rounded down, and at most"
                  + " c - 1 pages; its overflow becomes the newest page on probation. The"
                  + " probationary segment has all the rest of the cache and gives the victim.")
          .withVerification(
              "Exact hit counts of Caffeine; a naive model. libCacheSim's SLRU is another"
                  + " variant.");

  private final PolicyHost host;
  private final Segments segments;

  Slru(PolicyHost host, Settings settings) {
    this.host = host;
    this.segments = new Segments(new PageTable(host));
    int capacity = host.capacity();
    segments.limitProtected(
        Math.min(capacity - 1, Decimals.floorShare(settings.get(PROTECTED), capacity)));
  }

  @Override
  public void onHit(int page) {
    segments.touch(page);
  }

  @Override
  public int evict() {
    int victim = segments.victim();
    if (victim != NONE) {
      segments.remove(victim);
      host.forget(victim);
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    segments.add(page);
  }

  @Override
  public void onRemove(int page) {
    segments.remove(page);
  }

  @Override
  public void describe(StateView view) {
    segments.describe(view);
  }
}
