package io.pagelab.policies.internal.reuse;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import io.pagelab.policies.internal.blocks.PageFlags;

/**
 * CLOCK-Pro: LIRS with reference bits. A cold page that is referenced in its test period turns hot;
 * the period ends when the hot hand passes it.
 *
 * <p>Each of the three hands is the front of a queue of just the pages that it acts on, so that no
 * hand has to step over the others' pages: the hot hand's has the hot pages and the cold ones under
 * test, the cold hand's the resident cold pages, and the test hand's the non-resident ones.
 */
public final class ClockPro implements Policy {
  private static final Parameter<Double> COLD =
      Parameter.real("cold", 0.01, 0, 1, "The first and least share of the cache for cold pages.");
  private static final Parameter<Double> HISTORY =
      Parameter.real("history", 1, 0, 10_000, Lirs.HISTORY.meaning());
  private static final Parameter<Boolean> ADAPTIVE =
      Parameter.flag("adaptive", true, "Whether the cold pages' share adapts.");

  public static final PolicyType TYPE =
      PolicyType.of("clock-pro", ClockPro::new)
          .withParameters(COLD, HISTORY, ADAPTIVE)
          .withPaper(
              "Jiang, Chen and Zhang, \"CLOCK-Pro: An Effective Improvement of the CLOCK"
                  + " Replacement\" (2005)")
          .withVariant(
              "The cold target gains a page when a cold page is found referenced in its test"
                  + " period, and loses one when a period ends without a reference; it stays"
                  + " between its first share (at least one page) and c - 1. A repeat of the"
                  + " previous request sets the reference bit like any other hit. Where the paper"
                  + " is silent: until the first eviction new pages are hot while the hot share has"
                  + " room, and a referenced cold page that is not under test starts a new period."
                  + " Departure: the cold hand meets resident cold pages in the order in which they"
                  + " were admitted, spared or demoted, even when the hot hand has overtaken it.")
          .withVerification(
              "Exact hit counts of Caffeine, set alike and patched to promote a page"
                  + " before the hot hand runs; within half a point of the authors' simulator"
                  + " with cold=0.05:adaptive=false; a naive model on one list.");

  private final PolicyHost host;
  private final PageFlags referenced;
  private final PageQueue clock;
  private final PageTable coldPages;
  private final PageQueue residentCold;
  private final PageQueue nonResident;
  private final int leastCold;
  private final int mostCold;
  private final int historyLimit;
  private int coldTarget;
  private int hotCount;
  private boolean hasEvicted;

  ClockPro(PolicyHost host, Settings settings) {
    this.host = host;
    var table = new PageTable(host);
    this.referenced = new PageFlags(host);
    this.clock = table.newQueue("Hot");
    this.coldPages = new PageTable(host);
    this.residentCold = coldPages.newQueue("Cold");
    this.nonResident = coldPages.newQueue("Non-resident");
    this.leastCold = Math.max(1, Decimals.floorShare(settings.get(COLD), host.capacity()));
    this.mostCold = settings.get(ADAPTIVE) ? Math.max(leastCold, host.capacity() - 1) : leastCold;
    this.historyLimit = Decimals.floorShare(settings.get(HISTORY), host.capacity());
    this.coldTarget = leastCold;
  }

  @Override
  public void onHit(int page) {
    referenced.set(page, true);
  }

  @Override
  public int evict() {
    hasEvicted = true;
    // Each step clears a bit, so the limit matters only while concurrent hits set them again.
    for (int steps = hotCount + residentCold.size(); ; steps--) {
      int page = residentCold.pollUnpinned();
      if (page == NONE) {
        return evictHot();
      }
      if (!referenced.get(page) || steps == 0) {
        return evictCold(page);
      }
      if (clock.contains(page)) {
        promote(page);
      } else {
        startTest(page);
      }
    }
  }

  private int evictCold(int page) {
    referenced.set(page, false);
    if (clock.contains(page)) {
      nonResident.addBack(page);
      if (nonResident.size() > historyLimit) {
        endTest(nonResident.front());
      }
    } else {
      host.forget(page);
    }
    return page;
  }

  /** Every cold page is pinned. */
  private int evictHot() {
    for (int page = clock.front(); page != NONE; page = clock.next(page)) {
      if (isHot(page) && !host.isPinned(page)) {
        onRemove(page);
        host.forget(page);
        return page;
      }
    }
    return NONE;
  }

  @Override
  public void onAdmit(int page) {
    if (nonResident.contains(page)) {
      nonResident.remove(page);
      promote(page);
    } else if (!hasEvicted && hotCount < host.capacity() - coldTarget) {
      addHot(page);
    } else {
      startTest(page);
    }
  }

  private void startTest(int page) {
    referenced.set(page, false);
    clock.addBack(page);
    residentCold.addBack(page);
  }

  private void endTest(int page) {
    clock.remove(page);
    adapt(referenced.get(page) ? 1 : -1);
    if (nonResident.contains(page)) {
      nonResident.remove(page);
      host.forget(page);
    }
  }

  private void promote(int page) {
    clock.remove(page);
    addHot(page);
    adapt(1);
    runHotHand();
  }

  private void addHot(int page) {
    referenced.set(page, false);
    clock.addBack(page);
    hotCount++;
  }

  /** Demotes hot pages until they fit their share, and stops at a hot page. */
  private void runHotHand() {
    int chances = hotCount;
    boolean moved = false;
    while (hotCount > host.capacity() - coldTarget
        || (moved && hotCount > 0 && !isHot(clock.front()))) {
      moved = true;
      int page = clock.front();
      if (!isHot(page)) {
        endTest(page);
      } else if (referenced.get(page) && chances-- > 0) {
        referenced.set(page, false);
        clock.moveToBack(page);
      } else {
        clock.remove(page);
        hotCount--;
        residentCold.addBack(page);
      }
    }
  }

  private void adapt(int change) {
    coldTarget = Math.max(leastCold, Math.min(mostCold, coldTarget + change));
  }

  private boolean isHot(int page) {
    return !coldPages.contains(page);
  }

  @Override
  public void onRemove(int page) {
    if (isHot(page)) {
      hotCount--;
    } else {
      residentCold.remove(page);
    }
    if (clock.contains(page)) {
      clock.remove(page);
    }
  }

  @Override
  public boolean allowsConcurrentHits() {
    return true;
  }

  @Override
  public void describe(StateView view) {
    view.queue("Hot");
    for (int page = clock.front(); page != NONE; page = clock.next(page)) {
      if (isHot(page)) {
        view.page(page, "ref=" + referenced.bit(page));
      }
    }
    residentCold.describe(
        view, page -> "ref=" + referenced.bit(page) + (clock.contains(page) ? " test" : ""));
    nonResident.describe(view);
    view.value("cold target", coldTarget);
  }
}
