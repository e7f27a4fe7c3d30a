package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Resumes what release 0.1.0 wrote for the stored experiment, and for the runs of {@link
 * #onlyABuiltInPolicyOnCheckedRequestsIsKept} with plug-ins named "mine" and "derby-clock".
 */
class UpgradeTest {
  private static final Path STORED = TestFiles.project("bench/src/test/resources/release-0.1.0");
  private static final String OTHER_BUILD = "journal-of-another-build.txt";
  private static final List<String> POLICIES =
      List.of("lru", "arc", "fifo", "lecar", "lhd", "hyperbolic", "clock2q-plus", "w-tinylfu");

  @TempDir Path folder;

  @BeforeEach
  void copyInputs() throws IOException {
    Files.copy(STORED.resolve("t.txt"), folder.resolve("t.txt"));
    Files.copy(STORED.resolve("experiment.yaml"), folder.resolve("e.yaml"));
  }

  @AfterEach
  void unloadPlugins() {
    Plugins.unloadAll();
  }

  private void store(String journal, boolean finished) throws IOException {
    Path out = Files.createDirectories(folder.resolve("old/e"));
    Files.copy(STORED.resolve(journal), out.resolve("journal.txt"));
    if (finished) {
      Files.copy(STORED.resolve("results.json"), out.resolve("results.json"));
    }
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }

  private String run(String out) {
    Call call = Call.of("run", folder + "/e.yaml", "--out", folder + "/" + out);
    assertThat(call.exit()).as(call.err()).isZero();
    return call.err();
  }

  private List<Cell> cells(String out) {
    return ResultJson.readSimulation(folder.resolve(out + "/e/results.json")).cells();
  }

  /** Only 0.1.0 leaves a cell without a peak. */
  private List<String> kept() {
    return cells("old").stream()
        .filter(cell -> cell.peakPages() == null)
        .map(Cell::policy)
        .toList();
  }

  private static List<String> unrevised() {
    return POLICIES.stream().filter(policy -> revision(policy) == 1).toList();
  }

  private static int revision(String policy) {
    return Plugins.registry().parse(policy).type().revision();
  }

  private void assertCountsAreThoseOfAFreshRun() {
    run("fresh");
    assertThat(cells("old").stream().map(Cell::withoutPeak))
        .containsExactlyElementsOf(cells("fresh").stream().map(Cell::withoutPeak).toList());
  }

  @ParameterizedTest
  @CsvSource({"journal.txt, true", "journal.txt, false", OTHER_BUILD + ", true"})
  void revisedPoliciesAreRecomputedAndTheOthersKept(String journal, boolean finished)
      throws IOException {
    store(journal, finished);
    String said = run("old");
    assertThat(kept()).isEqualTo(unrevised());
    assertThat(said).contains("kept " + kept().size() + " cells: Pagelab 0.1.0", "no peak_pages");
    assertThat(POLICIES)
        .filteredOn(policy -> said.contains(": " + policy + " is now revision"))
        .isEqualTo(POLICIES.stream().filter(policy -> revision(policy) > 1).toList());
    assertCountsAreThoseOfAFreshRun();
    assertThat(run("old")).contains("resumed 8 of 8").doesNotContain("computed", "kept");
  }

  @Test
  void resultsThatWereMovedAsideAreWholeAndStillNameTheirCells() throws IOException {
    store(OTHER_BUILD, true);
    edit("e.yaml", "[lru, arc]", "[lru]");
    run("old");
    assertThat(folder.resolve("old/e/previous/1/results.json"))
        .hasSameBinaryContentAs(STORED.resolve("results.json"));
    edit("e.yaml", "[lru]", "[lru, arc]");
    run("old");
    assertThat(kept()).contains("lru", "arc");
  }

  @Test
  void anUnfinishedRunOfAnotherBuildIsRecomputedAndTheUserTold() throws IOException {
    store(OTHER_BUILD, false);
    assertThat(run("old")).contains("its jar was not the released one");
    assertThat(kept()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "t.txt,  7,          1",
    "e.yaml, warmup: 10, warmup: 11",
    "e.yaml, window: 20, window: 25",
    "e.yaml, window: 20, 'window: 20, format: \"auto:skip=1\"'",
    "old/e/results.json, '\"write_backs\":0,\"windows\"', '\"write_backs\":1,\"windows\"'"
  })
  void nothingIsKeptThatHasChanged(String file, String from, String to) throws IOException {
    store(OTHER_BUILD, true);
    edit(file, from, to);
    run("old");
    assertThat(kept()).contains("fifo").doesNotContain("lru", "arc");
    assertCountsAreThoseOfAFreshRun();
  }

  @Test
  void onlyABuiltInPolicyOnCheckedRequestsIsKept() throws IOException {
    store(OTHER_BUILD, true);
    Files.writeString(folder.resolve("Mine.java"), Call.plugin("return queue.pollUnpinned();"));
    Files.writeString(
        folder.resolve("e.yaml"),
        """
          - {id: own, benchmark: simulate, traces: t.txt, policies: [mine, derby-clock], sizes: 5}
          - {id: hinted, benchmark: simulate, workloads: "queries:queries=20", policies: dbmin, sizes: 50}
        plugins: Mine.java
        """,
        StandardOpenOption.APPEND);
    assertThat(run("old"))
        .contains(
            "mine came from a plug-in", "derby-clock came from a plug-in", "dbmin reads hints");
    assertThat(kept()).isEqualTo(unrevised());
  }
}
