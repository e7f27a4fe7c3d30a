package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageHeap;
import io.pagelab.policies.blocks.PageLongs;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.Arrays;

/**
 * LRU-K: the victim is the page whose K-th last reference is oldest. Requests that follow each
 * other within the correlated reference period are one reference, and protect their page meanwhile.
 *
 * <p>A resident page is in its period, or has fewer than K references and so an infinite distance,
 * or is in the heap.
 */
public final class LruK implements Policy {
  private static final long NO_REFERENCE = 0;
  private static final Parameter<Integer> K =
      Parameter.integer("k", 2, 1, 16, "Which reference, counted backwards, ranks a page.");
  private static final Parameter<Integer> CRP =
      Parameter.integer(
          "crp", 0, 0, Integer.MAX_VALUE, "The correlated reference period, in requests.");
  private static final Parameter<Double> HISTORY =
      Parameter.real(
          "history", 2, 0, 1_000_000, "The most evicted pages remembered, in cache sizes.");

  public static final PolicyType TYPE =
      PolicyType.of("lru-k", LruK::new)
          .withParameters(K, CRP, HISTORY)
          .withPaper(
              "O'Neil, O'Neil and Weikum, \"The LRU-K Page Replacement Algorithm for Database Disk"
                  + " Buffering\" (1993)")
          .withVariant(
              "Time is counted in requests. Pages with fewer than k references go first, in LRU"
                  + " order. If every page is in its correlated period, the least recently used one"
                  + " goes. Departure: the retained history is bounded by a number of pages, the"
                  + " one evicted longest ago being dropped, and not by a period.")
          .withVerification(
              "Exact hit counts of libCacheSim with history=0, and of igorcanadi/lru-k,"
                  + " patched, with all history kept; the paper's tables, by `reproduce"
                  + " classics`; a naive model, which is the only check of other bounds on"
                  + " history.");

  private final PolicyHost host;
  private final PageQueue correlated;
  private final PageQueue infinite;
  private final PageHeap finite;
  private final PageQueue retained;

  /** The paper's HIST: the times of a page's references, the latest first. */
  private final PageLongs[] history;

  /** The paper's LAST: the time of a page's last request, correlated or not. */
  private final PageLongs last;

  private final int period;
  private final int retainedLimit;
  private long now;

  LruK(PolicyHost host, Settings settings) {
    var table = new PageTable(host);
    this.host = host;
    this.correlated = table.newQueue("In correlated period");
    this.infinite = table.newQueue("Fewer than K references");
    this.finite = new PageHeap(host, "By K-th last reference");
    this.retained = table.newQueue("Retained");
    this.history = new PageLongs[settings.get(K)];
    Arrays.setAll(history, i -> new PageLongs(host));
    this.period = settings.get(CRP);
    this.last = period == 0 ? history[0] : new PageLongs(host);
    this.retainedLimit = Decimals.floorShare(settings.get(HISTORY), host.capacity());
  }

  @Override
  public void onHit(int page) {
    tick();
    if (correlated.contains(page)) {
      correlated.moveToBack(page);
      last.set(page, now);
      return;
    }
    // Without a period a page in the heap stays there, and only its priority changes.
    if (period > 0 || infinite.contains(page)) {
      onRemove(page);
    }
    addReference(page, last.get(page) - history[0].get(page));
  }

  @Override
  public void onMiss(int page) {
    tick();
    if (retained.contains(page)) {
      retained.remove(page);
    } else {
      for (PageLongs times : history) {
        times.set(page, NO_REFERENCE);
      }
    }
  }

  @Override
  public int evict() {
    int victim = infinite.pollUnpinned();
    if (victim == NONE) {
      victim = finite.pollUnpinned();
    }
    if (victim == NONE) {
      victim = correlated.pollUnpinned();
    }
    if (victim != NONE) {
      retained.addBack(victim);
      if (retained.size() > retainedLimit) {
        host.forget(retained.poll());
      }
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    addReference(page, 0);
  }

  /** Earlier references move later by the length of the burst that has ended, which collapses. */
  private void addReference(int page, long burst) {
    for (int i = history.length - 1; i > 0; i--) {
      long time = history[i - 1].get(page);
      history[i].set(page, time == NO_REFERENCE ? NO_REFERENCE : time + burst);
    }
    history[0].set(page, now);
    last.set(page, now);
    if (period > 0) {
      correlated.addBack(page);
    } else {
      makeEligible(page);
    }
  }

  private void tick() {
    now++;
    while (!correlated.isEmpty() && now - last.get(correlated.front()) > period) {
      makeEligible(correlated.poll());
    }
  }

  private void makeEligible(int page) {
    long kthLast = history[history.length - 1].get(page);
    if (kthLast == NO_REFERENCE) {
      infinite.addBack(page);
    } else {
      finite.put(page, kthLast);
    }
  }

  @Override
  public void onRemove(int page) {
    if (finite.contains(page)) {
      finite.remove(page);
    } else {
      (infinite.contains(page) ? infinite : correlated).remove(page);
    }
  }

  @Override
  public void describe(StateView view) {
    infinite.describe(view);
    finite.describe(view, page -> "time=" + finite.priority(page));
    if (period > 0) {
      correlated.describe(view);
    }
    retained.describe(view);
  }
}
