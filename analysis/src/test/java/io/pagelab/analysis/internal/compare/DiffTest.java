package io.pagelab.analysis.internal.compare;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.simulation;
import static io.pagelab.analysis.internal.ResultFixtures.timed;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Where;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  @TempDir Path folder;

  private Diff compare(double threshold, String base, String next) {
    return Diff.of(
        Sources.read(List.of(write(folder.resolve("base.json"), base)), Map.of()),
        Where.ALL,
        Sources.read(List.of(write(folder.resolve("new.json"), next)), Map.of()),
        Where.ALL,
        new Diff.Rules(Metric.MAIN, threshold, false));
  }

  @ParameterizedTest
  @CsvSource({
    "avgt,   ns/op,  us/op, 0.2,    0,   2,     slower",
    "sample, ms/op,  s/op,  0.05,   0,   0.5,   faster",
    "ss,     s/op,   s/op,  110,    0.2, 1.1,   within threshold",
    "ss,     s/op,   s/op,  100.5,  0,   1.005, no evidence",
    "thrpt,  ops/ms, ops/s, 50000,  0,   0.5,   slower",
    "thrpt,  ops/s,  ops/ms, 0.2,   0.5, 2,     faster"
  })
  void directionsHoldAcrossModesAndUnits(
      String mode,
      String oldUnit,
      String newUnit,
      double now,
      double threshold,
      double ratio,
      String verdict) {
    Delta change =
        compare(
                threshold,
                timed("m", mode, oldUnit, 99, 100, 101),
                timed("m", mode, newUnit, now * 0.99, now, now * 1.01))
            .changes()
            .get(0);
    assertThat(change.verdict()).isEqualTo(verdict);
    assertThat(change.shift().ratio()).isCloseTo(ratio, within(1e-9));
  }

  @Test
  void saysWhatWasAddedIsGoneOrRanElsewhere() {
    String base = timed("kept", "ss", "s/op", 1) + "," + timed("old", "ss", "s/op", 1);
    String next = timed("kept", "ss", "s/op", 9) + "," + timed("<b>", "ss", "s/op", 1);
    Diff comparison =
        compare(0, base, next.replace("\"threads\"", "\"jdkVersion\":\"25\",\"threads\""));
    assertThat(new DiffText(comparison).markdown())
        .contains("1 slower, 1 added, 1 gone", "added: Bench.&lt;b&gt;", "gone: Bench.old")
        .contains("The JVM or machine differs: JDK (none) against 25");
  }

  @Test
  void aNewParameterPairsWithItsAbsenceOnlyWhileItIsUnset() {
    String score = metric("s/op", new double[] {1, 2, 3});
    String base = jmh("a.B.c", "ss", 1, "'size':'40'", score, "");
    String unset = jmh("a.B.c", "ss", 1, "'size':'40','engine':'-'", score, "");
    assertThat(compare(0, base, unset).changes()).hasSize(1);
    assertThat(
            new DiffText(compare(0, base, unset.replace("\"-\"", "\"10.1\"") + "," + unset))
                .markdown())
        .contains("1 added")
        .doesNotContain("gone");
  }

  @Test
  void countingHitsDoesNotHideASlowdown() {
    double[] even = {5, 5, 5};
    String counts = "'hits':" + metric("#", even) + ",'misses':" + metric("#", even);
    String base = jmh("a.B.c", "avgt", 1, "", metric("ns/op", new double[] {9, 10, 11}), counts);
    String next = jmh("a.B.c", "avgt", 1, "", metric("ns/op", new double[] {19, 20, 21}), counts);
    assertThat(compare(0, base, next).changes())
        .extracting(change -> change.before().name() + " " + change.verdict())
        .containsExactly("score slower", "hit_ratio no evidence");
  }

  @Test
  void twoPoliciesOfOneFileArePairedBySeed() {
    var cells =
        Stream.concat(
            cells("w", "lru", 1, 100, 500, 900).stream(),
            cells("w", "arc", 1, 110, 511, 909).stream());
    Sources file =
        Sources.read(
            List.of(write(folder.resolve("r.json"), simulation(cells.toList()))), Map.of());
    Diff comparison =
        Diff.of(
            file,
            Where.parse(List.of("policy=lru")),
            file,
            Where.parse(List.of("policy=arc")),
            new Diff.Rules(Metric.MAIN, 0, false));
    assertThat(comparison.changes()).extracting(Delta::verdict).containsExactly("better");
  }
}
