package io.pagelab.workloads.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.core.InputException;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Listing;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  private static final int REQUESTS = 100_000;

  @Test
  void evenAndHotSetFollowTheirLaws() {
    assertLaw(pages("even:pages=50"), 50, page -> 1);
    assertLaw(pages("hot-set:pages=50"), 50, page -> page < 10 ? 0.8 / 10 : 0.2 / 40);
    assertLaw(pages("hot-set:pages=50:hot=0.1:hot-share=0.95"), 50, p -> p < 5 ? 0.19 : 0.05 / 45);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.99, 1, 1.2, 2})
  void zipfFollowsItsLaw(double alpha) {
    assertLaw(pages("zipf:pages=60:alpha=" + alpha), 60, page -> Math.pow(page + 1, -alpha));
  }

  @Test
  void theLawCheckTellsNearbySkewsApart() {
    long[] pages = pages("zipf:pages=60:alpha=0.95");
    assertThatThrownBy(() -> assertLaw(pages, 60, page -> 1.0 / (page + 1)))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void selfSimilarFollowsBothPapers() {
    assertLaw(pages("self-similar:pages=50:a=0.5"), 50, p -> Math.sqrt(p + 1) - Math.sqrt(p));
    long[] pages = pages("self-similar:pages=1000:hot=0.2:hot-share=0.8");
    assertThat(shareBelow(pages, 200)).isCloseTo(0.8, within(0.005));
    assertThat(shareBelow(pages, 40)).isCloseTo(0.64, within(0.005));
    assertThat(pages).isEqualTo(pages("self-similar"));
  }

  @Test
  void twoPoolsTakeTurns() {
    long[] pages = pages("two-pools:pages=60:small=10");
    assertThat(IntStream.range(0, REQUESTS).allMatch(i -> pages[i] < 10 == (i % 2 == 0))).isTrue();
    assertLaw(pages, 60, page -> page < 10 ? 5 : 1);
  }

  @Test
  void sequentialPatternsAreWhatTheySay() {
    assertThat(pages("loop:pages=3:requests=7")).containsExactly(0, 1, 2, 0, 1, 2, 0);
    assertThat(pages("localized:local=2:requests=5")).containsExactly(0, 1, 0, 1, 0);
    assertThat(pages("adversary")).isEqualTo(LongStream.range(0, REQUESTS).toArray());
    long[] byIndex = pages("mixed:order=index:pages=1e9:requests=1000");
    for (int i = 0; i < byIndex.length; i++) {
      assertThat(byIndex[i] >= 10 || byIndex[i] == i % 10).isTrue();
    }
    assertLaw(pages("mixed:pages=50:order=random"), 50, p -> 0.1 / 50 + (p < 10 ? 0.09 : 0));
    assertThat(shareBelow(pages("mixed"), 10)).isCloseTo(0.901, within(0.004));
  }

  @Test
  void scansComeAtTheirRateAndRunThrough() {
    long[] pages = pages("scan:pages=50:scans=0.02:hot-share=1");
    long scans = 0;
    for (int i = 49; i < REQUESTS; i++) {
      if (pages[i] == 49) {
        scans++;
        assertThat(Arrays.copyOfRange(pages, i - 49, i))
            .isEqualTo(LongStream.range(0, 49).toArray());
      }
    }
    assertThat((double) scans / (REQUESTS - 49 * scans)).isCloseTo(0.02, within(0.002));
  }

  @Test
  void theHotSetMovesEachPhaseAndWraps() {
    long[] pages = pages("phases:pages=50:phase-length=10000");
    for (int phase = 0; phase < 10; phase++) {
      int block = phase % 5;
      long[] part = Arrays.copyOfRange(pages, 10_000 * phase, 10_000 * (phase + 1));
      assertLaw(part, 50, page -> page / 10 == block ? 0.08 : 0.005);
    }
  }

  @Test
  void writesHaveTheirShareAndLeaveThePagesAlone() {
    var batch = new RequestBatch();
    long writes = 0;
    try (RequestReader reader = Workloads.generator("even:writes=0.3").open(1)) {
      while (reader.read(batch)) {
        writes += IntStream.range(0, batch.size()).filter(batch::isWrite).count();
      }
    }
    assertThat((double) writes / REQUESTS).isCloseTo(0.3, within(0.005));
    assertThat(pages("even:writes=0.3")).isEqualTo(pages("even"));
  }

  static Stream<String> names() {
    return Generators.listings().stream().map(Listing::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void identityLengthAndSeedingAreTrue(String name) {
    Workload workload = Workloads.generator(name);
    long[] pages = pages(workload, 1);
    assertThat(pages(workload.identity())).isEqualTo(pages);
    assertThat(workload.length(1)).hasValue(pages.length);
    assertThat(Arrays.equals(pages(workload, 2), pages)).isEqualTo(!workload.isSeeded());
  }

  /** Published results name their seeds, so a seed's requests must never change, on any JDK. */
  @ParameterizedTest
  @CsvSource({"hot-set, -1374070475", "zipf:alpha=0.8, -2017326143", "self-similar, 1475989596"})
  void aSeedKeepsItsRequests(String spec, int hash) {
    assertThat(Arrays.hashCode(pages(spec))).isEqualTo(hash);
  }

  @Test
  void countsAre64Bit() {
    assertThat(Workloads.generator("even:requests=3e9").length(1)).hasValue(3_000_000_000L);
    assertThat(LongStream.of(pages("zipf:pages=1e12:alpha=0.5")).max().orElseThrow())
        .isBetween(900_000_000_000L, 999_999_999_999L);
  }

  @ParameterizedTest
  @CsvSource({
    "zipff, did you mean 'zipf'",
    "zipf:alhpa=1, did you mean 'alpha'",
    "hot-set:pages=4, no hot page",
    "hot-set:hot=1, no cold page",
    "scan:scan-length=2000, at most pages",
    "mixed:pages=5, at most pages",
    "two-pools:pages=100, both pools",
    "self-similar:a=0.5:hot=0.1, either",
    "self-similar:hot=0.9, hot <= hot-share",
    "queries:burst=0.5, burst must be"
  })
  void wrongSettingsAreRefusedAtOnce(String spec, String message) {
    assertThatThrownBy(() -> Workloads.generator(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static void assertLaw(long[] pages, int count, IntToDoubleFunction weight) {
    var seen = new long[count];
    LongStream.of(pages).forEach(page -> seen[(int) page]++);
    double[] expected = IntStream.range(0, count).mapToDouble(weight).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(1e-4);
  }

  private static double shareBelow(long[] pages, long bound) {
    return (double) LongStream.of(pages).filter(page -> page < bound).count() / pages.length;
  }

  private static long[] pages(String spec) {
    return pages(Workloads.generator(spec), 1);
  }

  private static long[] pages(Workload workload, long seed) {
    LongStream.Builder pages = LongStream.builder();
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(seed)) {
      while (reader.read(batch)) {
        IntStream.range(0, batch.size()).forEach(i -> pages.add(batch.key(i)));
      }
    }
    return pages.build().toArray();
  }
}
