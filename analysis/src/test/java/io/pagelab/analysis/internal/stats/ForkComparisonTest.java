package io.pagelab.analysis.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.stats.VariancePrior.Variance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForkComparisonTest {
  private static Forks forks(double... means) {
    return Forks.of(
        Samples.of(
            means, Arrays.stream(means).mapToObj(m -> new double[] {m}).toArray(double[][]::new)));
  }

  private static ForkPair oneFork(double ratio) {
    Samples base = Samples.of(new Object(), new double[] {99, 100, 101});
    return ForkPair.of(Forks.of(base), Forks.of(base.times(ratio)));
  }

  private static Shift first(List<ForkPair> suite) {
    return ForkComparison.of(suite, ForkComparison.FAR_TIME).get(0);
  }

  private static List<Variance> variances(double[] values, double... freedoms) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Variance(values[i], freedoms[i]))
        .toList();
  }

  /** The values are those of pylimma's {@code fit_f_dist}. */
  @Test
  void thePriorIsLimmas() {
    Variance unlike =
        VariancePrior.fit(
            variances(new double[] {.2, 1.1, 3.5, .04, 9, .8, 2.2, 25}, 2, 2, 4, 4, 8, 8, 5, 2));
    assertThat(unlike.value()).isCloseTo(0.7265066, within(1e-5));
    assertThat(unlike.freedom()).isCloseTo(1.2581842, within(1e-5));
    Variance alike = VariancePrior.fit(variances(new double[] {1, 1.2, .9, 1.1}, 4, 4, 4, 4));
    assertThat(alike.value()).isCloseTo(1.05, within(1e-12));
    assertThat(alike.freedom()).as("limma's is infinite").isEqualTo(6);
  }

  /** The values are SciPy's. */
  @Test
  void aLoneResultGetsThePooledTest() {
    Shift shift = first(List.of(ForkPair.of(forks(97, 100, 103), forks(108, 110, 112))));
    assertThat(shift.p()).isCloseTo(0.0092676, within(1e-7));
    assertThat(shift.low()).isCloseTo(1.0398518, within(1e-6));
    assertThat(shift.high()).isCloseTo(1.1636273, within(1e-6));
    assertThat(shift.resolution().smallest(1, 1)).isCloseTo(0.0578430, within(1e-6));
    assertThat(shift.resolution().samplesFor(0.02, 0, 1, 1)).hasValue(14);
    assertThat(shift.resolution().samplesFor(0.001, 0, 1, 1)).isEmpty();
  }

  @Test
  void aCalmSuiteDoesNotVouchForANoisyResult() {
    var suite = new ArrayList<>(List.of(ForkPair.of(forks(80, 120), forks(130, 170))));
    suite.addAll(Collections.nCopies(30, ForkPair.of(forks(99, 101), forks(99, 101))));
    assertThat(first(suite).isReal(first(suite).p())).isFalse();
  }

  /** The p-value is SciPy's, for Welch's test. */
  @Test
  void aNoisySuiteDoesNotHideAPlainChangeInACalmResult() {
    assertThat(amongNoisy(forks(99, 100, 101), forks(108.9, 110, 111.1)).p())
        .isCloseTo(0.0003079, within(1e-7));
    assertThat(amongNoisy(forks(99.9, 100, 100.1), forks(103.9, 104, 104.1)).p())
        .as("forks that agree by chance")
        .isGreaterThan(0.05);
    assertThat(amongNoisy(forks(99.9, 100.1), forks(109.9, 110.1)).p()).isGreaterThan(0.05);
  }

  private static Shift amongNoisy(Forks base, Forks next) {
    var suite = new ArrayList<>(List.of(ForkPair.of(base, next)));
    suite.addAll(Collections.nCopies(100, ForkPair.of(forks(90, 100, 110), forks(90, 100, 110))));
    return first(suite);
  }

  @Test
  void oneSlowIterationDoesNotHideADoubling() {
    Samples base = Samples.of(new Object(), new double[] {150, 100, 100, 100, 100});
    assertThat(first(List.of(ForkPair.of(Forks.of(base), Forks.of(base.times(2))))).far()).isTrue();
    assertThat(first(List.of(ForkPair.of(Forks.of(base), Forks.of(base.times(1.6))))).far())
        .isFalse();
  }

  @Test
  void withOneForkOnlyChangesBothWaysPassForNoise() {
    assertThat(first(oneForks(2, 1.2, 1.5, 3, 5, 9)).far()).isTrue();
    assertThat(first(oneForks(2, 0.5, 0.4, 0.8, 1, 1)).far()).isTrue();
    assertThat(first(oneForks(2, 1.6, 1.2, 0.9, 0.6, 0.5)).far()).isFalse();
  }

  private static List<ForkPair> oneForks(double... ratios) {
    return Arrays.stream(ratios).mapToObj(ForkComparisonTest::oneFork).toList();
  }

  @Test
  void aSummaryIsAsNoisyAsItsForksCanHaveBeen() {
    double[] all = {90, 90, 100, 100, 110, 110};
    assertThat(Forks.ofSummary(Samples.summarised(this, all), 6, 3).between().value())
        .isCloseTo(forks(90, 100, 110).between().value(), within(1e-12));
  }
}
