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

/**
 * LIRS2: LIRS with the sum of a page's last two reuse distances as its measure. The stack ends at
 * the oldest second-last request of a hot page. A cold page that is requested while both its
 * instances are in the stack has a smaller sum than that page, and takes its place.
 */
public final class Lirs2 implements Policy {
  private static final Parameter<Double> HISTORY =
      Parameter.real("history", 4, 0, 10_000, Lirs.HISTORY.meaning());

  public static final PolicyType TYPE =
      PolicyType.of("lirs2", Lirs2::new)
          .withParameters(Lirs.HIR, HISTORY, Lirs.REPEATS)
          .withPaper(
              "Zhong, Zhao and Jiang, \"LIRS2: An Improved LIRS Replacement Algorithm\" (2021)")
          .withVariant(
              "Plain LIRS2, not LIRS2-Adapt. The cold share is rounded down, to at least one page."
                  + " Pages become hot until the hot set is full; a first request then stands for"
                  + " both instances. A repeat of the previous request counts like any other. The"
                  + " authors' simulator differs: it skips repeats (repeats=ignore), keeps at least"
                  + " four cold pages, and bounds the stack at 8c instances where this bounds the"
                  + " non-resident pages, dropping the one evicted longest ago.")
          .withVerification(
              "Exact hit counts of the authors' simulator, patched to have no bound on its"
                  + " stack, with repeats=ignore:history=2500 and at least four cold pages; with"
                  + " its bound that simulator can give 12 points less. A naive model that"
                  + " compares request times.");

  private final PolicyHost host;
  private final InstanceStack stack;
  private final PageQueue hot;
  private final PageQueue residentCold;
  private final PageQueue nonResident;
  private final int hotLimit;
  private final int historyLimit;
  private final boolean ignoresRepeats;
  private int previous = NONE;

  Lirs2(PolicyHost host, Settings settings) {
    var table = new PageTable(host);
    this.host = host;
    this.stack = new InstanceStack(host);
    this.hot = table.newQueue("Hot");
    this.residentCold = table.newQueue("Cold");
    this.nonResident = table.newQueue("Non-resident");
    this.hotLimit = Lirs.lirLimit(host, settings);
    this.historyLimit = Decimals.floorShare(settings.get(HISTORY), host.capacity());
    this.ignoresRepeats = Lirs.ignoresRepeats(settings);
  }

  @Override
  public void onHit(int page) {
    if (ignoresRepeats && page == previous) {
      return;
    }
    if (hot.contains(page)) {
      previous = page;
      stack.push(page);
      prune();
    } else {
      residentCold.remove(page);
      onAdmit(page);
    }
  }

  @Override
  public void onMiss(int page) {
    if (nonResident.contains(page)) {
      nonResident.remove(page);
    }
  }

  @Override
  public int evict() {
    int victim = residentCold.pollUnpinned();
    if (victim != NONE && stack.instances(victim) > 0) {
      nonResident.addBack(victim);
      if (nonResident.size() > historyLimit) {
        forget(nonResident.poll());
      }
      return victim;
    }
    if (victim == NONE) {
      victim = hot.pollUnpinned();
    }
    if (victim != NONE) {
      forget(victim);
      prune();
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    previous = page;
    boolean promoted = stack.instances(page) == 2 || hot.size() < hotLimit;
    stack.push(page);
    if (promoted) {
      if (stack.instances(page) == 1) {
        stack.push(page);
      }
      hot.addBack(page);
      if (hot.size() > hotLimit) {
        int demoted = stack.bottom();
        hot.remove(demoted);
        residentCold.addBack(demoted);
      }
    } else {
      residentCold.addBack(page);
    }
    prune();
  }

  @Override
  public void onRemove(int page) {
    (hot.contains(page) ? hot : residentCold).remove(page);
    stack.remove(page);
    prune();
  }

  private void prune() {
    for (int page = stack.bottom(); page != NONE && !hot.contains(page); page = stack.bottom()) {
      stack.dropBottom();
      if (nonResident.contains(page) && stack.instances(page) == 0) {
        nonResident.remove(page);
        host.forget(page);
      }
    }
  }

  private void forget(int page) {
    stack.remove(page);
    host.forget(page);
  }

  @Override
  public void describe(StateView view) {
    hot.describe(view, page -> page == stack.bottom() ? "next to cool" : "");
    residentCold.describe(view, page -> "instances=" + stack.instances(page));
    nonResident.describe(view, page -> "instances=" + stack.instances(page));
  }
}
