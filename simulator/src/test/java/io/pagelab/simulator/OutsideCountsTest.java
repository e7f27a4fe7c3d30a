package io.pagelab.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pagelab.core.SeededRandom;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Score;
import io.pagelab.testkit.TestFiles;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Counts that other people's code gave; docs/outside-checks.md says what "patched" means for each.
 * A row must never be remade from Pagelab's own output.
 */
class OutsideCountsTest {
  private final Map<String, HeldTrace> replays = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> givesTheOutsideCounts(@TempDir Path folder) throws IOException {
    Path seeded = Files.writeString(folder.resolve("seeded.csv"), seededTrace());
    List<String> lines;
    try (InputStream table = requireNonNull(getClass().getResourceAsStream("outside-counts.csv"))) {
      lines = new String(table.readAllBytes(), UTF_8).lines().toList();
    }
    assertThat(lines).hasSizeGreaterThan(1).startsWith("source,policy,trace,size,hits,write_backs");
    return lines.stream().skip(1).map(line -> dynamicTest(line, () -> check(line, seeded)));
  }

  private void check(String line, Path seeded) {
    List<String> row = List.of(line.split(",", -1));
    HeldTrace replay =
        replays.computeIfAbsent(row.get(2), name -> HeldTrace.load(workload(name, seeded), 1));
    int size = Integer.parseInt(row.get(3));

    Score counts = replay.count(PolicyRegistry.builtIn().parse(row.get(1)), size, 1, Counting.ALL);

    assertThat(counts.hits()).as("hits of %s", line).isEqualTo(Long.parseLong(row.get(4)));
    if (!row.get(5).isEmpty()) {
      assertThat(counts.writeBacks())
          .as("write-backs of %s", line)
          .isEqualTo(Long.parseLong(row.get(5)));
    }
  }

  private static Workload workload(String name, Path seeded) {
    if (name.equals("seeded")) {
      return Workloads.file(seeded, "csv:key-column=key:op-column=op");
    }
    String format = name.endsWith(".csv.gz") ? "csv:key-column=lbn:op-column=op" : "lirs";
    return Workloads.file(TestFiles.shared("traces/" + name), format);
  }

  /** A moving skewed set, a loop, a scan and repeats; a quarter of the requests are writes. */
  private static String seededTrace() {
    var random = new SeededRandom(14);
    var text = new StringBuilder("key,op\n");
    int key = 0;
    int looped = 0;
    for (int i = 0; i < 20_000; i++) {
      int kind = random.nextInt(10);
      if (kind < 5) {
        key = 100 * (i / 4000) + random.nextInt(1 + random.nextInt(600));
      } else if (kind < 8) {
        key = 1000 + looped++ % 300;
      } else if (kind < 9) {
        key = 2000 + i;
      }
      text.append(key).append(random.nextInt(4) == 0 ? ",write\n" : ",read\n");
    }
    return text.toString();
  }
}
