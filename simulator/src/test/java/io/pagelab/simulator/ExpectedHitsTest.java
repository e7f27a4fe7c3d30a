package io.pagelab.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.HeldTrace;
import io.pagelab.simulator.spi.Score;
import io.pagelab.testkit.TestFiles;
import io.pagelab.workloads.Workloads;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Policies against their authors' and peers' counts, and two papers' tables. No row is passed over.
 */
class ExpectedHitsTest {
  private final Map<String, HeldTrace> replays = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> meetsThePeersCounts() throws IOException {
    return meetsTheCounts("hits.csv");
  }

  @TestFactory
  Stream<DynamicTest> meetsTheAuthorsCounts() throws IOException {
    return meetsTheCounts("authors-hits.csv");
  }

  private Stream<DynamicTest> meetsTheCounts(String table) throws IOException {
    return rows(table, "trace,format,policy,size,requests,min_hits,max_hits,basis")
        .map(
            row ->
                dynamicTest(
                    String.join(" ", row),
                    () -> {
                      Score counts = replay(row.get(0), row.get(1), row.get(2), row.get(3));

                      assertThat(counts.requests())
                          .as("%s", row)
                          .isEqualTo(Long.parseLong(row.get(4)));
                      assertThat(counts.hits())
                          .as("%s", row)
                          .isBetween(Long.parseLong(row.get(5)), Long.parseLong(row.get(6)));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> meetsThePublishedOltpValues() throws IOException {
    return rows("published-oltp.csv", "policy,size,hit_percent,tolerance_points,source")
        .map(
            row ->
                dynamicTest(
                    String.join(" ", row),
                    () -> {
                      Score counts = replay("OLTP.lis.zst", "arc", row.get(0), row.get(1));

                      assertThat(100.0 * counts.hits() / counts.requests())
                          .as("%s", row)
                          .isCloseTo(
                              Double.parseDouble(row.get(2)),
                              within(Double.parseDouble(row.get(3))));
                    }));
  }

  private static Stream<List<String>> rows(String table, String header) throws IOException {
    List<String> lines = Files.readAllLines(TestFiles.shared("expected/" + table));
    assertThat(lines).hasSizeGreaterThan(1).startsWith(header);
    return lines.stream().skip(1).map(line -> List.of(line.split(",", -1)));
  }

  private Score replay(String trace, String format, String policy, String size) {
    HeldTrace replay =
        replays.computeIfAbsent(
            trace,
            name -> HeldTrace.load(Workloads.file(TestFiles.shared("traces/" + name), format), 1));
    return replay.count(
        PolicyRegistry.builtIn().parse(policy), Integer.parseInt(size), 1, Counting.ALL);
  }
}
