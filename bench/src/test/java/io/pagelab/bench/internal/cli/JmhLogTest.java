package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhLogTest {
  @TempDir Path folder;

  private Call run(String... flags) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            """
            name: e
            repetitions: 1
            runs: [{workloads: "loop:pages=5:requests=50", policies: lru, sizes: 5}]
            """);
    Stream<String> command = Stream.of("run", file.toString(), "--out", folder.toString());
    return Call.of(Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void jmhsOutputStaysWithItsResultsAndReachesTheTerminalOnlyOnRequest() throws IOException {
    Call quiet = run();
    assertThat(quiet.out() + quiet.err()).doesNotContain("# JMH version").endsWith("report.html\n");

    assertThat(run("--verbose").err()).contains("# JMH version");
    assertThat(folder.resolve("e/jmh.log")).content().containsOnlyOnce("# JMH version");
    assertThat(folder.resolve("e/previous/1/jmh.log")).content().containsOnlyOnce("# JMH version");
  }
}
