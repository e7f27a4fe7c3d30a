package io.pagelab.workloads.internal.generators;

import io.pagelab.core.InputException;
import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import java.util.function.LongSupplier;

/** The first pages are hot and get a fixed share of the requests; the others get the rest. */
final class HotSet extends PagePattern {
  static final Parameter<Double> HOT =
      Parameter.real("hot", 0.2, 0, 1, "the share of the pages that is hot");
  static final Parameter<Double> HOT_SHARE =
      Parameter.real("hot-share", 0.8, 0, 1, "the share of the requests that goes to hot pages");

  HotSet() {
    super("hot-set", "80/20, or any other split, even within each part", PAGES, HOT, HOT_SHARE);
  }

  @Override
  LongSupplier start(Settings settings, SeededRandom random) {
    return lookups(settings, random);
  }

  static LongSupplier lookups(Settings settings, SeededRandom random) {
    long hot = hotPages(settings);
    long cold = settings.get(PAGES) - hot;
    double share = settings.get(HOT_SHARE);
    if ((hot == 0 && share > 0) || (cold == 0 && share < 1)) {
      throw new InputException(
          settings + " leaves no " + (hot == 0 ? "hot" : "cold") + " page; change hot or pages");
    }
    return () -> random.nextDouble() < share ? random.nextLong(hot) : hot + random.nextLong(cold);
  }

  static long hotPages(Settings settings) {
    return Decimals.floorShare(settings.get(HOT), settings.get(PAGES));
  }
}
