package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Units;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * The best setting of a sweep on one workload and size. The best of many looks better than it is on
 * the seeds that chose it, so it is chosen on the first half and judged on the second.
 *
 * @param gain over the default, where the results have the default
 * @param method how it was chosen and judged, in words
 */
record BestSetting(
    Row row, Optional<Estimate> gain, Display display, int better, boolean heldOut, String method) {
  static final int FEWEST_SEEDS = 4;

  static BestSetting of(List<Row> settings, Optional<Row> standard) {
    var units = new Units();
    Measure first = units.align(settings.get(0).main());
    List<Samples> candidates =
        settings.stream().map(row -> units.align(row.main()).samples()).toList();
    Optional<Samples> baseline = standard.map(row -> units.align(row.main()).samples());
    var all = new ArrayList<>(candidates);
    baseline.ifPresent(all::add);
    List<Long> seeds = sharedSeeds(all);
    boolean heldOut = seeds.size() >= FEWEST_SEEDS && !all.stream().allMatch(Samples::isConstant);
    List<Long> choosing = seeds.subList(0, seeds.size() / 2);
    List<Long> judging = seeds.subList(seeds.size() / 2, seeds.size());

    List<Double> merits =
        candidates.stream()
            .map(each -> first.better() * (heldOut ? each.onSeeds(choosing) : each).mean())
            .map(merit -> merit.isNaN() ? Double.NEGATIVE_INFINITY : merit)
            .toList();
    int best = merits.indexOf(Collections.max(merits));
    Optional<Estimate> gain =
        baseline.map(
            base ->
                heldOut
                    ? Term.of(candidates.get(best).onSeeds(judging))
                        .minus(Term.of(base.onSeeds(judging)))
                        .estimate()
                    // An interval on the seeds that chose it would flatter the winner.
                    : Term.constant(candidates.get(best).mean() - base.mean()).estimate());
    String method =
        heldOut
            ? "chosen on seeds " + range(choosing) + " and judged on seeds " + range(judging)
            : "chosen and measured on the same data: "
                + (seeds.size() >= FEWEST_SEEDS
                    ? "no seed changes the result"
                    : "too few seeds to hold any out (%s; %s are needed)"
                        .formatted(seeds.size(), FEWEST_SEEDS));
    return new BestSetting(
        settings.get(best),
        gain,
        Display.of(first).ofDifference(),
        first.better(),
        heldOut,
        method);
  }

  private static List<Long> sharedSeeds(List<Samples> all) {
    var shared = new ArrayList<>(all.get(0).seeds());
    all.forEach(samples -> shared.retainAll(new HashSet<>(samples.seeds())));
    return shared;
  }

  private static String range(List<Long> seeds) {
    return seeds.get(0) + " to " + seeds.get(seeds.size() - 1);
  }

  /** The p-value of the gain; 1 where it was not judged on other seeds. */
  double p() {
    return heldOut ? gain.map(estimate -> estimate.against(0).p()).orElse(1.0) : 1;
  }

  String verdict(double adjustedP) {
    if (gain.isEmpty() || !heldOut) {
      return "not tested";
    }
    int sign = gain.get().against(0).sign() * better;
    if (adjustedP >= Estimate.LEVEL) {
      return "no evidence of a difference";
    }
    return sign == 0 ? "the same" : sign > 0 ? "better" : "worse";
  }
}
