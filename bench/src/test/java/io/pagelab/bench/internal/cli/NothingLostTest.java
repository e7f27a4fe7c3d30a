package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.AccessHint;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.CompactFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ways in which a result could be lost, or a wrong one pass for right. */
class NothingLostTest {
  private static final String SIMULATE =
      "simulate --workload zipf:requests=500 --policy lru --size 5";

  @TempDir Path folder;

  @AfterEach
  void unloadPlugins() {
    Plugins.unloadAll();
  }

  private Call call(String arguments) {
    return Call.of(arguments.replace("@/", folder + "/").split(" "));
  }

  @Test
  void aClaimIsNotJudgedOnTheCellsThatSurvived() throws IOException {
    Files.writeString(folder.resolve("Mine.java"), Call.plugin("return NONE;"));
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        name: e
        repetitions: 2
        plugins: Mine.java
        runs: {benchmark: simulate, workloads: "even:pages=20:requests=500", policies: [mine, lru], sizes: [5, 50]}
        claims:
          - {id: mine, text: t, rule: above, value: {policy: mine}, bound: 1%}
          - {id: lru, text: t, rule: above, value: {policy: lru}, bound: 1%}
        """);
    assertThat(call("run @/e.yaml --out @/out").exit()).isEqualTo(1);
    assertThat(folder.resolve("out/e/claims.csv"))
        .content()
        .contains("mine,inconclusive", "lru,reproduced");
  }

  @Test
  void aTraceThatChangedOnlyInItsHintsIsRunAgain() {
    for (int pages : new int[] {4, 4, 9}) {
      var hint = new AccessHint(0, AccessHint.Pattern.LOOPING_SEQUENTIAL, pages, false);
      boolean unchanged = pages == 4 && Files.exists(folder.resolve("t.plt"));
      AtomicFiles.write(
          folder.resolve("t.plt"),
          out -> {
            var trace = new CompactFormat.Writer(out, true);
            trace.add(7, false, false, hint);
            trace.finish();
          });
      Call call = call("simulate --trace @/t.plt --policy dbmin --size 5 --out @/out");
      assertThat(call.exit()).isZero();
      assertThat(call.err().contains("resumed")).isEqualTo(unchanged);
    }
  }

  @Test
  void aReportDoesNotReplaceItsInput() throws IOException {
    String counts = call(SIMULATE + " --output csv").out();
    Path input = Files.writeString(folder.resolve("summary.csv"), counts);
    assertThat(call("report @/summary.csv --out @/").exit()).isEqualTo(2);
    assertThat(input).hasContent(counts);
  }

  @Test
  void whatABrokenRunLeftIsKeptAndNotMergedIn() throws IOException {
    Files.writeString(folder.resolve("run.json"), "{}");
    Files.writeString(folder.resolve("simulated.json"), "left over");
    assertThat(call("--debug " + SIMULATE + " --out @/").exit()).isZero();
    assertThat(folder.resolve("previous/1/simulated.json")).hasContent("left over");
  }

  @Test
  void aUnitThatDoesNotConvertIsRefused() throws IOException {
    writeJmh("a.json", 5);
    Call call = call("report @/a.json --unit bytes --out @/out");
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("ns/op does not convert to bytes");
  }

  @Test
  void lessTimeForEachHitIsNoRegression() throws IOException {
    writeJmh("a.json", 50);
    writeJmh("b.json", 5);
    assertThat(call("compare @/a.json @/b.json --metric hits --fail-on-regression").exit())
        .isZero();
    assertThat(call("compare @/b.json @/a.json --metric hits --fail-on-regression").exit()).isOne();
  }

  private void writeJmh(String name, int nanos) throws IOException {
    String metric =
        "{'score': N.1, 'scoreError': 1, 'scoreUnit': 'ns/op', 'rawData': [[N.0], [N.1], [N.2]]}";
    String result =
        "[{'benchmark': 'a.B.c', 'mode': 'avgt', 'threads': 1, 'forks': 3, 'primaryMetric': %s, 'secondaryMetrics': {'hits': %s}}]";
    Files.writeString(
        folder.resolve(name),
        result.formatted(metric, metric).replace("N.", nanos + ".").replace('\'', '"'));
  }
}
