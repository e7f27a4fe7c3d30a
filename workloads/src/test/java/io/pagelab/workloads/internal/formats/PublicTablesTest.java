package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.InputException;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PublicTablesTest {
  private static final Pattern REQUIRED_WORDS = Pattern.compile("`(.+?)`");

  @Test
  void eachGivesItsCountsOrARefusalWhoseAdviceDoes() throws IOException {
    Path expected = TestFiles.shared("inputs/tables/expected.csv");
    List<String> rows = Files.readAllLines(expected);
    assertThat(rows).hasSizeGreaterThan(90);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", 7);
      Path file = expected.resolveSibling(cells[0]);
      try {
        assertCounts(file, cells[1], cells);
      } catch (InputException refusal) {
        assertThat(cells[5]).as(refusal.getMessage()).isEqualTo("yes");
        REQUIRED_WORDS
            .matcher(cells[6])
            .results()
            .forEach(words -> assertThat(refusal).hasMessageContaining(words.group(1)));
        for (String flags : Flags.advisedBy(refusal.getMessage())) {
          assertCounts(file, flags, cells);
        }
      }
    }
  }

  private static void assertCounts(Path file, String flags, String[] cells) {
    Read read = Read.of(file, Flags.spec(flags));
    assertThat(read.requests().size() + " " + read.lruHits(Integer.parseInt(cells[2])))
        .as(file + " " + flags)
        .isEqualTo(cells[3] + " " + cells[4]);
  }
}
