package io.pagelab.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.workloads.Workloads;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
  /**
   * The string of Belady's anomaly: FIFO misses 9 and 10 times, LRU 10 and 8, the optimum 7 and 6.
   */
  private static final String BELADY = "1\n2\n3\n4\n1\n2\n5\n1\n2\n3\n4\n5\n";

  @TempDir Path folder;

  private Path belady() throws IOException {
    return Files.writeString(folder.resolve("belady.txt"), BELADY);
  }

  @Test
  void countsTheTextbooksMissesAndPrintsThemAsATable() throws IOException {
    HitTable table =
        new Simulation().trace(belady()).policies("fifo", "lru", "opt").sizes("3", "80%").run();

    assertThat(table.counts())
        .extracting(HitCount::misses)
        .containsExactly(9L, 10L, 10L, 8L, 7L, 6L);
    assertThat(table.counts().get(1).pages()).isEqualTo(4);
    assertThat(table.counts().get(0).hitRatio()).isEqualTo(0.25);
    assertThat(table.toString().replace(folder + File.separator, ""))
        .startsWith(
            """
            belady.txt: hit % of 12 requests
            size       3    80%
            pages      3      4
            fifo   25.00  16.67
            lru    16.67  33.33
            opt    41.67  50.00
            belady.txt: format\s""");
  }

  @Test
  void aFolderAloneGetsAHandfulOfPoliciesAndSizes() throws IOException {
    Files.copy(belady(), folder.resolve("again.txt"));
    var heard = new ArrayList<String>();

    HitTable table = new Simulation().trace(folder).run(count -> heard.add(count.toString()));

    assertThat(table.counts())
        .hasSize(2 * 6 * 5)
        .extracting(HitCount::toString)
        .containsExactlyInAnyOrderElementsOf(heard);
  }

  @Test
  void seedsAndTheWarmUpReachTheCounts() {
    HitTable table =
        new Simulation()
            .workload(Workloads.generator("loop:pages=10:requests=100"))
            .policies("lru", "random")
            .sizes("10")
            .seeds(7, 2)
            .warmup(10)
            .run();

    assertThat(table.counts())
        .extracting(
            count -> count.policy() + count.seed() + " " + count.hits() + "/" + count.requests())
        .containsExactly("lru7 90/90", "random7 90/90", "random8 90/90");
    assertThat(table.toString()).contains("random, seed 8");
  }

  @Test
  void whatCastsDoubtOnACountIsInTheTable() {
    HitTable table =
        new Simulation().workload("queries").policies("derby-clock", "lhd").sizes("40").run();

    assertThat(table.counts().get(0).peakPages()).isGreaterThan(40);
    assertThat(table.toString())
        .contains("* held more pages", "warning: a replay ended before lhd first learnt");
    assertThat(table.notes()).anyMatch(note -> note.contains("derby-clock held more pages"));
  }

  @Test
  void aFailureIsThrownOnceTheOtherCellsAreCounted() throws IOException {
    var heard = new ArrayList<HitCount>();
    Simulation simulation =
        new Simulation()
            .trace(folder.resolve("none.txt"))
            .trace(belady())
            .policies("lru")
            .sizes("3");

    assertThatThrownBy(() -> simulation.run(heard::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none.txt: no such file");
    assertThat(heard).extracting(HitCount::hits).containsExactly(2L);
  }

  @Test
  void aPathInAnArchiveIsNotTakenForItsNamesakeOnTheDisk() throws IOException {
    try (var zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      assertThatThrownBy(() -> new Simulation().trace(zip.getPath("pom.xml")))
          .hasMessageContaining("not on the default file system");
    }
  }

  @Test
  void aPolicyOfOnesOwnIsNamedWhenItFails() {
    PolicyType broken =
        PolicyType.of(
            "broken",
            (host, settings) -> {
              throw new Error("oops");
            });
    Simulation simulation =
        new Simulation()
            .workload("loop")
            .registry(PolicyRegistry.builtIn().with(broken))
            .policies("broken");

    assertThatThrownBy(simulation::run)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("policy broken failed before request 1")
        .hasRootCauseMessage("oops");
  }
}
