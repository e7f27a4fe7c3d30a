package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageInts;
import io.pagelab.policies.blocks.PageLongs;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.Arrays;

/**
 * MQ: a page with f requests goes to LRU queue log2(f), and sinks one queue for each lifetime that
 * it is not requested. Victims come from the lowest queue; Qout remembers their counts.
 */
public final class MultiQueue implements Policy {
  private static final Parameter<Integer> QUEUES =
      Parameter.integer("queues", 8, 1, 31, "The number of LRU queues.");
  private static final Parameter<Double> LIFETIME =
      Parameter.real(
          "lifetime", 4, 0, 1_000_000, "The idle requests that demote a page, in cache sizes.");
  private static final Parameter<Double> HISTORY =
      Parameter.real("history", 4, 0, 10_000, "The length of Qout, in cache sizes.");

  public static final PolicyType TYPE =
      PolicyType.of("mq", MultiQueue::new)
          .withParameters(QUEUES, LIFETIME, HISTORY)
          .withPaper(
              "Zhou, Philbin and Li, \"The Multi-Queue Replacement Algorithm for Second Level"
                  + " Buffer Caches\" (2001)")
          .withVariant(
              "The paper's pseudocode: room is made before Qout is searched, and each request may"
                  + " demote the oldest page of each queue. Departure: the lifetime is fixed, not"
                  + " estimated from the trace's peak temporal distance, and its default is"
                  + " Pagelab's own; sweep it for a fair comparison.")
          .withVerification(
              "Exact hit counts of Caffeine, set to the same lifetime and history and"
                  + " patched to the paper's expiry test and order of steps; a naive model. Not"
                  + " compared with the authors' code.");

  private final PolicyHost host;
  private final PageInts counts;
  private final PageQueue[] queues;
  private final PageQueue out;
  private final long lifetime;
  private final int historyLimit;
  private final PageLongs expiries;
  private long now;

  /** No page above the lowest queue expires before this time, so most requests check none. */
  private long earliestExpiry;

  MultiQueue(PolicyHost host, Settings settings) {
    this.host = host;
    var table = new PageTable(host);
    this.counts = new PageInts(host);
    this.queues = new PageQueue[settings.get(QUEUES)];
    Arrays.setAll(queues, level -> table.newQueue("Q" + level));
    this.out = table.newQueue("Qout");
    this.lifetime = Decimals.floorShare(settings.get(LIFETIME), host.capacity());
    this.historyLimit = Decimals.floorShare(settings.get(HISTORY), host.capacity());
    this.expiries = new PageLongs(host);
  }

  @Override
  public void onHit(int page) {
    onRemove(page);
    place(page, counts.get(page));
  }

  @Override
  public int evict() {
    for (PageQueue queue : queues) {
      int victim = queue.pollUnpinned();
      if (victim != NONE) {
        out.addBack(victim);
        if (out.size() > historyLimit) {
          host.forget(out.poll());
        }
        return victim;
      }
    }
    return NONE;
  }

  @Override
  public void onAdmit(int page) {
    int earlier = 0;
    if (out.contains(page)) {
      out.remove(page);
      earlier = counts.get(page);
    }
    place(page, earlier);
  }

  private void place(int page, int earlierRequests) {
    int count = Math.min(earlierRequests, Integer.MAX_VALUE - 1) + 1;
    counts.set(page, count);
    enqueue(page, levelOf(count));
    if (++now > earliestExpiry) {
      demoteExpired();
    }
  }

  private void demoteExpired() {
    earliestExpiry = now + lifetime;
    for (int level = 1; level < queues.length; level++) {
      PageQueue queue = queues[level];
      if (!queue.isEmpty() && expiries.get(queue.front()) < now) {
        enqueue(queue.poll(), level - 1);
      }
      if (!queue.isEmpty()) {
        earliestExpiry = Math.min(earliestExpiry, expiries.get(queue.front()));
      }
    }
  }

  private void enqueue(int page, int level) {
    queues[level].addBack(page);
    if (level > 0) {
      expiries.set(page, now + lifetime);
    }
  }

  private int levelOf(int count) {
    return Math.min(queues.length - 1, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(count));
  }

  @Override
  public void onRemove(int page) {
    int level = levelOf(counts.get(page));
    while (!queues[level].contains(page)) {
      level--;
    }
    queues[level].remove(page);
  }

  @Override
  public void describe(StateView view) {
    for (PageQueue queue : queues) {
      queue.describe(view, page -> "count=" + counts.get(page));
    }
    out.describe(view, page -> "count=" + counts.get(page));
  }
}
