package io.pagelab.policies.internal.arc;

import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.function.IntFunction;

/**
 * What ARC, CAR and CART share, under their papers' names: resident pages in T1 and T2, the history
 * of each in B1 and B2, and a target {@code p} for the size of T1 that hits in the history move.
 */
abstract class Directory implements Policy {
  final PolicyHost host;
  final PageQueue t1;
  final PageQueue t2;
  final PageQueue b1;
  final PageQueue b2;
  final long c;

  /** A real number, as is its step: dividing whole numbers costs up to a point of hit ratio. */
  double p;

  Directory(PolicyHost host) {
    this.host = host;
    var table = new PageTable(host);
    this.t1 = table.newQueue("T1");
    this.t2 = table.newQueue("T2");
    this.b1 = table.newQueue("B1");
    this.b2 = table.newQueue("B2");
    this.c = host.capacity();
  }

  /** Raises the target for a page found in B1, and takes the page out of there. */
  final void adaptToB1(int page, double rivals) {
    p = Math.min(p + Math.max(1, rivals / b1.size()), (double) c);
    b1.remove(page);
  }

  /** Lowers the target for a page found in B2, and takes the page out of there. */
  final void adaptToB2(int page, double rivals) {
    p = Math.max(p - Math.max(1, rivals / b2.size()), 0);
    b2.remove(page);
  }

  /** Returns the oldest unpinned page of the queue asked for, or else of the other. */
  final int head(boolean ofT1) {
    int page = (ofT1 ? t1 : t2).firstUnpinned();
    return page != NONE ? page : (ofT1 ? t2 : t1).firstUnpinned();
  }

  /** Moves a victim, if there is one, from its queue to that queue's history. */
  final int demote(int victim) {
    if (victim != NONE) {
      boolean inT1 = t1.contains(victim);
      (inT1 ? t1 : t2).remove(victim);
      (inT1 ? b1 : b2).addBack(victim);
    }
    return victim;
  }

  /**
   * Restores the bounds of ARC and CAR after an admission. The papers discard the same pages just
   * before it; doing it afterwards also holds for a cache that is short of pages or has too many.
   */
  final void trimHistory() {
    while (t1.size() + b1.size() > c && !b1.isEmpty()) {
      host.forget(b1.poll());
    }
    while (t1.size() + t2.size() + b1.size() + b2.size() > 2 * c && !b2.isEmpty()) {
      host.forget(b2.poll());
    }
  }

  final PageQueue queueOf(int resident) {
    return t1.contains(resident) ? t1 : t2;
  }

  final void describe(StateView view, IntFunction<String> note) {
    t1.describe(view, note);
    t2.describe(view, note);
    b1.describe(view);
    b2.describe(view);
    view.value("p", p);
  }
}
