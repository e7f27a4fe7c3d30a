package io.pagelab.policies.internal.twoqueue;

import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.blocks.PageQueue;

/** 2Q in fixed partitions: a full queue gives a victim even while the other has room. */
public final class ThesisTwoQueue extends TwoQueues {
  public static final PolicyType TYPE =
      PolicyType.of("2q-thesis", ThesisTwoQueue::new)
          .withParameters(KIN, KOUT)
          .withPaper("Engelsåstrø and Reinsberg, \"Håndtering av page cache i Derby\" (2006)")
          .withVariant(
              "2Q in fixed partitions: A1in has its share and Am the rest, each rounded down. An unknown page evicts from A1in if that is full, and a page in A1out from Am if that is full, even while the other has room.")
          .withVerification(
              "Exact hit counts of the authors' code, typed in from the thesis's appendix"
                  + " and run without Derby; the thesis's four validation cases.");

  private final long km;

  ThesisTwoQueue(PolicyHost host, Settings settings) {
    super(host, settings);
    // This is (1 - kin) * c rounded down, without the error of subtracting doubles.
    km = Math.max(1, host.capacity() + Decimals.floorShare(-settings.get(KIN), host.capacity()));
  }

  @Override
  public boolean needsRoom() {
    PageQueue queue = destination;
    return queue != null && isFull(queue) && queue.firstUnpinned() != NONE;
  }

  @Override
  boolean reclaimsFromA1in() {
    if (destination != null && isFull(destination)) {
      return destination == a1in;
    }
    // Pins have stretched a partition, or the cache is too small to give each a page.
    return a1in.size() > kin;
  }

  private boolean isFull(PageQueue queue) {
    return queue.size() >= (queue == am ? km : kin);
  }
}
