package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.ReportWriter;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A policy's revision, from its type to every output. */
class RevisionTest {
  private static final String SIMULATE =
      "simulate --plugin @/Mine.java --workload zipf:pages=99:requests=900 --policy lru,mine --size 9 ";

  @TempDir Path folder;

  @AfterEach
  void unloadPlugins() {
    Plugins.unloadAll();
  }

  /** Revision 1 is FIFO; later ones evict the newest page. */
  private void plugin(int revision) throws IOException {
    Plugins.unloadAll();
    String evict =
        revision == 1
            ? "return queue.pollUnpinned();"
            : "int page = queue.back(); queue.remove(page); return page;";
    Files.writeString(
        folder.resolve("Mine.java"),
        Call.plugin(evict)
            .replace("new Mine(host))", "new Mine(host)).withRevision(" + revision + ")"));
  }

  private Call call(String line) {
    return Call.of(line.replace("@/", folder + "/").split(" "));
  }

  @Test
  void everyOutputOfASweepHasIt() throws IOException {
    plugin(3);
    assertThat(call(SIMULATE + "--output csv --out @/out").out())
        .containsPattern(",lru,.*,1,0\n.*,mine,.*,3,0\n");
    assertThat(folder.resolve("out/results.json"))
        .content()
        .contains("\"mine\",\"policy_revision\":3");
    assertThat(folder.resolve("out/run.json"))
        .content()
        .contains("\"policy_revisions\":{\"lru\":1,\"mine\":3}");
    assertThat(folder.resolve("out/journal.txt")).content().containsOnlyOnce(" revision=3 ");
    assertThat(folder.resolve("out/summary.csv")).content().containsPattern(",mine,.*,3\n");
    assertThat(folder.resolve("out/metrics.csv")).content().containsPattern(",mine,.*,3,mean,,\n");
    assertThat(folder.resolve("out/report.html")).content().contains("lru 1, mine 3");
    assertThat(call("list --plugin @/Mine.java mine").out()).contains("Revision: 3");
    assertThat(call("list lru").out()).doesNotContain("Revision");
  }

  @Test
  void aNewRevisionIsRecomputedAndNamedByReportAndCompare() throws IOException {
    plugin(1);
    call(SIMULATE + "--out @/out");
    plugin(2);
    assertThat(call(SIMULATE + "--out @/out").err())
        .contains("resumed 1 of 2", "recomputed 1 cell: mine is now revision 2, not 1");

    Call compare = call("compare @/out/previous/1 @/out --exact");
    assertThat(compare.out())
        .containsPattern("mine .* (worse|better) \\(revision 1 to 2\\)\n")
        .containsPattern("lru .* no evidence\n");
    assertThat(compare.err()).contains("the same revision of mine (revision 1 to 2)");
    assertThat(call("report @/out/previous/1 @/out --out @/both").err()).contains("mine@1, mine@2");
    assertThat(folder.resolve("both/report.html")).content().contains("mine@1, mine@2");
  }

  @Test
  void jmhsOwnFileHasItWhereverItIsCopied() throws IOException {
    plugin(2);
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        name: e
        repetitions: 1
        plugins: Mine.java
        runs: {workloads: "zipf:pages=99:requests=900", policies: [lru, mine], sizes: 9}
        """);
    assertThat(call("run @/e.yaml --out @/").err()).doesNotContain("measured");
    Path copy = Files.copy(folder.resolve("e/results.json"), folder.resolve("copy.json"));
    new ReportWriter(List.of(copy), Map.of()).writeTo(folder.resolve("copy"));
    assertThat(folder.resolve("copy/report.html")).content().contains("lru 1, mine 2");
    assertThat(folder.resolve("e/run.json"))
        .content()
        .contains("\"policy_revisions\":{\"lru\":1,\"mine\":2}");
    assertThat(call("run @/e.yaml --out @/").err()).contains("measured 2 cells");
  }

  @Test
  void aLibraryWithoutThePoliciesKnowsWhichWereRevised() {
    assertThat(
            PolicyRegistry.builtIn().types().stream()
                .filter(type -> type.revision() > 1)
                .collect(Collectors.toMap(PolicyType::name, PolicyType::revision)))
        .isEqualTo(Revisions.REVISED);
  }
}
