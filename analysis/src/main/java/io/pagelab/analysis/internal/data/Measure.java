package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.analysis.internal.stats.Term;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * One metric of one result.
 *
 * <p>The samples' mean is what {@link Reported#aggregation} says, and their values are by fork
 * wherever the file tells forks apart, even for a profiler that measures once a fork. Where it has
 * only a score, an error and a count, their basis is {@link Samples.Basis#SUMMARY}: values with the
 * mean and spread of all iterations, of an unknown number of forks. With no error there is one
 * value.
 *
 * @param unit {@link #SHARE} for a value from 0 to 1; empty for a count
 * @param better 1 where higher is better, -1 where lower is, 0 where that is not known
 */
public record Measure(String name, String unit, int better, Samples samples, Reported reported) {
  public static final String SCORE = "score";
  public static final String HIT_RATIO = "hit_ratio";
  public static final String MISS_RATIO = "miss_ratio";
  public static final String ALLOCATION = "gc.alloc.rate.norm";
  public static final String SHARE = "share";

  /** A cache's size in pages, and the most that it held. */
  static final String PAGES = "pages";

  static final String PEAK_PAGES = "peak_pages";

  /** A value that printing may have moved by more than this share is coarse. */
  private static final double COARSE = 0.01;

  public Measure(String name, String unit, int better, Samples samples) {
    this(name, unit, better, samples, Reported.NOTHING);
  }

  /** A metric whose direction is known by its name or its unit, if at all. */
  static Measure of(String name, String unit, Samples samples, Reported reported) {
    return new Measure(
        name, unit.equals("#") ? "" : unit, Directions.of(name, unit), samples, reported);
  }

  static Measure of(String name, String unit, Samples samples) {
    return of(name, unit, samples, Reported.NOTHING);
  }

  /** Adds the hit and miss ratios where there are hits and misses. */
  static void addRatios(Map<String, Measure> measures) {
    Measure hits = measures.get("hits");
    Measure misses = measures.get("misses");
    if (hits == null || misses == null || !hits.unit.equals(misses.unit)) {
      return;
    }
    // Counters that JMH reports as time per event are reciprocals of counts.
    if (Units.better(hits.unit) < 0) {
      return;
    }
    hits.with(misses, HIT_RATIO, SHARE, 1, (hit, miss) -> hit / (hit + miss))
        .ifPresent(ratio -> measures.put(HIT_RATIO, ratio));
    hits.with(misses, MISS_RATIO, SHARE, -1, (hit, miss) -> miss / (hit + miss))
        .ifPresent(ratio -> measures.put(MISS_RATIO, ratio));
  }

  /** Combines two metrics iteration by iteration, or else their means, which has no interval. */
  Optional<Measure> with(
      Measure other, String newName, String newUnit, int direction, DoubleBinaryOperator operator) {
    Optional<Samples> combined =
        reported.asMeasured() && other.reported.asMeasured()
            ? samples.with(other.samples, operator)
            : Optional.of(
                StandIns.single(operator.applyAsDouble(samples.mean(), other.samples.mean())));
    return combined.map(values -> new Measure(newName, newUnit, direction, values));
  }

  /**
   * Whether this was printed with too few digits for its unit, as 0.002 s/op is. Sums and an
   * allocation that small are as good as none.
   */
  public boolean isCoarse() {
    double mean = Math.abs(samples.mean());
    boolean none =
        mean == 0 || reported.aggregation() == Aggregation.SUM || name.startsWith("gc.alloc");
    return reported.rounding() > 0
        && !(reported.rounding() <= COARSE * mean)
        && (name.equals(SCORE) || !none);
  }

  /** The number of samples; of a summary, JMH's count, which is 0 if not known. */
  public long count() {
    return samples.basis() == Samples.Basis.SUMMARY ? reported.count() : samples.values().length;
  }

  public Term term() {
    return Term.of(samples);
  }

  /** The same measure in another unit, if the two convert. */
  public Optional<Measure> in(String otherUnit) {
    return Units.factor(unit, otherUnit).map(factor -> times(factor, otherUnit));
  }

  Measure times(double factor, String newUnit) {
    return new Measure(name, newUnit, better, samples.times(factor), reported.times(factor));
  }
}
