package io.pagelab.workloads.internal.generators;

import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import java.util.function.LongSupplier;

/** A hot set that moves on after each phase, and wraps round at the last page. */
final class Phases extends PagePattern {
  private static final Parameter<Long> LENGTH =
      Parameter.count("phase-length", 20_000, 1, Long.MAX_VALUE, "requests in a phase");
  private static final Parameter<Double> SHIFT =
      Parameter.real("shift", 1, 0, 1, "the share of the hot set that a new phase replaces");

  Phases() {
    super("phases", "a hot set that shifts", PAGES, HotSet.HOT, HotSet.HOT_SHARE, LENGTH, SHIFT);
  }

  @Override
  LongSupplier start(Settings settings, SeededRandom random) {
    long pages = settings.get(PAGES);
    long length = settings.get(LENGTH);
    long step = Decimals.floorShare(settings.get(SHIFT), HotSet.hotPages(settings));
    LongSupplier lookups = HotSet.lookups(settings, random);
    return new LongSupplier() {
      private long left = length;
      private long firstHot;

      @Override
      public long getAsLong() {
        if (left == 0) {
          left = length;
          firstHot = (firstHot + step) % pages;
        }
        left--;
        long page = firstHot + lookups.getAsLong();
        return page < pages ? page : page - pages;
      }
    };
  }
}
