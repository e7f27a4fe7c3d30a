package io.pagelab.analysis.internal.results;

import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.results.JmhMetric.Iteration;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.InputException;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "no-version-machine-a,196",
    "no-version-machine-b,196",
    "v1.21-groups-secondary-nan,234",
    "v1.23-three-modes-histograms,12",
    "v1.37-params,12"
  })
  void rawDataGiveJmhsOwnScoreAndError(String name, int results) {
    ResultFile file = ResultFile.read(TestFiles.shared("jmh/" + name + ".json.gz"));
    assertThat(Dataset.of(List.of(file), Map.of()).rows()).hasSize(results);
    for (JmhResult result : file.benchmarks()) {
      List<Iteration> all = result.primary().forks().stream().flatMap(List::stream).toList();
      double n = all.stream().mapToDouble(Iteration::count).sum();
      double mean = all.stream().mapToDouble(i -> i.count() * i.mean()).sum() / n;
      assertThat(mean).isCloseTo(result.primary().score(), withinPercentage(1e-8));
      double t = new TDistribution(null, n - 1).inverseCumulativeProbability(1 - 0.001 / 2);
      if (result.mode().equals("sample")) {
        // JMH's error is over the calls, of which only the number and the mean are kept.
        assertThat(result.primary().count()).isEqualTo((long) n);
      } else {
        double squares = all.stream().mapToDouble(i -> Math.pow(i.mean() - mean, 2)).sum();
        assertThat(t * Math.sqrt(squares / (n - 1) / n))
            .isCloseTo(result.primary().error(), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void ownFilesComeBackAsWritten() throws IOException {
    var cell =
        new Cell(
            "r",
            "a\"\u00e5",
            "2q:kin=0.1",
            3,
            7,
            "10%",
            Long.MIN_VALUE,
            "f",
            5,
            2,
            3,
            1,
            9L,
            false,
            new Cell.Windows(3, List.of(2L, 0L)));
    var results =
        new SimulationResults(
            Map.of("os", "x"),
            List.of(cell),
            List.of(new Failure("r", "w", "p", "1", 2, "no\nway")));
    assertThat(ResultJson.readSimulation(write(folder.resolve("r.json"), results)))
        .isEqualTo(results);
    var run =
        new RunRecord(true, Map.of("cpu", "x"), Map.of("w 1", "f"), Map.of("lru", 1, "lecar", 2));
    try (var out = Files.newBufferedWriter(folder.resolve("run.json"))) {
      ResultJson.write(run, out);
    }
    assertThat(RunJson.read(folder.resolve("run.json"))).isEqualTo(run);
  }

  @Test
  void readsCsvAsASpreadsheetSavesIt() throws IOException {
    String csv =
        "\uFEFFMy results\r\nWorkload;Policy;Size;Requests;Hits;Misses;hit_ratio;seed;checksum;Policy revision\r\n"
            + "'=w;lru;40;1000;250;750;0,25;1;=w 0;1\r\n;;;;;;;;\r\n";
    Path file = Files.writeString(folder.resolve("r.csv"), csv, StandardCharsets.UTF_16LE);
    assertThat(ResultFile.read(file).simulation().cells())
        .isEqualTo(ResultFixtures.cells("=w", "lru", 40, 250));
  }

  @Test
  void aCodePageIsRefusedInCsvAndToleratedInJmhsDot() throws IOException {
    String csv = "workload,policy,size,requests,hits,misses\n\u00e5,lru,1,2,1,1\n";
    Path table = Files.writeString(folder.resolve("r.csv"), csv, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> ResultFile.read(table)).hasMessageContaining(":2: not UTF-8");
    String one = ResultFixtures.metric("s", new double[] {1});
    String json = "[" + jmh("a.B.c", "ss", 1, "", one, "'\u00b7gc.count':" + one) + "]";
    Path file = Files.writeString(folder.resolve("r.json"), json, StandardCharsets.ISO_8859_1);
    assertThat(Dataset.of(List.of(ResultFile.read(file)), Map.of()).rows().get(0).measures())
        .containsKey("gc.count");
  }

  @Test
  void lettersOfACodePageStayApartWithAWarning() throws IOException {
    String one = ResultFixtures.metric("s/op", new double[] {1});
    String json = "[" + jmh("a.B.c", "ss", 1, "'w':'Gr\u00f6\u00dfe \u20ac'", one, "") + "]";
    ResultFile file =
        ResultFile.read(Files.write(folder.resolve("r.json"), json.getBytes("windows-1252")));
    assertThat(file.benchmarks().get(0).params()).containsValue("Gr\u00f6\u00dfe \u20ac");
    assertThat(file.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void readsJmhsWordsForNumbers() {
    String metric =
        "{'score':'+INF','scoreError':'NaN','scoreUnit':'s/op','rawData':[['-INF','NaN']]}";
    JmhMetric read =
        ResultFile.read(write(folder.resolve("r.json"), jmh("a.B.c", "ss", 1, "", metric, "")))
            .benchmarks()
            .get(0)
            .primary();
    assertThat(read.score()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(read.forks().get(0))
        .extracting(Iteration::mean)
        .containsExactly(Double.NEGATIVE_INFINITY, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                       | :1:1: the file is empty
          []                                       | :1:1: the file holds no results
          [{"benchmark":"a                         | :1:17: the file is cut off
          [{"name":1}]                             | :1:2: not a JMH result
          [[]]                                     | :1:2: expected an object
          {"name":"package"}                       | :1:18: neither JMH's list
          {"format":"pagelab-results","version":2} | reads version 1, not version 2
          [{"mode":"ss","mode":"ss"}]              | Duplicate field 'mode'
          Benchmark Mode Cnt Score                 | :1:1: neither JSON
          workload,policy,size,requests,hits,misses~w,lru,4,10,3,3 | :2: hits and misses do not add up
          workload,policy,size,requests,hits,misses~w,lru,1.000,2,1,1 | no thousands separator
          workload,policy,size,requests,hits,misses~w,lru,4,10     | :2: 4 fields, where the header has 6
          """)
  void badFilesAreRefusedWithTheirPosition(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), text.replace('~', '\n'));
    assertThatThrownBy(() -> ResultFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }
}
