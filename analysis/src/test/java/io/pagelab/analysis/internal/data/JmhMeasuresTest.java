package io.pagelab.analysis.internal.data;

import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.timed;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.stats.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmhMeasuresTest {
  private static final double[] TWO = {1, 1};

  @TempDir Path folder;

  private Row read(String entry) {
    return Sources.read(List.of(write(folder.resolve("a.json"), entry)), Map.of())
        .data()
        .rows()
        .get(0);
  }

  /** Three forks of two iterations. */
  private Row with(String secondary) {
    return read(jmh("a.B.c", "avgt", 3, "", metric("ns/op", TWO, TWO, TWO), secondary));
  }

  private static String entry(String name, double score, String unit, String raw) {
    return "'%s':{'score':%s,'scoreUnit':'%s','rawData':%s}".formatted(name, score, unit, raw);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gc.time                | 30  | ms    | [[6,6],[],[18]]      | SUM    | 5   | -1
          gc.churn.Eden.norm     | 5   | B/op  | [[6,6],[],[18]]      | MEAN   | 5   | -1
          gc.churn.Before_1_9_1  | 12  | MB/sec| [[6,6],[],[18]]      | MEAN   | 12  | -1
          compiler.time.total    | 9   | ms    | [[1,7],[2,8],[3,9]]  | MAX    | 9   | -1
          mempool.Metaspace.used | 9   | KiB   | [[1,7],[2,8],[3,9]]  | MAX    | 9   | -1
          pauses.p0.00           | 1   | ms    | [[1,7],[2,8],[3,9]]  | MIN    | 1   | -1
          pauses.count           | 30  | #     | [[1,7],[2,8],[3,9]]  | SUM    | 5   | -1
          read:p0.99             | 8   | ns/op | [[1,7],[2,8],[3,9]]  | POOLED | 8   | -1
          safepoints.interval    | 30  | ms    | [[1,7],[2,8],[3,9]]  | SUM    | 5   | 0
          class.load.norm        | 5   | classes/op | [[1,7],[2,8],[3,9]] | MEAN | 5 | -1
          cache_misses           | 30  | #     | [[1,7],[2,8],[3,9]]  | SUM    | 5   | -1
          rows                   | 30  | #     | [[1,7],[2,8],[3,9]]  | SUM    | 5   | 0
          own.peak               | 9   | MB    | [[1,7],[2,8],[3,9]]  | MAX    | 9   | 0
          own.total              | 30  | MB    | [[1,7],[2,8],[3,9]]  | SUM    | 5   | 0
          IPC                    | 2   | insns/clk | [[],[],[]]       | MEAN   | 2   | 1
          ipc                    | 2   | #/op  | [[],[],[]]           | MEAN   | 2   | 1
          pauses                 | 12  | ms    | [[6,6],[NaN,NaN],[NaN,NaN]] | SUM | 2 | -1
          pauses.p1.00           | 6   | ms    | [[5,6],[NaN,NaN],[NaN,4]] | MAX | 6 | -1
          CPI                    | 0.5 | clks/insn | [[],[],[]]       | MEAN   | 0.5 | -1
          L1-dcache-loads:u      | 7   | #/op  | [[],[],[]]           | MEAN   | 7   | -1
          """)
  void eachMetricIsAggregatedAsJmhDoesIt(
      String name,
      double score,
      String unit,
      String raw,
      Aggregation how,
      double mean,
      int better) {
    Measure measure = Metric.named(name).of(with(entry(name, score, unit, raw)));
    assertThat(measure.reported().aggregation()).isEqualTo(how);
    assertThat(measure.samples().mean()).isCloseTo(mean, within(1e-12));
    assertThat(measure.better()).isEqualTo(better);
  }

  @Test
  void aForkWithoutACollectionCountsAsZero() {
    String count = entry("gc.count", 3, "counts", "[[1,1],[0,0],[0,1]]");
    Row row = with(count + "," + entry("gc.time", 30, "ms", "[[6,6],[],[18]]"));
    assertThat(Metric.named("gc.time").of(row).samples().values()).containsExactly(6, 0, 9);
    assertThat(Metric.named("gc.time/gc.count").of(row).samples().values()).containsExactly(10);
    Row idle = with(entry("gc.count", 0, "counts", "[[0,0],[0,0],[0,0]]"));
    assertThat(Metric.named("gc.time").of(idle).samples().values()).containsExactly(0, 0, 0);
  }

  /**
   * The values 1, 2 and 6 have a standard error of 1.5275; t is 31.599 at 99.9% and 4.3027 at 95%.
   */
  @Test
  void aProfilerThatMeasuresOnceAForkHasItsIntervalOverForks() {
    Row row =
        with("'cycles':{'score':3,'scoreError':48.2683,'scoreUnit':'#/op','rawData':[[],[],[]]}");
    Estimate cycles = Metric.named("cycles").of(row).term().estimate();
    assertThat(cycles.basis()).isEqualTo("3 forks");
    assertThat(cycles.high()).isCloseTo(3 + 4.3027 * 1.5275, within(1e-3));
  }

  /** With 8 degrees of freedom t is 5.0413 at 99.9% and 2.3060 at 95%. */
  @Test
  void aScoreAndAnErrorGiveAnIntervalAndAWarning() {
    String primary = "{'score':100,'scoreError':5.0413,'scoreUnit':'usec/op','rawData':[]}";
    Row row =
        read(
            jmh("a.B.c", "avgt", 3, "", primary, "")
                .replaceFirst("\\{", "{\"measurementIterations\":3,"));
    assertThat(row.main().samples().basis()).isEqualTo(Samples.Basis.SUMMARY);
    assertThat(row.main().term().estimate().low()).isCloseTo(100 - 2.306, within(1e-3));
    assertThat(row.main().count()).isEqualTo(9);
    assertThat(row.main().unit()).isEqualTo("us/op");
    assertThat(Cautions.words(row)).isEqualTo("no raw data");
  }

  @ParameterizedTest
  @CsvSource({"avgt,ops/s", "ss,ops/msec", "sample,MB/sec", "thrpt,ns/op", "thrpt,ms"})
  void aUnitThatContradictsItsModeIsRefused(String mode, String unit) {
    assertThatThrownBy(() -> read(timed("m", mode, unit, 1)))
        .hasMessageContainingAll("a.Bench.m", "mode " + mode, "unit ");
  }
}
