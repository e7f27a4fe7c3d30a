package io.pagelab.cluster;

import static io.pagelab.cluster.Fixtures.cells;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar on a master and two workers, each a real process. */
class ClusterIT {
  private static final String EXPERIMENT =
      """
      name: e
      repetitions: 3
      plugins: Mine.java
      runs:
        - {id: first, benchmark: simulate, traces: "big/*", policies: [lru, opt, random], sizes: [40, 20%], warmup: 100}
        - {id: middle, benchmark: simulate, traces: middle.txt, policies: [arc, mine], sizes: [30, 77], window: 5000}
        - {id: last, benchmark: hit-ratio, workloads: "zipf:pages=500:requests=2000", policies: [lru, mine], sizes: [10, 30, 10%]}
      figures: {id: curve, where: {run: last, size: [10, 30]}, x: size, series: policy}
      """;
  private static final int SIMULATED = 5 * 10 + 4;
  private static final int CELLS = SIMULATED + 18;

  /** The first JVM to reach the cell "mine at 77 pages" with the trap set says so, and hangs. */
  private static final String TRAP =
      """
      if (host.capacity() == 77 && Files.deleteIfExists(Path.of("%1$s/trap"))) {
        Files.writeString(Path.of("%1$s/victim.log"), ProcessHandle.current().pid() + ";");
        Thread.sleep(600_000);
      }
      """;

  @TempDir Path folder;

  @Test
  void anExecutorKilledInMidSweepCostsNoCellAndDoublesNone()
      throws IOException, InterruptedException {
    Path logs = folder.resolve("spark");
    for (String packing : List.of("txt", "gz", "xz", "zst", "bz2")) {
      Fixtures.trace(folder.resolve("big/t." + packing), 60_000, packing.hashCode());
    }
    Fixtures.trace(folder.resolve("middle.txt"), 20_000, 1);
    String trap = TRAP.formatted(logs.toString().replace('\\', '/'));
    Files.writeString(folder.resolve("Mine.java"), Fixtures.plugin(trap, ""));
    Files.writeString(folder.resolve("e.yaml"), EXPERIMENT);
    Path distributed = folder.resolve("results/e");

    try (var cluster = new Standalone(logs)) {
      Files.createFile(logs.resolve("trap"));
      cluster.start();
      Process driver = cluster.submit("run", "../e.yaml", "--out", "../results");
      long victim = Long.parseLong(cluster.await("victim", driver, "(\\d+);").group(1));
      assertThat(victim).isNotEqualTo(driver.pid());
      if (Listeners.areKnown()) {
        for (ProcessHandle process : cluster.processes()) {
          assertThat(Listeners.of(process)).isSubsetOf(Listeners.LOOPBACK);
        }
        assertThat(Listeners.of(driver.toHandle())).isNotEmpty();
      }
      assertThat(journalledKeys(distributed)).isNotEmpty().hasSizeLessThan(CELLS);
      cluster.processes().stream()
          .filter(process -> process.pid() == victim)
          .findFirst()
          .orElseThrow()
          .destroyForcibly();

      assertThat(driver.waitFor(5, TimeUnit.MINUTES)).as(cluster.log("driver")).isTrue();
      assertThat(driver.exitValue()).as(cluster.log("driver")).isZero();
      assertThat(cluster.log("driver")).contains("Lost executor", "ExecutorLostFailure");
    }
    assertThat(journalledKeys(distributed)).hasSize(CELLS).doesNotHaveDuplicates();
    assertThat(cells(distributed)).hasSize(CELLS).doesNotHaveDuplicates();
    assertEqualsLocalRun(distributed);
  }

  /** Locally the last run is counted under JMH. */
  private void assertEqualsLocalRun(Path distributed) throws IOException {
    JarRun run = JarRun.in(folder, "run", "e.yaml", "--out", "local");
    assertThat(run.exit()).as(run.err()).isZero();
    Path local = folder.resolve("local/e");
    List<Cell> simulated = ResultJson.readSimulation(local.resolve("simulated.json")).cells();
    assertThat(cells(distributed).subList(0, SIMULATED)).isEqualTo(simulated);
    var underJmh = new ArrayList<Tuple>();
    for (JsonNode result : new ObjectMapper().readTree(local.resolve("results.json").toFile())) {
      String policy = result.at("/params/policy").asText();
      String size = result.at("/params/size").asText();
      long seed = 1;
      for (JsonNode hits : result.at("/secondaryMetrics/hits/rawData/0")) {
        underJmh.add(new Tuple(policy, size, seed++, hits.asLong()));
      }
    }
    assertThat(cells(distributed).subList(SIMULATED, CELLS))
        .extracting(Cell::policy, Cell::sizeSpec, Cell::seed, Cell::hits)
        .containsExactlyInAnyOrderElementsOf(underJmh);
    assertThat(distributed.resolve("figures/curve.svg"))
        .hasSameTextualContentAs(local.resolve("figures/curve.svg"));
    assertThat(distributed.resolve("figures/curve.pdf")).isNotEmptyFile();

    assertThat(JarRun.in(folder, "report", "results/e/results.json", "--out", "again").exit())
        .isZero();
    assertThat(folder.resolve("again/summary.csv"))
        .hasSameTextualContentAs(distributed.resolve("summary.csv"));
  }

  private static List<String> journalledKeys(Path results) throws IOException {
    return Files.readAllLines(results.resolve("journal.txt")).stream()
        .skip(1)
        .map(line -> line.replaceFirst("\\S+ (\\S+).*", "$1"))
        .toList();
  }

  @Test
  void noClassOfTheJarIsAlsoSparksAndBenchmarksJarHasNoneOfSpark() throws IOException {
    var ours = new HashSet<>(classes(Standalone.JAR));
    try (Stream<Path> jars = Files.list(Standalone.HOME.resolve("jars"))) {
      for (Path jar : jars.toList()) {
        assertThat(classes(jar).stream().filter(ours::contains)).as("%s", jar).isEmpty();
      }
    }
    assertThat(classes(TestFiles.project("bench/target/benchmarks.jar")))
        .noneMatch(name -> name.matches("(org/apache/(spark|hadoop)|scala|io/pagelab/cluster)/.*"));
  }

  @Test
  void theJarBundlesNoLibraryBeyondThoseOfTheNotices() throws IOException {
    var known = new HashSet<String>();
    classes(TestFiles.project("bench/target/benchmarks.jar"))
        .forEach(name -> known.add(library(name)));
    assertThat(classes(Standalone.JAR).stream().map(ClusterIT::library).distinct())
        .filteredOn(library -> !library.equals("io/pagelab/cluster"))
        .isSubsetOf(known);
    try (var jar = new ZipFile(Standalone.JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/LICENSE", "META-INF/NOTICE.md", "META-INF/licenses/jmh-core/LICENSE");
    }
  }

  /** The first parts of a class's package, as it was before relocation. */
  private static String library(String name) {
    return name.replace("io/pagelab/shaded/commons", "org/apache/commons")
        .replace("io/pagelab/shaded/jackson", "com/fasterxml/jackson")
        .replace("io/pagelab/shaded/snakeyaml", "org/yaml/snakeyaml")
        .replace("io/pagelab/shaded/xz", "org/tukaani/xz")
        .replaceFirst("^(org/apache/commons/\\w+|\\w+(/\\w+){0,2})/.*", "$1");
  }

  private static List<String> classes(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();
    }
  }
}
