package io.pagelab.analysis.internal.compare;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.simulation;
import static io.pagelab.analysis.internal.ResultFixtures.timed;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.analysis.Answer;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  @TempDir Path folder;

  private Gate gate(double threshold, String base, String next) {
    return gate(
        threshold, write(folder.resolve("a.json"), base), write(folder.resolve("b.json"), next));
  }

  private static Gate gate(double threshold, Path base, Path next, String... where) {
    return new Gate(
        Diff.of(
            Sources.read(List.of(base), Map.of()),
            Where.parse(List.of(where)),
            Sources.read(List.of(next), Map.of()),
            Where.parse(List.of(where)),
            new Diff.Rules(Metric.MAIN, threshold, false)));
  }

  private static List<String> verdicts(Gate gate) {
    return gate.diff().changes().stream().map(Delta::verdict).toList();
  }

  private static String calm(String method, double time) {
    return timed(method, "avgt", "ns/op", time * 0.99, time, time * 1.01);
  }

  private static String with(String field, String entry) {
    return entry.replace("\"threads\"", field.replace('\'', '"') + ",\"threads\"");
  }

  @ParameterizedTest
  @CsvSource({"false,106,CANNOT_TELL", "false,200,REGRESSION", "true,106,CANNOT_TELL"})
  void oneForkShowsOnlyAFarChange(boolean seeded, double now, Answer answer) {
    String params = seeded ? "'firstSeed':'1'" : "";
    String base = metric("ns/op", new double[] {99.9, 100, 100.1});
    String next = metric("ns/op", new double[] {now - 0.2, now, now + 0.2});
    Gate gate =
        gate(
            0,
            jmh("a.B.c", "avgt", 1, params, base, ""),
            jmh("a.B.c", "avgt", 1, params, next, ""));
    assertThat(gate.answer()).isEqualTo(answer);
    assertThat(String.join("", gate.doubts()).contains("one fork")).isEqualTo(now < 200);
  }

  @Test
  void theThresholdDecidesWhetherTheForksAreEnough() {
    String entry = timed("m", "avgt", "ns/op", 97, 100, 103);
    assertThat(gate(0, entry, entry).sentence()).isEqualTo("No regression of 10% or more.");
    // By SciPy: exp(t(0.975, 4) * 0.03 * sqrt(2 / 3)) is 1.070, and 19 forks bring it to 1.02.
    assertThat(gate(0.02, entry, entry).doubts())
        .containsExactly(
            "cannot tell (3 forks are too few to see 2%):\n"
                + "  Bench.m mode=avgt: could show 7.0%; needs 19 forks");
  }

  @Test
  void aChangeJustUnderTheThresholdIsNotCleared() {
    assertThat(gate(0.1, calm("m", 100), calm("m", 104)).answer()).isEqualTo(Answer.NO_REGRESSION);
    assertThat(gate(0.1, calm("m", 100), calm("m", 109)).doubts())
        .singleElement()
        .asString()
        .contains("the interval reaches beyond 10%");
  }

  @Test
  void singleValuesShowOnlyAFarChange() {
    assertThat(verdicts(gate(0, singles(1, 1), singles(1, 2)))).containsOnly("slower");
    assertThat(gate(0, singles(1, 1), singles(1, 1.3)).doubts())
        .singleElement()
        .asString()
        .contains("one value");
    Gate gate = gate(0, singles(4, 1), singles(4, 2));
    assertThat(verdicts(gate)).containsOnly("slower");
    assertThat(gate.diff().warnings()).anyMatch(each -> each.startsWith("4 of 4 times moved"));
  }

  private static String singles(int count, double time) {
    return IntStream.range(0, count)
        .mapToObj(i -> timed("m" + i, "ss", "s/op", time))
        .collect(Collectors.joining(","));
  }

  @Test
  void otherBatchesAndThreadsAreNotComparable() {
    String base = with("'measurementBatchSize':10", calm("a", 1)) + "," + calm("b", 1);
    String next =
        with("'measurementBatchSize':100", calm("a", 10))
            + ","
            + calm("b", 5).replace("\"threads\":1", "\"threads\":4");
    Gate gate = gate(0, base, next);
    assertThat(gate.answer()).isEqualTo(Answer.CANNOT_TELL);
    assertThat(gate.diff().added()).isEmpty();
    assertThat(gate.unmatched())
        .containsExactly(
            "not comparable: Bench.a mode=avgt batch_size=10 (batch size 10 against 100)",
            "not comparable: Bench.b mode=avgt (threads 1 against 4)");
  }

  @Test
  void orderNeverPairsResults() {
    String fast = with("'jvmArgs':['-Da']", calm("m", 1));
    String slow = with("'jvmArgs':['-Db']", calm("m", 2));
    Gate swapped = gate(0, fast + "," + slow, slow + "," + fast);
    assertThat(swapped.answer()).isEqualTo(Answer.NO_REGRESSION);
    assertThat(swapped.diff().warnings()).noneMatch(each -> each.contains("differ:"));
    assertThat(gate(0, fast, slow).diff().warnings())
        .contains("The JVM options differ: -Da against -Db.");
    String twins = calm("m", 1) + "," + calm("m", 2);
    assertThat(gate(0, twins, twins).diff().incomparable()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 24,       32,       worse",
    "100, 0.000002, 16,       worse",
    "100, 16,       0,        better",
    "100, 0.000002, 0.000004, no change",
    "100, 24.0001,  24.0002,  no change",
    "1e8, 700,      740,      no change",
    "1e8, 700,      7000,     worse"
  })
  void allocationCountsAboveWhatJmhItselfAllocates(
      double nanos, double was, double is, String verdict) {
    assertThat(verdicts(gate(0, allocating(nanos, was), allocating(nanos, is))))
        .containsExactly("no evidence", verdict);
  }

  @Test
  void aTableShowsAllocationWhereThereWasNone() throws IOException {
    String table =
        """
        Benchmark               Mode  Cnt   Score   Error  Units
        B.c                     avgt   15  10.000 ± 0.100  ns/op
        B.c:gc.alloc.rate.norm  avgt   15  %s   B/op
        """;
    Gate gate =
        gate(
            0,
            Files.writeString(folder.resolve("a.txt"), table.formatted("≈ 10⁻⁴        ")),
            Files.writeString(folder.resolve("b.txt"), table.formatted("24.000 ± 0.001")));
    assertThat(verdicts(gate)).containsExactly("no evidence", "worse");
    assertThat(gate.diff().changes().get(1).reach().smallest()).isNaN();
    assertThat(new DiffText(gate.diff()).plain()).doesNotContain("240000");
  }

  @Test
  void aSelectedResultThatOneSideLacksIsGoneOrAdded() {
    Path both = write(folder.resolve("a.json"), calm("a", 1) + "," + calm("b", 1));
    Path one = write(folder.resolve("b.json"), calm("b", 1));
    assertThat(gate(0, both, one, "method=a,b").unmatched())
        .containsExactly("gone: Bench.a mode=avgt");
    assertThat(gate(0, both, one, "method=a").answer()).isEqualTo(Answer.CANNOT_TELL);
    assertThat(gate(0, one, both, "method=a,b").diff().added()).hasSize(1);
    assertThatThrownBy(() -> gate(0, both, one, "method=b,c"))
        .hasMessageContaining("no result has method 'c'");
  }

  private static String allocating(double nanos, double bytes) {
    return jmh(
        "a.B.c",
        "avgt",
        2,
        "",
        metric("ns/op", new double[] {nanos}, new double[] {nanos * 1.01}),
        "'gc.alloc.rate.norm':"
            + metric("B/op", new double[] {bytes}, new double[] {bytes * 1.00001}));
  }

  @ParameterizedTest
  @CsvSource({"5,110,REGRESSION", "5,100,NO_REGRESSION", "1,110,CANNOT_TELL", "1,200,REGRESSION"})
  void aScoreAndAnErrorAreJudgedByTheirForks(int forks, double now, Answer answer) {
    assertThat(gate(0, summary(forks, 100), summary(forks, now)).answer()).isEqualTo(answer);
  }

  @Test
  void aTableWithShortNamesIsMatchedAndAsksForRawData() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.txt"),
            """
            Benchmark  Mode  Cnt    Score   Error  Units
            Bench.m    avgt   15  100.000 ± 1.000  ns/op
            """);
    Gate same =
        gate(0, table, write(folder.resolve("b.json"), with("'jdkVersion':'17'", calm("m", 100))));
    assertThat(same.sentence()).startsWith("Cannot tell").contains("3 forks with raw data");
    assertThat(same.diff().warnings()).noneMatch(each -> each.contains("differs"));
    assertThat(verdicts(gate(0, table, write(folder.resolve("c.json"), calm("m", 200)))))
        .containsExactly("slower");
  }

  private static String summary(int forks, double score) {
    String primary = "{'score':" + score + ",'scoreError':1,'scoreUnit':'ns/op','rawData':[]}";
    return with("'measurementIterations':5", jmh("a.B.c", "avgt", forks, "", primary, ""));
  }

  @Test
  void seededResultsAskForSeeds() {
    Path base = write(folder.resolve("a.json"), simulation(cells("w", "lru", 1, 400, 500, 600)));
    Path next = write(folder.resolve("b.json"), simulation(cells("w", "lru", 1, 410, 490, 600)));
    assertThat(gate(0.1, base, next).answer()).isEqualTo(Answer.NO_REGRESSION);
    // The differences have a deviation of 2% of the base.
    assertThat(gate(0.02, base, next).sentence()).contains("needs 7 seeds");
  }
}
