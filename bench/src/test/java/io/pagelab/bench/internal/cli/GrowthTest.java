package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.bench.spi.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cache that holds more than its size says so in every output. */
class GrowthTest {
  private static final String LOOP = "simulate --workload loop:pages=5:requests=20 ";

  /** With its two extra pages, "mine" holds the whole loop at size 3. */
  private static final String GROWING = LOOP + "--plugin @/Mine.java --policy mine,lru --size 3,9 ";

  @TempDir Path folder;

  @BeforeEach
  void writePlugin() throws IOException {
    pluginWithExtraPages(2);
  }

  @AfterEach
  void unloadPlugins() {
    Plugins.unloadAll();
  }

  private void pluginWithExtraPages(int extra) throws IOException {
    Files.writeString(
        folder.resolve("Mine.java"),
        Call.plugin(
            "return queue.pollUnpinned(); } public int extraPages() { return " + extra + ";"));
  }

  private Call call(String line) {
    return Call.of(line.replace("@/", folder + "/").strip().split(" "));
  }

  private List<Cell> stored() {
    return ResultJson.readSimulation(folder.resolve("out/results.json")).cells();
  }

  @Test
  void theCsvHasThePeakAndAReportReadsIt() throws IOException {
    String csv = call(GROWING + "--output csv").out();
    assertThat(csv)
        .startsWith(
            "workload,policy,size,requests,hits,misses,hit_ratio,write_backs,seed,size_spec,checksum,peak_pages,policy_revision,untrained\n")
        .containsPattern(",mine,3,20,15,5,.*,5,1,0\n")
        .containsPattern(",lru,3,20,0,20,.*,3,1,0\n")
        .containsPattern(",lru,9,20,15,5,.*,5,1,0\n");
    Files.writeString(folder.resolve("r.csv"), csv);
    assertThat(call("report @/r.csv --out @/out").err())
        .containsPattern("1 of 4 results held more pages than their size.*policy=mine size=3\\)");
  }

  @Test
  void theTableMarksOnlyTheCachesThatGrew() {
    for (String seeds : List.of("1", "3")) {
      assertThat(call(GROWING + "--repetitions " + seeds).out())
          .containsPattern("peak pages\n")
          .containsPattern("mine +3 .* \\*5\n")
          .containsPattern("mine +9 .* 5\n")
          .containsPattern("lru +3 .* 3\n")
          .contains("* held more pages than its size");
    }
    assertThat(call(LOOP + "--policy lru --size 3").out()).doesNotContain("peak", "*");
  }

  @Test
  void thePeakComesBackFromTheJournalBesideTheWindows() {
    String line = GROWING + "--window 10 --out @/out";
    call(line);
    List<Cell> first = stored();
    assertThat(first).extracting(Cell::peakPages).containsExactlyInAnyOrder(5L, 5L, 3L, 5L);
    assertThat(call(line).err()).contains("resumed 4 of 4");
    assertThat(stored()).isEqualTo(first);
    assertThat(folder.resolve("out/report.html")).content().contains("held more pages");
    assertThat(folder.resolve("out/summary.csv")).content().containsOnlyOnce("over size");
  }

  @Test
  void theSameCountsStoredWithoutPeaksAreNotOtherResults() throws IOException {
    String line = LOOP + "--policy lru --size 3 --out @/out";
    call(line);
    Path results = folder.resolve("out/results.json");
    Files.writeString(results, Files.readString(results).replace(",\"peak_pages\":3", ""));
    assertThat(stored()).singleElement().returns(null, Cell::peakPages);
    call(line);
    assertThat(stored()).singleElement().returns(3L, Cell::peakPages);
    assertThat(folder.resolve("out/previous")).doesNotExist();
  }

  @Test
  void aClaimCanBeAboutThePeakAlsoUnderJmh() throws IOException {
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        name: e
        repetitions: 2
        plugins: Mine.java
        runs:
          - {id: jmh, workloads: "loop:pages=5:requests=20", policies: [mine, lru], sizes: 60%}
          - {id: direct, benchmark: simulate, workloads: "loop:pages=5:requests=20", policies: [mine, lru], sizes: 60%}
        claims:
          - {id: over-4, text: t, rule: above, metric: peak_pages, where: {policy: mine}, bound: 4}
          - {id: over-5, text: t, rule: above, metric: peak_pages, where: {policy: mine}, bound: 5}
        """);
    Call run = call("run @/e.yaml --out @/");
    assertThat(run.err()).contains("2 of 4 results held more pages than their size");
    assertThat(folder.resolve("e/results.json")).content().contains("HitRatioBenchmark");
    assertThat(folder.resolve("e/claims.csv"))
        .content()
        .contains("over-4,reproduced", "over-5,not reproduced");
  }

  @Test
  void explainSaysHowFarTheCacheGrew() {
    assertThat(call("explain --plugin @/Mine.java --policy mine --size 1 --keys a,b,c,d,b").out())
        .contains("1 hit, 4 misses; the cache has held 3 pages, more than its size");
    assertThat(call("explain --policy lru --size 1 --keys a,b").out()).doesNotContain("has held");
  }

  @Test
  void negativeExtraPagesFailTheCell() throws IOException {
    pluginWithExtraPages(-1);
    Call call = call(GROWING);
    assertThat(call.exit()).isOne();
    assertThat(call.err()).contains("failed at request 1: its extraPages is -1");
  }
}
