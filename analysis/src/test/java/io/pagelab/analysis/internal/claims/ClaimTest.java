package io.pagelab.analysis.internal.claims;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.core.InputException;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  /** Seeds differ far more than policies do, so only a paired test can tell the policies apart. */
  private static final long[] SEED_EFFECTS = {-60, 60, -30, 30, 0};

  private static final Dataset DATA = data();

  private static Dataset data() {
    var cells = new ArrayList<Cell>();
    for (int size = 1; size <= 3; size++) {
      long line = 200L * size;
      cells.addAll(cells("w", "lru", size, hits(line, 0, 0, 0, 0, 0)));
      cells.addAll(cells("w", "twin", size, hits(line, 0, 0, 0, 0, 0)));
      cells.addAll(cells("w", "2q", size, hits(line + 10, 1, -1, 0, 1, -1)));
      cells.addAll(
          cells("w", "clock", size, hits(line + (size == 3 ? 200 : -20), -1, 1, 1, 0, -1)));
      cells.addAll(cells("w", "noisy", size, hits(line + 5, 40, -40, 20, -20, 0)));
      cells.addAll(cells("w", "once", size, line + 100));
    }
    return ResultFixtures.dataset(cells);
  }

  private static long[] hits(long mean, long... noise) {
    return IntStream.range(0, noise.length)
        .mapToLong(i -> mean + SEED_EFFECTS[i] + noise[i])
        .toArray();
  }

  /** In a rule, {@code <lru>} stands for a selection of that policy. */
  private static Verdict judge(String rule) {
    String yaml = "{id: c, rule: " + rule.replaceAll("<(\\w+)>", "{policy: $1}") + "}";
    return new Claim(YamlFile.parse("x.yaml", yaml)).judge(DATA, new Traces(DATA, Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reproduced     | beats, a: <2q>, b: <lru>, over: size
          not reproduced | beats, a: <lru>, b: <2q>, over: size, at: any
          reproduced     | beats, a: <2q>, b: <lru>, over: size, metric: misses
          not reproduced | exceeds, a: <2q>, b: <lru>, over: size, metric: misses
          reproduced     | beats, a: <2q>, b: <lru>, over: size, metric: misses/requests, better: lower
          reproduced     | beats, a: <2q>, b: <lru>, over: size, by: 0.5%
          not reproduced | beats, a: <2q>, b: <lru>, over: size, by: 2%
          not reproduced | beats, a: <2q>, b: <lru>, over: size, by: 20, metric: misses
          not reproduced | beats, a: <lru>, b: <clock>, over: size
          reproduced     | beats, a: <lru>, b: <clock>, over: size, at: most
          not reproduced | beats, a: <clock>, b: <lru>, over: size, at: most
          not reproduced | beats, a: <lru>, b: <clock>, over: size, at: most, where: {size: [2, 3]}
          not reproduced | beats, a: <lru>, b: <clock>, over: size, at: mean
          not reproduced | beats, a: <twin>, b: <lru>, over: size
          inconclusive   | beats, a: <noisy>, b: <lru>, over: size
          inconclusive   | beats, a: <once>, b: <lru>, over: size
          reproduced     | beats, a: <once>, b: <lru>, over: size, exact: true
          reproduced     | exceeds, a: {size: 3}, b: {}, over: size, at: most, where: <lru>
          reproduced     | exceeds, a: {difference: [<2q>, <clock>]}, b: {difference: [<2q>, <lru>]}, where: {size: 1}
          reproduced     | worst, a: <clock>, among: [<lru>, <2q>], where: {size: 1}
          not reproduced | worst, a: <lru>, among: [<clock>, <2q>], where: {size: 1}
          reproduced     | best, a: <clock>, among: [<lru>, <2q>], where: {size: 3}
          reproduced     | within, value: {difference: [<2q>, <lru>]}, over: size, min: 0.5%, max: 2%
          inconclusive   | within, value: {difference: [<2q>, <lru>]}, over: size, min: 0.95%
          not reproduced | within, value: {difference: [<2q>, <lru>]}, over: size, max: 0.5%
          reproduced     | within, value: {ratio: [{size: 3}, {size: 1}]}, where: <lru>, min: 2, max: 5
          reproduced     | below, bound: 100%
          not reproduced | below, bound: 66%, value: <lru>
          reproduced     | above, bound: 13.9%, value: <lru>
          reproduced     | linear, value: <2q>, over: size, tolerance: 1%
          not reproduced | linear, value: <clock>, over: size, tolerance: 7%
          reproduced     | linear, value: <clock>, over: size, tolerance: 7.5%
          reproduced     | not-linear, value: <clock>, over: size, tolerance: 3%
          reproduced     | matches, published: {policy: once, size: [1, 2], value: [.31, .49]}, tolerance: 1%, exact: yes
          not reproduced | matches, published: {policy: once, size: [1, 2], value: [.31, .49]}, relative_tolerance: 3%, exact: yes
          inconclusive   | matches, published: {policy: lru, size: 1, value: .2}, tolerance: 1%
          inconclusive   | all, over: size, of: [{rule: below, bound: 1}, {rule: beats, a: <noisy>, b: <lru>}]
          not reproduced | all, over: size, of: [{rule: above, bound: 1}, {rule: beats, a: <noisy>, b: <lru>}]
          """)
  void verdicts(String expected, String rule) {
    assertThat(judge(rule).outcome()).hasToString(expected);
  }

  @Test
  void holmsCorrectionCanLeaveOpenWhatOnePointWouldShow() {
    // The lead over the margin has t = 3.1 on four degrees, so p is 0.035 at each size.
    String rule = "beats, a: <2q>, b: <lru>, by: 0.86%, ";
    assertThat(judge(rule + "where: {size: 1}").outcome()).isEqualTo(Outcome.REPRODUCED);
    assertThat(judge(rule + "over: size").outcome()).isEqualTo(Outcome.INCONCLUSIVE);
  }

  @Test
  void theRuleAndTheEvidenceAreSpelledOut() {
    Verdict verdict = judge("beats, a: <2q>, b: <lru>, over: size, at: mean");
    assertThat(verdict.rule())
        .startsWith("hit_ratio is higher for 2q than for lru on the mean over size");
    assertThat(verdict.evidence()).contains("2q minus lru", "1.00 \u00b1 0.12 points", "5 seeds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          beats, a: <2q>, b: <lru>                              | mixes rows that differ in 'size' (1, 2, 3)
          beats, a: <2q>, b: <lur>, over: size                  | no result has policy 'lur'; did you mean 'lru'?
          beats, a: <2q>, b: {policy: lru, size: [1, 2]}, over: size | no result has policy=lru, size=1/2 at size=3
          beats, a: <2q>, b: <lru>, over: size, metric: hit     | no metric 'hit'
          beats, a: <2q>, b: <lru>, over: size, metric: pages   | Say 'better: higher'
          beats, a: <2q>, b: {policy: lru, metric: hits}, over: size | units that do not convert
          beats, a: <2q>, b: <2q>                               | nothing but itself
          beats, a: <2q>, b: <lru>, tolerance: 1                | unknown key 'tolerance'
          beat, a: <2q>                                         | did you mean 'beats'?
          within, value: <2q>                                   | needs 'min', 'max' or both
          linear, where: {size: 1}, over: policy, tolerance: 1  | three or more numbers
          matches, published: {size: [1, 2], value: 1}, tolerance: 1 | 'size' has 2 values and 'value' has 1
          """)
  void faultsAreErrors(String rule, String message) {
    assertThatThrownBy(() -> judge(rule))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("x.yaml:1: ")
        .hasMessageContaining(message);
  }
}
