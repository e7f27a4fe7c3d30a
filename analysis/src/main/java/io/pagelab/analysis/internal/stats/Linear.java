package io.pagelab.analysis.internal.stats;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A weighted sum of means, with each sample's deviation from it, by independent source of noise.
 *
 * <p>Deviations of one source add sample by sample, which is pairing; variances of different
 * sources add, which is Welch's method. Every interval and test is a case of this.
 */
final class Linear {
  /** A difference below this share of its operands is an artefact of floating point. */
  static final double ROUNDING = 1e-13;

  private record Source(Object origin, Samples.Basis basis, int count) {}

  final double value;

  /** The size of the operands that led here. */
  final double magnitude;

  /** Whether some operand has one sample, and so an unknown spread. */
  final boolean single;

  private final Map<Source, double[]> deviations;

  private Linear(double value, double magnitude, boolean single, Map<Source, double[]> deviations) {
    this.value = value;
    this.magnitude = magnitude;
    this.single = single;
    this.deviations = deviations;
  }

  static Linear constant(double value) {
    return new Linear(value, Math.abs(value), false, Map.of());
  }

  static Linear of(Samples samples) {
    double[] values = samples.values();
    boolean seeded = samples.basis() == Samples.Basis.SEEDS;
    var deviations = new LinkedHashMap<Source, double[]>();
    add(deviations, seeded ? samples.seeds() : samples.origin(), samples.basis(), values);
    if (seeded && !isZero(centred(samples.forkMeans()))) {
      // A slow JVM is slow on every seed, so the seeds alone do not show that noise.
      add(deviations, samples.origin(), Samples.Basis.FORKS, samples.forkMeans());
    }
    double magnitude = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return new Linear(Samples.mean(values), magnitude, deviations.isEmpty(), deviations);
  }

  private static void add(
      Map<Source, double[]> deviations, Object origin, Samples.Basis basis, double[] values) {
    if (values.length > 1) {
      deviations.put(new Source(origin, basis, values.length), centred(values));
    }
  }

  private static double[] centred(double[] values) {
    double mean = Samples.mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static boolean isZero(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  static Linear sum(List<Linear> terms, List<Double> weights) {
    double value = 0;
    double magnitude = 0;
    boolean single = false;
    var deviations = new LinkedHashMap<Source, double[]>();
    for (int t = 0; t < terms.size(); t++) {
      Linear term = terms.get(t);
      double weight = weights.get(t);
      value += weight * term.value;
      magnitude += Math.abs(weight) * term.magnitude;
      single |= term.single;
      term.deviations.forEach(
          (source, own) -> {
            double[] total = deviations.computeIfAbsent(source, unused -> new double[own.length]);
            Arrays.setAll(total, i -> total[i] + weight * own[i]);
          });
    }
    double scale = magnitude;
    deviations.values().forEach(total -> Arrays.setAll(total, i -> snap(total[i], scale)));
    return new Linear(snap(value, magnitude), magnitude, single, deviations);
  }

  static double snap(double value, double magnitude) {
    return Math.abs(value) < ROUNDING * magnitude ? 0 : value;
  }

  /** The quotient to first order (the delta method). */
  Linear over(Linear denominator) {
    double ratio = value / denominator.value;
    Linear noise =
        sum(List.of(this, denominator), List.of(1 / denominator.value, -ratio / denominator.value));
    return new Linear(ratio, noise.magnitude, noise.single, noise.deviations);
  }

  /** The covariance of the two sums; with itself, the squared standard error. */
  double covariance(Linear other) {
    double total = 0;
    for (Map.Entry<Source, double[]> entry : deviations.entrySet()) {
      double[] theirs = other.deviations.get(entry.getKey());
      total += theirs == null ? 0 : covariance(entry.getValue(), theirs);
    }
    return total;
  }

  private static double covariance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum / (a.length - 1.0) / a.length;
  }

  /** By the Welch-Satterthwaite equation; with one source, its samples less one. */
  double degreesOfFreedom() {
    double total = covariance(this);
    double spread = 0;
    for (double[] source : deviations.values()) {
      double share = covariance(source, source) / total;
      spread += share * share / (source.length - 1);
    }
    return 1 / spread;
  }

  /** Names the samples, as in "10 seeds". */
  String basis() {
    List<String> names =
        deviations.keySet().stream()
            .map(
                source ->
                    switch (source.basis()) {
                      case SEEDS -> source.count() + " seeds";
                      case FORKS -> source.count() + " forks";
                      case TRACES -> source.count() + " traces";
                      case ITERATIONS -> source.count() + " iterations of one fork";
                      case SUMMARY -> "the values behind JMH's error";
                    })
            .distinct()
            .toList();
    return names.isEmpty() ? "one sample" : String.join(" and ", names);
  }
}
