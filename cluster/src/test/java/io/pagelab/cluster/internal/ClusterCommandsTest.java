package io.pagelab.cluster.internal;

import static io.pagelab.cluster.Fixtures.cells;
import static io.pagelab.cluster.Fixtures.trace;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.bench.spi.Shell;
import io.pagelab.cluster.Fixtures;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OneProcessSpark.class)
class ClusterCommandsTest {
  @TempDir Path folder;

  private void experiment(String rest) throws IOException {
    Files.writeString(folder.resolve("e.yaml"), "name: e\nrepetitions: 2\n" + rest);
  }

  private JarRun onSpark(String... more) {
    Stream<Object> start = Stream.of("run", folder.resolve("e.yaml"), "--out", folder);
    return Fixtures.call(ClusterCommands::run, Stream.concat(start, Stream.of(more)).toArray());
  }

  private Path locally() throws IOException {
    Path out = Files.createTempDirectory(folder, "local");
    Fixtures.call(Shell.PAGELAB, "run", folder.resolve("e.yaml"), "--out", out);
    return out.resolve("e");
  }

  @ParameterizedTest
  @CsvSource({"run", "reproduce"})
  void theHelpStartsWithAnExampleThatRuns(String command) {
    List<String> help = Fixtures.call(ClusterCommands::run, "help", command).out().lines().toList();
    assertThat(help).first().isEqualTo("Example:");
    assertThat(help).allMatch(line -> line.length() <= 80);

    Stream<Object> example =
        Stream.of(help.get(1).split("pagelab-spark.jar ", -1)[1].split(" "))
            .map(word -> word.endsWith(".yaml") ? TestFiles.project(word) : word);
    JarRun run =
        Fixtures.call(
            ClusterCommands::run, Stream.concat(example, Stream.of("--out", folder)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("hints/report.html")).exists();
  }

  @Test
  void aFolderStandsForTheSameTracesAsInALocalRun() throws IOException {
    trace(folder.resolve("t/a.txt"), 500, 1);
    trace(folder.resolve("t/b.gz"), 500, 2);
    trace(folder.resolve("t/old/c.txt"), 500, 3);
    experiment("runs: [{benchmark: simulate, traces: t, policies: lru, sizes: 1k}]");

    assertThat(onSpark().err()).contains("t has 2 traces; passed over old/");
    assertThat(cells(folder.resolve("e"))).hasSize(2).isEqualTo(cells(locally()));
  }

  @Test
  void aRerunResumesButNeverForAChangedTraceOrPlugin() throws IOException {
    trace(folder.resolve("t/a.txt"), 2000, 1);
    trace(folder.resolve("t/b c:%20.txt"), 2000, 2);
    Files.writeString(folder.resolve("Mine.java"), Fixtures.plugin("", ""));
    experiment(
        """
        plugins: Mine.java
        runs:
          - {benchmark: simulate, traces: t/*.txt, workloads: "loop:requests=900", policies: [lru, mine], sizes: 50}
        """);
    assertThat(onSpark().err()).doesNotContain("resumed");
    List<Cell> first = cells(folder.resolve("e"));
    assertThat(onSpark().err()).contains("resumed 6 of 6");
    assertThat(cells(folder.resolve("e"))).isEqualTo(first);

    // Only the bytes tell: the length and the date stay.
    Path changed = folder.resolve("t/a.txt");
    FileTime date = Files.getLastModifiedTime(changed);
    Files.writeString(changed, Files.readString(changed).replace('7', '1'));
    Files.setLastModifiedTime(changed, date);
    Files.writeString(
        folder.resolve("Mine.java"), Fixtures.plugin("", "queue.remove(page); onAdmit(page);"));
    assertThat(onSpark().err()).contains("resumed 2 of 6");
    assertThat(cells(folder.resolve("e"))).isNotEqualTo(first).isEqualTo(cells(locally()));
  }

  @Test
  void anEarlierReleasesCellsAreKeptWhereAnExecutorReadsTheSameRequests() throws IOException {
    Path stored = TestFiles.project("bench/src/test/resources/release-0.1.0");
    Files.copy(stored.resolve("experiment.yaml"), folder.resolve("e.yaml"));
    Files.writeString(
        folder.resolve("t.txt"), Files.readString(stored.resolve("t.txt")).replace('7', '1'));
    Path out = Files.createDirectory(folder.resolve("e"));
    Files.copy(stored.resolve("results.json"), out.resolve("results.json"));
    // On Spark, 0.1.0 put a file's SHA-256, or a word for a generator, before the counts.
    var journal = new StringBuilder("pagelab-journal 1\n");
    for (String line : Files.readString(stored.resolve("journal.txt")).lines().skip(1).toList()) {
      String[] fields = line.split(" ", 3);
      String before = fields[2].contains(" 900 ") ? "generated" : fields[1];
      // Its keys were others, too.
      String entry = new StringBuilder(fields[1]).reverse() + " " + before + " " + fields[2];
      var crc = new CRC32();
      crc.update(entry.getBytes(UTF_8));
      journal.append("%08x %s\n".formatted(crc.getValue(), entry));
    }
    Files.writeString(out.resolve("journal.txt"), journal);
    assertThat(onSpark().err())
        .contains("Pagelab 0.1.0 had the same", "recomputed 2 cells: the trace");
    assertThat(cells(out))
        .allSatisfy(
            cell ->
                assertThat(cell.peakPages() == null)
                    .isEqualTo(cell.run().equals("made") && Objects.equals(cell.revision(), 1)))
        .map(Cell::withoutPeak)
        .isEqualTo(cells(locally()).stream().map(Cell::withoutPeak).toList());
    assertThat(onSpark().err()).contains("resumed 8 of 8");
  }

  @Test
  void aCellKeepsItsPeakThroughSparkAndTheJournal() throws IOException {
    experiment(
        """
        runs:
          - {benchmark: simulate, workloads: "loop:pages=42:requests=99", policies: [derby-clock, lru], sizes: 40}
        """);
    onSpark();
    List<Cell> first = cells(folder.resolve("e"));
    assertThat(first).extracting(Cell::peakPages).containsOnly(42L, 40L);
    assertThat(onSpark().err()).contains("resumed");
    assertThat(cells(folder.resolve("e"))).isEqualTo(first);
  }

  @Test
  void tracesComeThroughAnyHadoopFileSystemUnderTheirLocalNames() throws IOException {
    trace(folder.resolve("t/a.txt"), 2000, 1);
    trace(folder.resolve("t/b.gz"), 3000, 2);
    trace(folder.resolve("t/.hidden.txt"), 10, 3);
    String run = "runs: [{benchmark: simulate, traces: \"%s\", policies: arc, sizes: 10%%}]";
    experiment(run.formatted("t/*"));
    List<Cell> expected = cells(locally());
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.move(folder.resolve("t"), elsewhere.resolve("t"));
    String mount = "spark.hadoop.fs.viewfs.mounttable.store.link./data";
    System.setProperty(mount, elsewhere.toUri().toString());
    try {
      JarRun rooted = onSpark("--trace-root", "viewfs://store/data");
      assertThat(rooted.exit()).as(rooted.err()).isZero();
      assertThat(cells(folder.resolve("e"))).hasSize(2).isEqualTo(expected);

      experiment(run.formatted("viewfs://store/data/t/?.gz"));
      assertThat(onSpark().exit()).isZero();
      assertThat(cells(folder.resolve("e")))
          .singleElement()
          .returns("viewfs://store/data/t/b.gz", Cell::workload)
          .returns(expected.get(1).hits(), Cell::hits);
    } finally {
      System.clearProperty(mount);
    }
  }

  @Test
  void aBadTraceFailsItsOwnCellsByItsOwnName() throws IOException {
    trace(folder.resolve("good.txt"), 500, 1);
    Files.write(folder.resolve("cut.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
    experiment("runs: [{traces: [good.txt, cut.gz, gone.txt], policies: lru, sizes: 9}]");
    JarRun run = onSpark();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("pagelab: cut.gz: the compressed", "gone.txt: no such file", "2 of 3 cells");
    assertThat(cells(folder.resolve("e"))).extracting(Cell::workload).containsExactly("good.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          benchmark: CostBenchmark                          | cannot be compared
          benchmark: simulat                                | did you mean
          traces: '-'                                       | standard input
          traces: 'none-*.txt'                              | no file matches
          traces: 'nofs://x/y'                              | No FileSystem for scheme
          workloads: zipf, params: {warmup: 5}              | params has no meaning
          """)
  void whatCannotRunIsRefusedWithItsLineBeforeAnythingStarts(String keys, String reason)
      throws IOException {
    experiment("runs:\n  - {policies: lru, sizes: 9, " + keys + "}\n");
    JarRun run = onSpark();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).containsPattern("e.yaml\\D+4").contains(reason);
    assertThat(folder.resolve("e")).doesNotExist();
  }

  @Test
  void resultsCannotGoToAUri() {
    JarRun run = Fixtures.call(ClusterCommands::run, "reproduce", "--out", "nofs://x/results");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("not a URI");
  }
}
