package io.pagelab.analysis.internal.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The raw values of one metric of one result, and which of them are independent. */
public final class Samples {
  /** What one sample is. */
  public enum Basis {
    SEEDS,
    FORKS,
    /** Iterations of a single fork, which share a JVM and so understate the spread. */
    ITERATIONS,
    /** Stand-ins with the mean and spread of iterations that are lost, as are their forks. */
    SUMMARY,
    TRACES
  }

  private final Object origin;
  private final List<Long> seeds;
  private final double[][] forks;
  private final Basis basis;

  private Samples(Object origin, List<Long> seeds, double[][] forks, Basis basis) {
    this.basis = basis;
    this.origin = origin;
    this.seeds = seeds;
    this.forks = forks;
  }

  /**
   * Values by fork and iteration. Metrics with the same {@code origin} were measured together, so
   * their forks are paired.
   */
  public static Samples of(Object origin, double[]... forks) {
    return new Samples(origin, List.of(), forks, forks.length > 1 ? Basis.FORKS : Basis.ITERATIONS);
  }

  /** Values by fork and seed. */
  public static Samples seeded(Object origin, List<Long> seeds, double[]... forks) {
    return seeds.isEmpty()
        ? of(origin, forks)
        : new Samples(origin, List.copyOf(seeds), forks, Basis.SEEDS);
  }

  /** Values of which only the mean and the spread are real. */
  public static Samples summarised(Object origin, double[] values) {
    return new Samples(origin, List.of(), new double[][] {values}, Basis.SUMMARY);
  }

  /** One value for each trace. */
  public static Samples ofTraces(double... values) {
    return new Samples(Basis.TRACES, List.of(), new double[][] {values}, Basis.TRACES);
  }

  public Basis basis() {
    return basis;
  }

  /** Empty unless the basis is seeds. */
  public List<Long> seeds() {
    return seeds;
  }

  public int forkCount() {
    return forks.length;
  }

  /** One value for each seed, fork or iteration. */
  public double[] values() {
    return basis() == Basis.FORKS ? forkMeans() : iterationMeans();
  }

  public double mean() {
    return mean(values());
  }

  /** Whether there are several values and all are the same. */
  public boolean isConstant() {
    double[] values = values();
    return values.length > 1 && Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  /** Whether every value is a finite number. */
  public boolean isFinite() {
    return Arrays.stream(raw()).allMatch(Double::isFinite);
  }

  /** Whether even the squares are, so that a variance can be taken. */
  public boolean hasFiniteSquares() {
    return Arrays.stream(raw()).allMatch(value -> Double.isFinite(value * value));
  }

  /** Every value of every fork. */
  public double[] raw() {
    return Arrays.stream(forks).flatMapToDouble(Arrays::stream).toArray();
  }

  public Samples times(double factor) {
    return factor == 1 ? this : combine(this, (value, same) -> value * factor);
  }

  /** Combines two metrics of one result value by value, if they have the same shape. */
  public Optional<Samples> with(Samples other, DoubleBinaryOperator operator) {
    boolean sameShape =
        seeds.equals(other.seeds)
            && forks.length == other.forks.length
            && IntStream.range(0, forks.length)
                .allMatch(fork -> forks[fork].length == other.forks[fork].length);
    return sameShape ? Optional.of(combine(other, operator)) : Optional.empty();
  }

  private Samples combine(Samples other, DoubleBinaryOperator operator) {
    var combined = new double[forks.length][];
    for (int fork = 0; fork < forks.length; fork++) {
      double[] left = forks[fork];
      double[] right = other.forks[fork];
      combined[fork] = new double[left.length];
      Arrays.setAll(combined[fork], i -> operator.applyAsDouble(left[i], right[i]));
    }
    return new Samples(origin, seeds, combined, basis);
  }

  /** Keeps the values of the given seeds, of which there must be at least one. */
  public Samples onSeeds(Collection<Long> wanted) {
    int[] kept =
        IntStream.range(0, seeds.size()).filter(i -> wanted.contains(seeds.get(i))).toArray();
    return new Samples(
        origin,
        Arrays.stream(kept).mapToObj(seeds::get).toList(),
        Arrays.stream(forks)
            .map(fork -> Arrays.stream(kept).mapToDouble(i -> fork[i]).toArray())
            .toArray(double[][]::new),
        basis);
  }

  Object origin() {
    return origin;
  }

  List<double[]> forks() {
    return List.of(forks);
  }

  public double[] forkMeans() {
    return Arrays.stream(forks).mapToDouble(Samples::mean).toArray();
  }

  /** The mean over forks of each iteration that all forks have. */
  double[] iterationMeans() {
    if (forks.length == 1) {
      return forks[0].clone();
    }
    int iterations = Arrays.stream(forks).mapToInt(fork -> fork.length).min().orElse(0);
    return IntStream.range(0, iterations)
        .mapToDouble(i -> mean(Arrays.stream(forks).mapToDouble(fork -> fork[i]).toArray()))
        .toArray();
  }

  /** Of equal values the mean is that very value, so that ties stay ties. */
  static double mean(double[] values) {
    double sum = 0;
    boolean equal = values.length > 0;
    for (double value : values) {
      sum += value;
      equal &= value == values[0];
    }
    return equal ? values[0] : sum / values.length;
  }
}
