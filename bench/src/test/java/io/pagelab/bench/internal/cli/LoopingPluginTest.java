package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.simulator.spi.Watchdog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command names a plug-in that never returns. It sleeps, so that no core is lost. */
@Timeout(120)
class LoopingPluginTest {
  private static final String FOR_EVER =
      "try { Thread.sleep(Long.MAX_VALUE); } catch (InterruptedException e) { } return -1;";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    System.setProperty(Watchdog.PATIENCE, "0.5");
    Files.writeString(folder.resolve("Mine.java"), Call.plugin(FOR_EVER));
    Files.writeString(folder.resolve("disk.txt"), "MOUNT\nREAD 0 1000 0\nUNMOUNT\n");
  }

  @AfterEach
  void restore() {
    System.clearProperty(Watchdog.PATIENCE);
    Plugins.unloadAll();
  }

  private Call call(String line) {
    return Call.of((line + " --plugin @/Mine.java").replace("@/", folder + "/").split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate --workload loop --policy mine --size 2",
        "explain --keys 1,2,3 --policy mine --size 2",
        "mdadm @/disk.txt --policy mine --cache 2",
        "PoolMemory -p policy=mine"
      })
  void isNamedWithItsLine(String command) {
    Call call = call(command);
    assertThat(call.exit()).as(call.err()).isEqualTo(1);
    assertThat(call.err()).contains("policy mine seems to loop", "in evict (Mine.java:10)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "hit-ratio"})
  void anExperimentKeepsTheOtherCells(String benchmark) throws IOException {
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        name: e
        repetitions: 1
        runs:
          - {benchmark: %s, workloads: "loop:pages=5:requests=50", policies: [mine, lru], sizes: [2, 5]}
        """
            .formatted(benchmark));
    Call call = call("run @/e.yaml --out @/");
    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.err())
        .contains("policy mine seems to loop at request 3", "1 of 4 cells failed");
    assertThat(folder.resolve("e/summary.csv")).content().contains("lru", "mine");
  }
}
