package io.pagelab.bench.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.simulator.spi.Score;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalEntryTest {
  @Test
  void aJournalLineWithoutAPeakKeepsItsWindows() {
    assertThat(JournalEntry.scoreOf("c 50 9 4 1 3 1"))
        .isEqualTo(new Score("c", 50, 9, 4, 1, null, List.of(3L, 1L)));
  }
}
