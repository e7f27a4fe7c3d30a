package io.pagelab.analysis.internal.data;

import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.analysis.internal.compare.Delta;
import io.pagelab.analysis.internal.compare.Diff;
import io.pagelab.analysis.internal.compare.DiffText;
import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyRevisionsTest {
  @TempDir Path folder;

  private static Sources read(Path... files) {
    return Sources.read(List.of(files), Map.of("lru", 1, "lecar", 2));
  }

  /** Each row is "policy,policy_revision,seed,hits,misses". */
  private Path csv(String name, String... rows) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "workload,size,requests,policy,policy_revision,seed,hits,misses\nw,5,9,"
            + String.join("\nw,5,9,", rows));
  }

  private Path json(String name, String format, String release, String rest) throws IOException {
    String text = "{'format':'pagelab-%s','version':1,'provenance':{'pagelab':'%s'}%s}";
    return Files.writeString(
        folder.resolve(name), text.formatted(format, release, rest).replace('\'', '"'));
  }

  private static String entry(String params, String revisions) {
    String entry = jmh("a.B.c", "ss", 0, params, metric("s/op", new double[] {1}), "");
    return revisions.isEmpty()
        ? entry
        : "{\"jvmArgs\":[\"-Dpagelab.revisions="
            + revisions
            + "\",\"-Xmx1g\"],"
            + entry.substring(1);
  }

  private static List<String> policies(Sources sources) {
    return sources.data().rows().stream().map(row -> row.value(Row.POLICY)).toList();
  }

  @Test
  void seedsOfTwoRevisionsAreNeverSamplesOfOnePolicy() throws IOException {
    Sources sources =
        read(csv("a.csv", "LeCaR:x=1,1,1,4,5", "LeCaR:x=1,2,2,5,4", "lru,1,1,3,6", "lru,1,2,3,6"));
    assertThat(policies(sources)).containsExactly("LeCaR@1:x=1", "LeCaR@2:x=1", "lru");
    assertThat(Cautions.sentences(sources.data()).get(0)).contains("lecar@1, lecar@2");

    String seed = "'run':'r','policy':'lecar','firstSeed':";
    Path parts =
        write(folder.resolve("a.json"), entry(seed + 1, "lecar:1"), entry(seed + 2, "lecar:2"));
    assertThat(policies(read(parts))).containsExactly("lecar@1", "lecar@2");
  }

  @Test
  void anUnknownRevisionMattersOnlyWhereThereAreSeveral() throws IOException {
    Sources sources =
        read(
            csv("a.csv", "lecar,,1,4,5", "lru,,1,3,6"),
            csv("b.csv", "lecar,1,1,4,5", "lru,1,1,3,6"));
    assertThat(policies(sources)).containsOnly("lecar@unknown", "lecar@1", "lru");
    assertThat(Cautions.sentences(sources.data()))
        .hasSize(3)
        .noneMatch(text -> text.contains("lru"));
  }

  @ParameterizedTest
  @CsvSource({"0.1.0, 1, 'revision 1, older than'", "0.2.0, unknown, do not say which revision"})
  void onlyTheFirstReleaseImpliesARevision(String release, String revision, String warning)
      throws IOException {
    String cell = "{'workload':'w','policy':'lecar','size':1,'requests':2,'hits':1,'misses':1}";
    json("run.json", "run", release, "");
    for (Path file :
        List.of(
            json("own.json", "results", release, ",'cells':[" + cell + "]"),
            write(folder.resolve("results.json"), entry("'cache':'lecar','firstSeed':1", "")))) {
      Dataset data = read(file).data();
      assertThat(data.rows().get(0).revision().text()).isEqualTo(revision);
      assertThat(Cautions.sentences(data)).singleElement().asString().contains(warning);
    }
  }

  @Test
  void anEntrysOwnRevisionCountsAndIsNoJvmOption() throws IOException {
    json("run.json", "run", "0.1.0", "");
    Sources sources =
        read(write(folder.resolve("results.json"), entry("'policy':'lecar'", "lru:1,lecar:2")));
    assertThat(sources.provenance())
        .containsEntry("JVM options", "-Xmx1g")
        .containsEntry("policy revisions", "lecar 2");
  }

  @Test
  void aFailedReplayStopsAClaimOnEitherRevision() throws IOException {
    String failure = "{'workload':'w','policy':'lecar','size_spec':'7','message':'m'}";
    Path failed = json("f.json", "results", "0.2.0", ",'failures':[" + failure + "]");
    Dataset data = read(csv("a.csv", "lecar,1,1,4,5", "lecar,2,1,5,4"), failed).data();
    assertThatThrownBy(() -> Where.parse(List.of("policy=lecar@2")).selectWhole(data))
        .hasMessageContaining("failed at size 7");
  }

  @ParameterizedTest
  @CsvSource({
    "lecar, 1,  2, worse (revision 1 to 2)",
    "lecar, '', 2, worse (revision unknown to 2)",
    "lecar, 2,  2, worse",
    "lru,   '', 1, worse"
  })
  void aVerdictAcrossRevisionsSaysSo(String policy, String before, String after, String verdict)
      throws IOException {
    Diff comparison =
        Diff.of(
            read(csv("a.csv", policy + "," + before + ",1,5,4")),
            Where.ALL,
            read(csv("b.csv", policy + "," + after + ",1,4,5")),
            Where.ALL,
            new Diff.Rules(Metric.MAIN, 0, true));
    assertThat(comparison.changes()).extracting(Delta::verdict).containsExactly(verdict);
    assertThat(comparison.count(Delta.Kind.WORSE)).isOne();
    assertThat(comparison.warnings().isEmpty()).isEqualTo(verdict.equals("worse"));
    assertThat(new DiffText(comparison).csv()).endsWith("," + before + "," + after + "\n");
  }

  @Test
  void aBadRevisionIsRefusedWithItsPlace() throws IOException {
    Path zero = csv("a.csv", "lru,0,1,4,5");
    assertThatThrownBy(() -> read(zero))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.csv:2", "counts from 1");
    Path word = write(folder.resolve("a.json"), entry("", "lru:new"));
    assertThatThrownBy(() -> read(word))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.json:1", "lru:new");
  }
}
