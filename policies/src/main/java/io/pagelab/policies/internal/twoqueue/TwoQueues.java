package io.pagelab.policies.internal.twoqueue;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import org.jspecify.annotations.Nullable;

/**
 * What both forms of 2Q share. An unknown page waits in the FIFO queue A1in, where hits count for
 * nothing, since they are likely to be correlated. On leaving it is remembered in A1out, and a
 * request for it there admits it to the LRU queue Am. The forms differ in which queue gives a page.
 */
abstract class TwoQueues implements Policy {
  static final Parameter<Double> KIN =
      Parameter.real(
          "kin", 0.25, 0, 1, "Share of the cache for A1in; rounded down, at least 1 page.");
  static final Parameter<Double> KOUT =
      Parameter.real(
          "kout",
          0.5,
          0,
          10,
          "Pages remembered in A1out, as a share of the cache; rounded down, at least 1.");

  final PageQueue a1in;
  final PageQueue am;
  final long kin;

  /** The queue that the missed page will enter; null outside a miss. */
  @Nullable PageQueue destination;

  private final PolicyHost host;
  private final PageQueue a1out;
  private final long kout;

  TwoQueues(PolicyHost host, Settings settings) {
    var table = new PageTable(host);
    this.host = host;
    this.a1in = table.newQueue("A1in");
    this.a1out = table.newQueue("A1out");
    this.am = table.newQueue("Am");
    this.kin = Math.max(1, Decimals.floorShare(settings.get(KIN), host.capacity()));
    this.kout = Math.max(1, Decimals.floorShare(settings.get(KOUT), host.capacity()));
  }

  /** Whether the victim should come from A1in rather than from Am. */
  abstract boolean reclaimsFromA1in();

  @Override
  public final void onHit(int page) {
    if (am.contains(page)) {
      am.moveToBack(page);
    }
  }

  @Override
  public final void onMiss(int page) {
    if (a1out.contains(page)) {
      a1out.remove(page);
      destination = am;
    } else {
      destination = a1in;
    }
  }

  @Override
  public final int evict() {
    boolean a1inFirst = reclaimsFromA1in();
    int victim = a1inFirst ? evictFromA1in() : evictFromAm();
    if (victim == NONE) {
      victim = a1inFirst ? evictFromAm() : evictFromA1in();
    }
    return victim;
  }

  private int evictFromA1in() {
    int victim = a1in.pollUnpinned();
    if (victim != NONE) {
      a1out.addBack(victim);
      if (a1out.size() > kout) {
        host.forget(a1out.poll());
      }
    }
    return victim;
  }

  private int evictFromAm() {
    int victim = am.pollUnpinned();
    if (victim != NONE) {
      host.forget(victim);
    }
    return victim;
  }

  @Override
  public final void onAdmit(int page) {
    (destination == am ? am : a1in).addBack(page);
    destination = null;
  }

  @Override
  public final void onRemove(int page) {
    (am.contains(page) ? am : a1in).remove(page);
  }

  @Override
  public final void describe(StateView view) {
    a1in.describe(view);
    a1out.describe(view);
    am.describe(view);
  }
}
