package io.pagelab.policies.internal.reuse;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageInts;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * LIRS: most of the cache is kept for the pages with the lowest reuse distance (LIR); the others
 * (HIR) pass through a short queue Q. An HIR page that is requested while it is still in the
 * recency stack S has a lower reuse distance than the oldest LIR page, and takes its place.
 *
 * <p>S ends at the oldest LIR page, so a page is in S just if its last request is later than that
 * page's. Comparing time stamps therefore stands in for S, and a page is in one queue only.
 */
public final class Lirs implements Policy {
  static final Parameter<Double> HIR =
      Parameter.real("hir", 0.01, 0, 1, "The share of the cache for resident HIR (cold) pages.");
  static final Parameter<Double> HISTORY =
      Parameter.real("history", 2, 0, 10_000, "The most non-resident pages kept, in cache sizes.");
  static final Parameter<String> REPEATS =
      Parameter.choice(
          "repeats",
          List.of("count", "ignore"),
          "Whether a repeat of the previous request counts as a reuse; it is a hit either way.");

  public static final PolicyType TYPE =
      PolicyType.of("lirs", Lirs::new)
          .withParameters(HIR, HISTORY, REPEATS)
          .withPaper(
              "Jiang and Zhang, \"LIRS: An Efficient Low Inter-reference Recency Set Replacement"
                  + " Policy to Improve Buffer Cache Performance\" (2002)")
          .withVariant(
              "The HIR share is rounded down, to at least one page. Pages become LIR until the LIR"
                  + " set is full. Beyond the history's bound the oldest non-resident page is"
                  + " dropped. A repeat of the previous request counts like any other request, so"
                  + " it makes an HIR page LIR; repeats=ignore skips it, as the authors' simulator"
                  + " does.")
          .withVerification(
              "Exact hit counts of the authors' simulator with repeats=ignore:history=2500"
                  + " and at least two HIR pages; the default history can give 12 points less."
                  + " With the defaults, exact hit counts of Caffeine, patched; a naive model"
                  + " with an explicit stack.");

  private final PolicyHost host;
  private final PageInts stamps;
  private final PageQueue lir;
  private final PageQueue residentHir;
  private final PageQueue nonResident;
  private final int lirLimit;
  private final int historyLimit;
  private final boolean ignoresRepeats;
  private final int lastStamp;
  private int now;
  private int previous = NONE;
  private boolean missedInStack;

  Lirs(PolicyHost host, Settings settings) {
    this(host, settings, Integer.MAX_VALUE);
  }

  Lirs(PolicyHost host, Settings settings, int lastStamp) {
    this.host = host;
    var table = new PageTable(host);
    this.stamps = new PageInts(host);
    this.lir = table.newQueue("LIR");
    this.residentHir = table.newQueue("Q");
    this.nonResident = table.newQueue("Non-resident");
    this.lirLimit = lirLimit(host, settings);
    this.historyLimit = Decimals.floorShare(settings.get(HISTORY), host.capacity());
    this.ignoresRepeats = ignoresRepeats(settings);
    this.lastStamp = lastStamp;
  }

  static int lirLimit(PolicyHost host, Settings settings) {
    return host.capacity() - Math.max(1, Decimals.floorShare(settings.get(HIR), host.capacity()));
  }

  static boolean ignoresRepeats(Settings settings) {
    return settings.get(REPEATS).equals("ignore");
  }

  @Override
  public void onHit(int page) {
    if (ignoresRepeats && page == previous) {
      return;
    }
    if (lir.contains(page)) {
      boolean wasBottom = page == lir.front();
      stamp(page);
      lir.moveToBack(page);
      if (wasBottom) {
        prune();
      }
    } else {
      boolean reused = inStack(page);
      residentHir.remove(page);
      place(page, reused);
    }
  }

  @Override
  public void onMiss(int page) {
    missedInStack = false;
    if (nonResident.contains(page)) {
      missedInStack = inStack(page);
      nonResident.remove(page);
    }
  }

  @Override
  public int evict() {
    int victim = residentHir.pollUnpinned();
    if (victim != NONE && inStack(victim)) {
      nonResident.addBack(victim);
      if (nonResident.size() > historyLimit) {
        host.forget(nonResident.poll());
      }
      return victim;
    }
    if (victim == NONE) {
      victim = lir.pollUnpinned();
      prune();
    }
    if (victim != NONE) {
      host.forget(victim);
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    place(page, missedInStack);
  }

  private void place(int page, boolean reused) {
    stamp(page);
    if (reused || lir.size() < lirLimit) {
      lir.addBack(page);
      if (lir.size() > lirLimit) {
        residentHir.addBack(lir.poll());
        prune();
      }
    } else {
      residentHir.addBack(page);
    }
  }

  @Override
  public void onRemove(int page) {
    (lir.contains(page) ? lir : residentHir).remove(page);
    prune();
  }

  private boolean inStack(int page) {
    return !lir.isEmpty() && stamps.get(page) > stamps.get(lir.front());
  }

  /** Pages of S leave Q in the order of their last requests, so the stale ones are in front. */
  private void prune() {
    while (!nonResident.isEmpty() && !inStack(nonResident.front())) {
      host.forget(nonResident.poll());
    }
  }

  private void stamp(int page) {
    if (now == lastStamp) {
      renumber();
    }
    stamps.set(page, ++now);
    previous = page;
  }

  /** Replaces each stamp by its rank, once in about two billion requests. */
  private void renumber() {
    int[] pages =
        List.of(lir, residentHir, nonResident).stream()
            .flatMapToInt(queue -> IntStream.iterate(queue.front(), p -> p != NONE, queue::next))
            .toArray();
    int[] sorted = Arrays.stream(pages).map(stamps::get).sorted().toArray();
    for (int page : pages) {
      stamps.set(page, Arrays.binarySearch(sorted, stamps.get(page)));
    }
    now = pages.length;
  }

  @Override
  public void describe(StateView view) {
    lir.describe(view);
    residentHir.describe(view, page -> inStack(page) ? "in S" : "");
    nonResident.describe(view);
  }
}
