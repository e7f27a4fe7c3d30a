package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportAndCompareTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int pagelab(Object... arguments) {
    return Pagelab.run(
        new PrintWriter(out),
        new PrintWriter(err),
        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
  }

  /** Two methods at three sizes, whose time is the size times a factor. */
  private Path results(String name, double factor) throws IOException {
    String entry =
        """
        {"benchmark":"a.Bench.%s","mode":"avgt","threads":1,"forks":3,"params":{"n":"%d"},
         "primaryMetric":{"score":1,"scoreUnit":"ns/op","rawData":[[%s],[%s],[%s]]}}""";
    return Files.writeString(
        folder.resolve(name),
        Stream.of("get", "put")
            .flatMap(
                method ->
                    Stream.of(100, 1000, 10000)
                        .map(
                            n ->
                                entry.formatted(
                                    method, n, n * factor - 1, n * factor, n * factor + 1)))
            .collect(Collectors.joining(",", "[", "]")));
  }

  @Test
  void onlyARegressionAboveTheThresholdFails() throws IOException {
    Path base = results("base.json", 1);
    Path slower = results("new.json", 1.1);
    assertThat(pagelab("compare", base, slower)).isZero();
    assertThat(out.toString()).endsWith("6 slower\n");
    assertThat(pagelab("compare", base, slower, "--fail-on-regression")).isOne();
    assertThat(pagelab("compare", base, slower, "--fail-on-regression", "--threshold", "15%"))
        .isZero();
    assertThat(pagelab("compare", slower, base, "--fail-on-regression")).isZero();
    assertThat(pagelab("compare", base, "--base", "method=get", "--new", "method=put")).isZero();
    assertThat(out.toString()).endsWith("3 no evidence\n");
  }

  @Test
  void aGateWithNothingToCheckDoesNotPass() throws IOException {
    Path base = results("base.json", 1);
    Path renamed =
        Files.writeString(
            folder.resolve("new.json"), Files.readString(base).replace("Bench", "Other"));
    assertThat(pagelab("compare", base, renamed, "--fail-on-regression")).isEqualTo(2);
    assertThat(err.toString()).contains("nothing to check");
    assertThat(pagelab("compare", base, renamed, "--strict")).isEqualTo(3);
  }

  @Test
  void strictTellsDoubtFromNoRegression() throws IOException {
    Path base = results("base.json", 1);
    assertThat(pagelab("compare", base, base, "--strict")).isZero();
    assertThat(pagelab("compare", base, base, "--fail-on-regression", "--threshold", "1%"))
        .isZero();
    assertThat(err.toString())
        .contains("3 forks are too few to see 1%", "Bench.put mode=avgt n=100");
    assertThat(pagelab("compare", base, base, "--strict", "--threshold", "1%")).isEqualTo(3);
    assertThat(pagelab("compare", base, results("new.json", 2), "--strict")).isOne();
  }

  @Test
  void theSharedCasesOfCompareExitRightly() throws IOException {
    Path cases = TestFiles.shared("jmh/cases");
    List<String> lines =
        Files.readAllLines(cases.resolve("expected.csv")).stream()
            .filter(line -> line.startsWith("compare "))
            .toList();
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] fields = line.split(",", 3);
      Object[] arguments =
          Stream.of(fields[0].split(" "))
              .map(word -> Files.isRegularFile(cases.resolve(word)) ? cases.resolve(word) : word)
              .toArray();
      assertThat(pagelab(arguments)).as(line).isEqualTo(Integer.parseInt(fields[1]));
    }
  }

  @Test
  void flagsChooseWhatIsDrawn() throws IOException {
    Path file = results("r.json", 1);
    assertThat(
            pagelab(
                "report",
                file,
                "--out",
                folder,
                "--where",
                "n=100,1000",
                "--x",
                "method",
                "--series",
                "n",
                "--unit",
                "us/op",
                "--label",
                "get=Look up",
                "--log",
                "none",
                "--preset",
                "slide"))
        .as(err::toString)
        .isZero();
    List<String> drawn = Files.readAllLines(folder.resolve("figures/Bench-avgt.csv"));
    assertThat(drawn)
        .hasSize(5)
        .anyMatch(line -> line.contains("Look up") && line.contains(",0.1"));
    assertThat(Files.readAllLines(folder.resolve("summary.csv"))).hasSize(7);
  }

  @Test
  void badInputGetsExitTwoAndWritesNothing() throws IOException {
    Path file = results("r.json", 1);
    Path cut =
        Files.writeString(folder.resolve("cut.json"), Files.readString(file).substring(0, 100));
    Path report = folder.resolve("report");
    assertThat(pagelab("report", cut, "--out", report)).isEqualTo(2);
    assertThat(pagelab("report", file, "--out", report, "--x", "m")).isEqualTo(2);
    assertThat(pagelab("report", file, "--out", report, "--metric", "scroe")).isEqualTo(2);
    assertThat(pagelab("report", file, "--out", report, "--log", "z")).isEqualTo(2);
    assertThat(err.toString())
        .containsPattern("cut.json:2:\\d+: the file is cut off")
        .contains("unknown column 'm'", "did you mean 'score'", "--log: unknown log 'z'");
    assertThat(report).doesNotExist();
  }

  @Test
  void threeModesOfOneBenchmarkAreThreeRows() throws IOException {
    assertThat(
            pagelab(
                "report",
                TestFiles.shared("jmh/v1.23-three-modes-histograms.json.gz"),
                "--out",
                folder))
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("summary.csv"))).hasSize(13);
    assertThat(folder.resolve("figures/ClientBenchmark-sample-percentiles.svg")).isNotEmptyFile();
    assertThat(err.toString()).contains("12 of 12 results have one fork");
  }
}
