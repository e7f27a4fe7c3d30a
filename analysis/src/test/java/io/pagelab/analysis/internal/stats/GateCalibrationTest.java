package io.pagelab.analysis.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The gate's two error rates on seeded suites with a known truth. {@code -Dsuites=2000} gives the
 * manual's figures; without it there are fewer, most of all of the large suites.
 */
class GateCalibrationTest {
  private static final int[] SIZES = {1, 2, 6, 30, 200};
  private static final double FORK_SPREAD = 0.03;
  private static final double ITERATION_SPREAD = 0.01;
  private static final int ITERATIONS = 5;

  private final Random random = new Random(1);
  private int baseForks;
  private int newForks;

  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "3,3", "5,5", "1,2", "5,1", "2,5"})
  void fewUnchangedSuitesFailAndDoubledTimesDo(int before, int after) {
    baseForks = before;
    newForks = after;
    DoubleSupplier alike = () -> FORK_SPREAD;
    // One benchmark in 20 lies outside a third to three times the usual spread.
    DoubleSupplier unlike = () -> FORK_SPREAD * Math.exp(0.56 * random.nextGaussian());
    DoubleSupplier fewNoisy = () -> random.nextInt(10) == 0 ? 0.1 : 0.01;

    assertRare(count("false alarms, alike", size -> alarms(size, alike)));
    assertRare(count("false alarms, unlike", size -> alarms(size, unlike)));
    assertRare(count("false alarms, few noisy", size -> alarms(size, fewNoisy)));
    assertThat(count("misses, one doubled", size -> misses(size, alike, 1, 2))).containsOnly(0);
    assertThat(count("misses, half doubled", size -> misses(size, alike, (size + 1) / 2, 2)))
        .containsOnly(0);
    assertThat(count("misses, all doubled", size -> misses(size, alike, size, 2))).containsOnly(0);
    assertRare(count("misses, one doubled, unlike", size -> misses(size, unlike, 1, 2)));
    int[] slight = count("misses, one 20% slower", size -> misses(size, alike, 1, 1.2));
    if (Math.min(before, after) >= 5) {
      assertRare(slight);
    }
  }

  private static int suites(int size) {
    return Integer.getInteger("suites", Math.min(200, 2000 / size));
  }

  /** No more than a rate of 1 in 20 explains. */
  private static void assertRare(int[] counts) {
    for (int i = 0; i < SIZES.length; i++) {
      var allowed = new BinomialDistribution(null, suites(SIZES[i]), Estimate.LEVEL);
      assertThat(counts[i]).isLessThanOrEqualTo(allowed.inverseCumulativeProbability(0.99));
    }
  }

  /** For each size, the suites in which the gate erred at least once. */
  private int[] count(String name, IntUnaryOperator errors) {
    int[] counts =
        Arrays.stream(SIZES)
            .map(
                n ->
                    IntStream.range(0, suites(n)).map(i -> Math.min(1, errors.applyAsInt(n))).sum())
            .toArray();
    var line = new StringBuilder(name + ", " + baseForks + " and " + newForks + " forks:");
    for (int i = 0; i < SIZES.length; i++) {
      line.append(String.format(Locale.ROOT, " %.2f%%", 100.0 * counts[i] / suites(SIZES[i])));
    }
    System.out.println(line);
    return counts;
  }

  private int alarms(int size, DoubleSupplier spread) {
    return slower(size, spread, i -> 1).size();
  }

  private int misses(int size, DoubleSupplier spread, int changed, double factor) {
    List<Integer> found = slower(size, spread, i -> i < changed ? factor : 1);
    return changed - (int) found.stream().filter(i -> i < changed).count();
  }

  private List<Integer> slower(int size, DoubleSupplier spreads, IntToDoubleFunction factor) {
    var suite = new ArrayList<ForkPair>();
    for (int i = 0; i < size; i++) {
      double spread = spreads.getAsDouble();
      suite.add(
          ForkPair.of(
              run(baseForks, 100, spread), run(newForks, 100 * factor.applyAsDouble(i), spread)));
    }
    List<Shift> shifts = ForkComparison.of(suite, ForkComparison.FAR_TIME);
    double[] p = Holm.adjust(shifts.stream().map(Shift::p).toList());
    return IntStream.range(0, size)
        .filter(i -> shifts.get(i).isReal(p[i]) && shifts.get(i).sign() > 0)
        .boxed()
        .toList();
  }

  private Forks run(int forks, double time, double spread) {
    var values = new double[forks][ITERATIONS];
    for (double[] fork : values) {
      double speed = time * Math.exp(spread * random.nextGaussian());
      Arrays.setAll(fork, i -> speed * (1 + ITERATION_SPREAD * random.nextGaussian()));
    }
    return Forks.of(Samples.of(new Object(), values));
  }
}
