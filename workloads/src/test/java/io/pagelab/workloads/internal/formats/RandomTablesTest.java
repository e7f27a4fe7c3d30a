package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomTablesTest {
  private static final int TABLES = Integer.getInteger("pagelab.tables", 400);

  @TempDir Path folder;

  @Test
  void aTableGivesItsTrueRequestsOrARefusalWhoseAdviceDoes() throws IOException {
    int opened = 0;
    int advised = 0;
    var softly = new SoftAssertions();
    for (int seed = 0; seed < TABLES; seed++) {
      var table = new RandomTable(seed);
      Path file = Files.writeString(folder.resolve("t"), table.text());
      String about =
          "seed "
              + seed
              + ", "
              + table.flags()
              + "\n"
              + table.text().substring(0, 120).replace("\n", "~")
              + "\n";
      List<String> pages = table.truth().pages();
      try {
        softly.assertThat(Read.of(file, "auto").renumbered()).as(about).isEqualTo(table.truth());
        opened++;
      } catch (InputException refusal) {
        List<List<String>> followed =
            Flags.advisedBy(refusal.getMessage()).stream()
                .map(flags -> pagesWith(file, flags))
                .toList();
        // An offer may miss only if it names its condition, and none is made without any basis.
        if (table.oddColumns() == 0
            || (!followed.isEmpty() && !refusal.getMessage().contains("; if "))) {
          softly.assertThat(followed.contains(pages)).as(about + refusal.getMessage()).isTrue();
          advised++;
        }
        if (!followed.isEmpty() && refusal.getMessage().contains("; give --")) {
          softly
              .assertThat(followed.get(0).equals(pages))
              .as(about + refusal.getMessage())
              .isTrue();
        }
      }
      try {
        softly
            .assertThat(Read.of(file, Flags.spec(table.flags())).renumbered())
            .as(about)
            .isEqualTo(table.truth());
      } catch (InputException refusal) {
        softly.fail(about + refusal.getMessage());
      }
    }
    softly.assertAll();
    assertThat(List.of(opened, advised)).allMatch(count -> count > TABLES / 10);
  }

  private static List<String> pagesWith(Path file, String flags) {
    try {
      return Read.of(file, Flags.spec(flags) + ":limit=20000").renumbered().pages();
    } catch (InputException e) {
      return List.of();
    }
  }
}
