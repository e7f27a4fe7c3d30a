package io.pagelab.analysis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.spi.ReportWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewFilesTest {
  @TempDir Path folder;

  private List<String> report(String type) {
    String entry = ResultFixtures.timed("get", "avgt", "ns/op", 1, 2).replace("Bench", type);
    Path results = ResultFixtures.write(folder.resolve("r.json"), entry);
    return new ReportWriter(List.of(results), Map.of()).writeTo(folder).warnings();
  }

  private List<String> oldAndForeign() {
    return Stream.of("figures", "tables")
        .flatMap(part -> Stream.of(folder.resolve(part).toFile().list()))
        .filter(name -> !name.startsWith("New."))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void earlierViewsGoAndTheUsersFilesStay(boolean listed) throws IOException {
    report("Old");
    if (!listed) {
      // As release 0.1.0 left a folder.
      Files.delete(folder.resolve(".pagelab-files"));
    }
    Path edited = Files.writeString(folder.resolve("figures/Old.get-avgt.csv"), "edited");
    Files.setLastModifiedTime(edited, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    Files.copy(folder.resolve("figures/Old.get-avgt.svg"), folder.resolve("figures/mine.svg"));
    Files.copy(folder.resolve("tables/Old.get-avgt.tex"), folder.resolve("tables/mine.tex"));
    Files.writeString(folder.resolve("figures/notes.txt"), "notes");

    assertThat(report("New"))
        .anyMatch(
            warning ->
                warning.contains("figures/Old.get-avgt.csv, figures/mine.svg, tables/mine.tex."));
    assertThat(oldAndForeign())
        .containsOnly("Old.get-avgt.csv", "mine.svg", "mine.tex", "notes.txt");
    assertThat(folder.resolve("figures/New.get-avgt.png")).exists();

    new ViewFiles(folder).replaceWith(List.of(), List.of());
    assertThat(folder.resolve("tables").toFile().list()).containsOnly("mine.tex");
    assertThat(oldAndForeign()).hasSize(4);
  }
}
