package io.pagelab.analysis.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void namesStayInTheFolderAndApart() {
    var names = new FileNames();
    assertThat(
            Stream.of("fig-6.1", "../x", "/x", "X", "..", "缓存", "é a_b%&", "NUL", "C:\\x", "x-2")
                .map(names::unique))
        .containsExactly(
            "fig-6.1", "x", "x-2", "X-3", "unnamed", "unnamed-2", "e-a_b", "_NUL", "C-x", "x-2-2");
  }

  @Test
  void longNamesKeepBothEnds() {
    assertThat(new FileNames().unique("start" + "x".repeat(500) + "end"))
        .hasSize(100)
        .startsWith("start")
        .endsWith("end");
  }
}
