package io.pagelab.analysis.internal.claims;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.copies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.YamlFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcrossTracesTest {
  private static final String BEATS = "beats, a: {policy: arc}, b: {policy: lru}, ";
  private static final String MEAN = BEATS + "over: workload, at: mean";

  /** ARC's lead in hits per 1,000: large on one trace, and lost on nine. */
  private static final long[] LEADS = {250, -11, -12, -13, -14, -15, -16, -17, -18, -19};

  private final List<Cell> cells = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private void addTraces(int size, long... leads) {
    for (int i = 0; i < leads.length; i++) {
      cells.addAll(cells("t" + i, "lru", size, 300 + 20L * i));
      cells.addAll(cells("t" + i, "arc", size, 300 + 20L * i + leads[i]));
    }
  }

  private Verdict judge(String rule) {
    return judge(rule, Map.of());
  }

  private Verdict judge(String rule, Map<String, String> recorded) {
    Dataset data = ResultFixtures.dataset(cells);
    var traces = new Traces(data, recorded);
    Verdict verdict =
        new Claim(YamlFile.parse("x", "{id: c, rule: " + rule + "}")).judge(data, traces);
    warnings.addAll(traces.warnings());
    return verdict;
  }

  private static double p(long... leads) {
    return new TTest().tTest(0, Arrays.stream(leads).asDoubleStream().toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inconclusive   | arc wins on 1 trace and loses on 9   | t test at 5%, across traces | beats, a: <arc>, b: <lru>, at: mean
          not reproduced | arc wins on 1 trace and loses on 9   | (by the exact values)       | beats, a: <arc>, b: <lru>
          reproduced     | lru wins on 9 traces and loses on 1  | (by the exact values)       | beats, a: <lru>, b: <arc>, at: most
          reproduced     | arc wins on 1 trace and loses on 9   | (by the exact values)       | beats, a: <arc>, b: <lru>, at: any
          inconclusive   | arc wins on 1 trace and loses on 9   | across traces               | best, a: <arc>, among: <lru>, at: mean
          inconclusive   | lru wins on 9 traces and loses on 1  | across traces               | worst, a: <lru>, among: <arc>, at: mean
          inconclusive   | arc is higher (a win) on 9 traces     | across traces               | exceeds, a: <arc>, b: <lru>, at: mean, metric: misses
          inconclusive   | band on 1 trace and outside it on 9  | interval, across traces     | within, value: {difference: [<arc>, <lru>]}, min: 0, at: mean
          not reproduced | band on 9 traces and outside it on 1 | (by the exact values)       | within, value: {difference: [<arc>, <lru>]}, min: -2%, max: 0
          inconclusive   | band on 0 traces and outside it on 2 | interval, across traces     | matches, where: <lru>, published: {workload: [t0, t1], value: [.2, .42]}, tolerance: 1%, at: mean
          not reproduced | it holds on 9 of 10 traces           | in every sample             | below, bound: 50%
          """)
  void everyRuleCountsTheTraces(String outcome, String tally, String method, String rule) {
    addTraces(10, LEADS);
    Verdict verdict =
        judge(rule.replaceAll("<(\\w+)>", "{policy: $1}") + ", over: workload, exact: true");
    assertThat(verdict.outcome()).hasToString(outcome);
    assertThat(verdict.summary()).contains(tally);
    assertThat(verdict.rule()).contains(method);
    assertThat(verdict.rule().contains("test"))
        .isEqualTo(!Double.isNaN(verdict.findings().get(0).p()));
  }

  @Test
  void aTraceIsOneSampleWhateverItsSizes() {
    addTraces(10, LEADS);
    addTraces(20, LEADS[0], LEADS[1]);
    Finding mean = judge(BEATS + "over: [workload, size], at: mean").findings().get(0);
    assertThat(mean.estimate().value()).isCloseTo(0.0115, within(1e-12));
    assertThat(mean.p()).isCloseTo(p(LEADS), within(1e-9));
  }

  @Test
  void quietSeedsDoNotHideTheSpreadBetweenTraces() {
    for (int i = 0; i < LEADS.length; i++) {
      cells.addAll(cells("t" + i, "lru", 10, 300, 300, 300));
      cells.addAll(cells("t" + i, "arc", 10, 299 + LEADS[i], 300 + LEADS[i], 301 + LEADS[i]));
    }
    assertThat(judge(MEAN).findings().get(0).p()).isCloseTo(p(LEADS), within(1e-9));
  }

  @Test
  void tracesThatAgreeDoNotHideTheNoiseOfSharedSeeds() {
    for (int i = 0; i < 5; i++) {
      cells.addAll(cells("t" + i, "lru", 10, 300, 300, 300));
      cells.addAll(cells("t" + i, "arc", 10, 210, 310, 410));
    }
    assertThat(judge(MEAN).findings().get(0).p()).isCloseTo(p(-90, 10, 110), within(1e-9));
  }

  @Test
  void aSteadyLeadIsReproducedAndOneSampleNamesNoTest() {
    addTraces(10, 10, 12, 14, 11);
    assertThat(judge(MEAN).outcome()).isEqualTo(Outcome.REPRODUCED);
    assertThat(judge(BEATS + "over: workload").rule())
        .endsWith("(no interval, so nothing decides)");
  }

  @Test
  void aGeneratorsParameterIsASettingAndNotATrace() {
    for (int i = 0; i < LEADS.length; i++) {
      cells.addAll(cells("zipf:alpha=" + i, "lru", 10, 300, 300, 300));
      cells.addAll(
          cells("zipf:alpha=" + i, "arc", 10, 299 + LEADS[i], 300 + LEADS[i], 301 + LEADS[i]));
    }
    assertThat(judge(BEATS + "over: workload.alpha, at: mean").evidence())
        .contains("mean of 10 points", "3 seeds");
    assertThat(judge(MEAN).evidence()).contains("mean of 10 traces");
  }

  @Test
  void copiesCountOnceAndAreNamed() {
    addTraces(10, 30, -10, -20);
    for (String name : List.of("again", "thrice")) {
      cells.addAll(copies("t0", name, "lru", 10, 300));
      cells.addAll(copies("t0", name, "arc", 10, 330));
    }
    assertThat(judge(MEAN).findings().get(0).p()).isCloseTo(p(30, -10, -20), within(1e-9));
    Verdict most = judge(BEATS + "over: workload, at: most, exact: true");
    assertThat(most.outcome()).isEqualTo(Outcome.NOT_REPRODUCED);
    assertThat(most.summary()).contains("holds at 1 of 3 points", "wins on 1 trace and loses on 2");
    assertThat(judge("below, bound: 1").summary()).contains("6 of 6 samples", "3 of 3 traces");
    assertThat(warnings.get(0)).contains("again is t0; thrice is t0");
  }

  @Test
  void aCopyThatFailsStillBreaksAClaimOnEveryTrace() {
    addTraces(10, 30);
    cells.addAll(copies("t0", "unhinted", "lru", 10, 300));
    cells.addAll(copies("t0", "unhinted", "arc", 10, 290));
    assertThat(judge(BEATS + "over: workload, exact: true").outcome())
        .isEqualTo(Outcome.NOT_REPRODUCED);
  }

  @Test
  void theChecksumsOfARunsRecordCountToo() {
    addTraces(10, 30, -10, 30);
    assertThat(judge(MEAN, Map.of("t0 1", "same", "t2 1", "same")).evidence())
        .contains("mean of 2 traces");
  }
}
