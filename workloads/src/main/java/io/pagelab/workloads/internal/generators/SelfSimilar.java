package io.pagelab.workloads.internal.generators;

import io.pagelab.core.InputException;
import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The first i of N pages get (i/N)^(1-a) of the requests. The 2Q paper gives a; the LRU-K paper
 * gives a split such as 80/20 that holds again within the hot part, which is the same law.
 */
final class SelfSimilar extends PagePattern {
  private static final double MAX_SKEW = 0.9999;
  private static final Parameter<Double> SKEW =
      Parameter.real(
          "a", skew(0.2, 0.8), 0, MAX_SKEW, "the skew; or give hot and hot-share in its place");

  SelfSimilar() {
    super(
        "self-similar",
        "the first i of N pages get (i/N)^(1-a) of the requests",
        PAGES,
        SKEW,
        HotSet.HOT,
        HotSet.HOT_SHARE);
  }

  private static double skew(double hot, double hotShare) {
    return 1 - StrictMath.log(hotShare) / StrictMath.log(hot);
  }

  /** Restates a split as its skew, so that one law has one identity. */
  @Override
  Settings settings(String spec) {
    Settings given = super.settings(spec);
    var values = new LinkedHashMap<>(Spec.parse(spec).values());
    if (values.keySet().removeAll(List.of(HotSet.HOT.name(), HotSet.HOT_SHARE.name()))) {
      double skew = skew(given.get(HotSet.HOT), given.get(HotSet.HOT_SHARE));
      if (values.containsKey(SKEW.name())) {
        throw new InputException(spec + ": give either a, or hot and hot-share");
      }
      if (!(skew >= 0 && skew <= MAX_SKEW)) {
        throw new InputException(spec + ": the split must have 0 < hot <= hot-share < 1");
      }
      values.put(SKEW.name(), Decimals.plain(skew));
    }
    String restated = new Spec(listing().name(), values).toString();
    return Settings.parse(restated, List.of(PAGES, SKEW, REQUESTS, WRITES));
  }

  @Override
  LongSupplier start(Settings settings, SeededRandom random) {
    long pages = settings.get(PAGES);
    double power = 1 / (1 - settings.get(SKEW));
    return () -> Math.min(pages - 1, (long) (pages * StrictMath.pow(random.nextDouble(), power)));
  }
}
