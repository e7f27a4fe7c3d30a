package io.pagelab.simulator.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceNamesTest {
  @TempDir Path base;
  private final List<String> notes = new ArrayList<>();

  private List<String> find(String name, String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(base.resolve(file).getParent());
      Files.writeString(base.resolve(file), "1\n");
    }
    return TraceNames.find(name, base, "auto", notes::add).stream().map(WorkloadRef::name).toList();
  }

  @Test
  void aFolderStandsForItsTracesAndSaysWhatItPassedOver() throws IOException {
    assertThat(
            find("d", "d/b.csv", "d/a", "d/README.txt", "d/get.sh", "d/.DS_Store", "d/old/c.csv"))
        .containsExactly("d/a", "d/b.csv");
    assertThat(notes).containsExactly("d has 2 traces; passed over README.txt, get.sh, old/");
    assertThat(find("d/")).containsExactly("d/a", "d/b.csv");
  }

  @Test
  void backupsAndUnfinishedCopiesAreNoTracesButATableOfLicencesIs() throws IOException {
    assertThat(find("d", "d/a.txt~", "d/b.txt.part", "d/LICENSE", "d/license.csv"))
        .containsExactly("d/license.csv");
  }

  @Test
  void wildcardsMatchAnyVisibleFileUnlessAFileHasThatName() throws IOException {
    assertThat(find("d/*.md", "d/b.md", "d/a.md", "d/.c.md", "d/x.md/y"))
        .containsExactly("d/a.md", "d/b.md");
    assertThat(find("d/?.md", "d/?.md")).containsExactly("d/?.md");
  }

  @Test
  void aFolderWithoutTracesIsRefused() {
    assertThatThrownBy(() -> find("d", "d/sub/t.txt"))
        .isInstanceOf(InputException.class)
        .hasMessage("the folder d has no traces; passed over sub/");
  }
}
