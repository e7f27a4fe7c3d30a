package io.pagelab.analysis.internal.report;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.simulation;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.analysis.spi.ReportSummary;
import io.pagelab.analysis.spi.ReportWriter;
import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.core.InputException;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  @TempDir Path folder;

  private Path experiment(String rival, String yaml) throws IOException {
    write(folder.resolve("in/simulated.json"), simulation(cells("w", rival, 10, 100, 200, 300)));
    Files.writeString(folder.resolve("in/experiment.yaml"), yaml);
    return write(
        folder.resolve("in/results.json"), simulation(cells("w", "arc", 10, 150, 251, 349)));
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(root::relativize).sorted().toList();
    }
  }

  @Test
  void theFilesBesideTheResultsAreUsedAndTheOutputNeverVaries() throws IOException {
    Path results =
        experiment("lru", "claims: {id: c, rule: beats, a: {policy: arc}, b: {policy: lru}}");
    Path first = folder.resolve("first");
    assertThat(new ReportWriter(List.of(results), Map.of()).writeTo(first).verdicts())
        .extracting(ReportSummary.Verdict::outcome)
        .containsExactly("reproduced");
    assertThat(Files.readAllLines(first.resolve("summary.csv")).get(2))
        .matches(
            "-,simulate,w,lru,10,hit_ratio,share,0.2,-0.0484137\\d*,0.4484137\\d*,3,95% over 3 seeds,,,,1");
    assertThat(Files.readString(first.resolve("claims.csv")))
        .startsWith("claim,verdict,")
        .contains("c,reproduced,");
    new ReportWriter(List.of(results.getParent()), Map.of()).writeTo(folder.resolve("second"));
    assertThat(files(first))
        .contains(Path.of("figures/hit-ratio.svg"), Path.of("tables/hit-ratio.tex"));
    for (Path file : files(first)) {
      if (file.toString().matches(".*\\.(csv|svg|tex|md)")) {
        assertThat(first.resolve(file))
            .hasSameBinaryContentAs(folder.resolve("second").resolve(file));
      }
    }
  }

  @Test
  void aClaimThatFitsNoResultIsAnErrorAfterTheRestIsWritten() throws IOException {
    Path results =
        experiment("lru", "\nclaims: {id: c, rule: beats, a: {policy: arc}, b: {policy: mru}}");
    assertThatThrownBy(() -> new ReportWriter(List.of(results), Map.of()).writeTo(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("experiment.yaml:2: no result has policy 'mru'");
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void namesStayTextAndInsideTheFolder() throws IOException {
    var cells =
        Stream.of("=1+1", "<script>a_b%&", "../../x:k=1", "../../x:k=2")
            .flatMap(policy -> cells("../../w", policy, 10, 100, 200).stream());
    Path results = write(folder.resolve("r.json"), simulation(cells.toList()));
    Path out = folder.resolve("a/b/out");
    new ReportWriter(List.of(results), Map.of()).writeTo(out);
    assertThat(files(folder))
        .allMatch(file -> file.startsWith("a/b/out") || file.endsWith("r.json"));
    assertThat(Files.readString(out.resolve("summary.csv"))).contains(",'=1+1,");
    assertThat(Files.readString(out.resolve("tables/hit-ratio.tex"))).contains("a\\_b\\%\\&");
    for (String page : List.of("report.html", "figures/hit-ratio.svg")) {
      assertThat(Files.readString(out.resolve(page))).doesNotContain("<script>a");
    }
  }

  @Test
  void theManualsExamplesParse() throws IOException {
    List<ReportPlan> plans =
        Pattern.compile("```yaml\n((?:title|claims).*?)```", Pattern.DOTALL)
            .matcher(Files.readString(TestFiles.project("docs/claims.md")))
            .results()
            .map(block -> ReportPlan.parse(YamlFile.parse("claims.md", block.group(1))))
            .toList();
    assertThat(plans).hasSize(2).allMatch(plan -> !plan.claims().isEmpty());
  }

  @Test
  void idsAreFileNamesAndComeOnce() {
    assertThatThrownBy(() -> ReportPlan.parse(YamlFile.parse("x", "figures: {id: ../a}")))
        .hasMessageStartingWith("x:1: an id is");
    assertThatThrownBy(() -> ReportPlan.parse(YamlFile.parse("x", "tables:\n- id: a\n- id: A")))
        .hasMessage("x:3: the id 'A' is taken at x:2");
  }
}
