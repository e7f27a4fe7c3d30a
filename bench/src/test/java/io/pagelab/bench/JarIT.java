package io.pagelab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pagelab.bench.internal.cli.Call;
import io.pagelab.testkit.JarRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, from another folder. */
class JarIT {
  private static final List<String> BESIDE_OTHER_JMH = List.of("-Djmh.ignoreLock=true");

  @TempDir Path folder;

  private JarRun jar(String arguments) {
    return JarRun.of(JarRun.command(folder, BESIDE_OTHER_JMH, arguments.split(" ")));
  }

  private JsonNode json(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile());
  }

  @Test
  void aPlugInThatFillsTheHeapCostsNoOtherCell() throws IOException {
    String hoard =
        "var all = new java.util.LinkedList<long[]>(); while (true) all.add(new long[16]);";
    Files.writeString(folder.resolve("Mine.java"), Call.plugin(hoard));
    String simulate =
        "simulate --workload zipf --repetitions 2 --policy lru,mine,arc --size 100 --output csv"
            + " --plugin Mine.java";

    JarRun run = JarRun.of(JarRun.command(folder, List.of("-Xmx64m"), simulate.split(" ")));

    assertThat(run.err()).contains("mine at 100 ran out of memory", "2 of 6 cells failed");
    assertThat(run.out()).contains("zipf,lru,100,100000,57820,").hasLineCount(5);
  }

  @Test
  void reproduceWritesWhatReportRemakesFromJmhsFile() {
    JarRun run = jar("reproduce --quick");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(jar("report results/thesis/results.json --out again").exit()).isZero();
    for (String number : List.of("1", "2", "4", "5", "6")) {
      String figure = "figures/figure-6." + number;
      assertThat(folder.resolve("results/thesis/" + figure + ".pdf")).isNotEmptyFile();
      assertThat(folder.resolve("again/" + figure + ".svg"))
          .hasSameBinaryContentAs(folder.resolve("results/thesis/" + figure + ".svg"));
    }
    assertThat(folder.resolve("results/thesis/claims.csv"))
        .content()
        .startsWith("claim,verdict")
        .contains("lru-beats-clock", "never-100-percent");
  }

  @Test
  void aForkCountsEachSeedAsTheSimulatorDoesAlsoWithAPlugin() throws IOException {
    Files.writeString(folder.resolve("Mine.java"), Call.plugin("return queue.pollUnpinned();"));
    JarRun forked =
        jar(
            "HitRatio --plugin Mine.java -p policy=mine -p size=80 -p firstSeed=5 -wi 1 -i 3 -rf json");
    assertThat(forked.exit()).as(forked.err()).isZero();
    var hits = new ArrayList<String>();
    json("jmh-result.json")
        .at("/0/secondaryMetrics/hits/rawData/0")
        .forEach(seed -> hits.add(Long.toString(seed.asLong())));
    String csv =
        jar("simulate --workload queries --policy fifo --size 80 --seed 5 --repetitions 3 --output csv")
            .out();
    assertThat(csv.lines().skip(1).map(line -> line.split(",")[4])).hasSize(3).isEqualTo(hits);
  }

  @Test
  void jmhsFileHasTheRevisionsBesideTheUsersOwnOptions() throws IOException {
    String[] arguments =
        "HitRatio,-p,policy=lru,-p,size=9,-f,0,-i,1,-rf,json,-jvmArgsPrepend,-Da=1 -Db=2"
            .split(",");
    assertThat(JarRun.of(JarRun.command(folder, BESIDE_OTHER_JMH, arguments)).exit()).isZero();
    assertThat(json("jmh-result.json").at("/0/jvmArgs"))
        .extracting(JsonNode::asText)
        .startsWith("-Dpagelab.revisions=lru:1", "-Da=1", "-Db=2")
        .doesNotHaveDuplicates();
  }

  @Test
  void jmhsArgumentsWorkAndMistakesGetExitTwo() {
    assertThat(jar("-l").out()).contains("CostBenchmark.withKeyLookup");
    assertThat(jar("--version").out()).matches("pagelab \\d+\\.\\d+\\.\\d+\\R");
    for (String mistake :
        List.of(
            "simulat --trace x",
            "--nonsense",
            "HitRatio -p policy=lur",
            "ThreadOs -p policy=lur")) {
      JarRun run = jar(mistake);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(1);
    }
  }

  @Test
  void aPipeLargerThanTheHeapGivesTheSameCounts() throws IOException {
    String keys =
        IntStream.range(0, 1_500_000)
            .mapToObj(i -> (i % 3 == 0 ? i % 90 : i) + "\n")
            .collect(Collectors.joining());
    Path trace = Files.writeString(folder.resolve("t.txt"), keys);
    String[] arguments = "simulate --trace - --policy lru,arc --size 100 --output csv".split(" ");
    JarRun held =
        JarRun.of(
            JarRun.command(folder, List.of("-Xmx1g"), arguments).redirectInput(trace.toFile()));
    JarRun streamed =
        JarRun.of(
            JarRun.command(folder, List.of("-Xmx32m"), arguments).redirectInput(trace.toFile()));
    assertThat(held.err()).doesNotContain("streaming");
    assertThat(streamed.err()).contains("streaming");
    assertThat(streamed.out()).hasLineCount(3).isEqualTo(held.out());
  }

  @Test
  void aKilledExperimentResumesToTheSameResults() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("e.yaml"),
        """
        name: e
        repetitions: 3
        runs:
          - {id: direct, benchmark: simulate, workloads: queries, policies: [lru, random], sizes: [40, 80]}
          - {id: jmh, workloads: queries, policies: [car, 2q], sizes: 10..300@10}
        figures: {id: one, where: {run: jmh}, x: size, series: policy}
        """);
    Process broken = JarRun.command(folder, BESIDE_OTHER_JMH, "run", "e.yaml").start();
    Path journal = folder.resolve("results/e/jmh-journal.txt");
    while (broken.isAlive() && !(Files.exists(journal) && Files.size(journal) > 20_000)) {
      Thread.sleep(5);
    }
    broken.destroyForcibly().waitFor();
    assertThat(folder.resolve("results/e/results.json")).doesNotExist();

    assertThat(jar("run e.yaml").err()).containsPattern("resumed (1[3-9]|[2-7]\\d) of 72");
    assertThat(jar("run e.yaml --out unbroken").exit()).isZero();
    assertThat(json("results/e/simulated.json").get("cells"))
        .hasSize(12)
        .isEqualTo(json("unbroken/e/simulated.json").get("cells"));
    assertThat(json("results/e/results.json").findValues("hits"))
        .hasSize(60)
        .isEqualTo(json("unbroken/e/results.json").findValues("hits"));
  }
}
