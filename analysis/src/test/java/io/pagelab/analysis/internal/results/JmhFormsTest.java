package io.pagelab.analysis.internal.results;

import static io.pagelab.analysis.internal.results.JmhOutput.BENCHMARK;
import static io.pagelab.analysis.internal.results.JmhOutput.CSV;
import static io.pagelab.analysis.internal.results.JmhOutput.LOG;
import static io.pagelab.analysis.internal.results.JmhOutput.TABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.data.Cautions;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Pairing;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.stats.Samples;
import io.pagelab.core.InputException;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmhFormsTest {
  @TempDir Path folder;

  private Dataset read(String text, String charset) throws IOException {
    Path file = Files.write(folder.resolve("r"), text.getBytes(Charset.forName(charset)));
    return Dataset.of(List.of(ResultFile.read(file)), Map.of());
  }

  private Dataset read(String text) throws IOException {
    return read(text, "UTF-8");
  }

  private static Samples samples(Row row, String metric) {
    return Metric.named(metric).of(row).samples();
  }

  private static Row assertScore(Dataset data) {
    assertThat(data.rows()).hasSize(1);
    Row row = data.rows().get(0);
    assertThat(row.values(List.of("keys", "size"))).containsExactly("a, z = b", "64");
    assertThat(row.main().samples().mean()).isCloseTo(13, within(1e-12));
    assertThat(row.main().reported().error()).isEqualTo(16.685);
    assertThat(samples(row, "gc.time").mean()).isEqualTo(2);
    return row;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[INFO] ",
        "//",
        "\u001b[0m[\u001b[34minfo\u001b[0m] ",
        "2026-01-05T10:00:00.037+0000 [QUIET] [system.out] ",
        "bench\tRun JMH\t2026-01-05T10:00:00.0371234Z ",
        "[2026-01-05T10:00:00.037Z] \u001b[8mha:////4Ab+c=\u001b[0m",
        "<==---> 85% EXECUTING [5s]\u001b[2A\u001b[0K",
        "#12 3.456 "
      })
  void aLogIsReadBehindAnyPrefix(String prefix) throws IOException {
    Dataset data = read(("Building\n" + LOG + "BUILD SUCCESS\n").replaceAll("(?m)^", prefix));
    Row row = assertScore(data);
    assertThat(row.main().samples().raw()).containsExactly(10, 12, 14, 16);
    assertThat(row.main().samples().values()).containsExactly(11, 15);
    assertThat(row.values(List.of("benchmark", "threads", "batch_size")))
        .containsExactly("org.x.Cache.get", "4", "5");
    assertThat(row.jmh().orElseThrow().settings().jvmArgs())
        .containsExactly("-Xmx1g", "-Dname=a b");
    assertThat(row.measures()).containsOnlyKeys("score", "gc.count", "gc.time", "cycles");
    assertThat(samples(row, "gc.time").values()).containsExactly(4, 0);
    assertThat(samples(row, "cycles").mean()).isEqualTo(1e-4);
    assertThat(data.files().get(0).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "',',0,windows-1252",
    "',',0,IBM850",
    ".,0,US-ASCII",
    ".,0,Shift_JIS",
    ".,0,GBK",
    ".,0,UTF-16",
    "\u066b,\u0660,UTF-8",
    ".,\u0966,UTF-8"
  })
  void everyFormIsReadInAnyLocale(char mark, char zero, String charset) throws IOException {
    for (String form : List.of(LOG, TABLE, CSV.replaceAll(",(?! )", ";"))) {
      String local =
          Pattern.compile("\\d+\\.\\d{3,}")
              .matcher(form.replace("\n", "\r\n"))
              .replaceAll(
                  number -> {
                    var text = new StringBuilder();
                    number
                        .group()
                        .chars()
                        .forEach(c -> text.append(c == '.' ? mark : (char) (zero + c - '0')));
                    return text.toString();
                  });
      assertScore(read(local, charset));
    }
  }

  /** With 3 degrees of freedom t is 12.924 at 99.9% and 3.1824 at 95%. */
  @Test
  void aTableHasAnIntervalFromItsErrorAndPairsWithTheLog() throws IOException {
    for (String form : List.of(TABLE, CSV, TABLE.replaceAll(" {2,}", "\t"))) {
      Row row = assertScore(read(form));
      assertThat(row.main().term().estimate().high())
          .isCloseTo(13 + 16.685 / 12.924 * 3.1824, within(1e-3));
      assertThat(Cautions.words(row)).isEqualTo("no raw data");
      assertThat(Pairing.of(List.of(row), read(LOG).rows(), List.of()).pairs()).hasSize(1);
    }
  }

  @Test
  void aStoppedRunKeepsItsWholeForksAndARerunIsAnotherResult() throws IOException {
    String stopped = LOG.substring(0, LOG.indexOf("16.000")) + "\n";
    Dataset data = read(stopped + LOG);
    assertThat(data.rows())
        .extracting(row -> row.main().samples().mean())
        .containsExactlyInAnyOrder(11.0, 13.0);
    assertThat(data.files().get(0).warnings()).singleElement().asString().contains("2 of its 4");
    assertThat(Cautions.words(read(stopped).rows().get(0))).contains("incomplete");
  }

  @Test
  void aFailedBenchmarkIsNamed() throws IOException {
    String start =
        BENCHMARK.substring(0, BENCHMARK.indexOf("14.000")).replace("Cache.get", "Cache.put");
    for (String end : List.of("<failure>\n", "<forked VM failed with exit code 134>\n")) {
      Dataset data = read(start + end + LOG);
      assertScore(data);
      assertThat(Cautions.sentences(data))
          .anyMatch(text -> text.matches(".*Cache.put .* failed, and is left out."));
    }
    Dataset kept = read(start + "<failure>\n\nResult \"org.x.Cache.put\":\n  11.000 ns/op\n");
    assertThat(kept.rows().get(0).main().samples().raw()).containsExactly(10, 12);
    assertThat(Cautions.sentences(kept)).anyMatch(text -> text.contains("failed"));
  }

  @Test
  void iterationsThatDoNotGiveJmhsScoreAreNotUsed() throws IOException {
    for (String damage : List.of("", "Iteration   2: 412.000 ns/op")) {
      Dataset data = read(LOG.replace("Iteration   2: 12.000 ns/op", damage));
      assertThat(assertScore(data).main().samples().basis()).isEqualTo(Samples.Basis.SUMMARY);
      assertThat(data.files().get(0).warnings())
          .singleElement()
          .asString()
          .contains("only that is used");
    }
  }

  @Test
  void anEarlyLogAnnouncesEveryFork() throws IOException {
    String fork =
        """
        # VM options: <none>
        # Fork: %d of 2
        # Measurement: 1 iterations, 1 s each
        # Threads: 1 thread, will synchronize iterations
        # Benchmark mode: Throughput, ops/time
        # Benchmark: org.x.B.m
        Iteration   1: %s ops/ms
        """;
    String table =
        """
        Benchmark    Mode   Samples   Score  Score error    Units
        o.x.B.m     thrpt         2   4.000          NaN   ops/ms
        o.x.B.n     thrpt         9   7.000        0.500   ops/ms  <-- pasted
        """;
    List<Row> rows = read(fork.formatted(1, "3.000") + fork.formatted(2, "5.000") + table).rows();
    assertThat(rows).extracting(row -> row.value("method")).containsExactly("m", "n");
    assertThat(rows.get(0).main().samples().basis()).isEqualTo(Samples.Basis.FORKS);
    assertThat(rows.get(0).main().samples().values()).containsExactly(3, 5);
    assertThat(rows.get(1).main().reported().error()).isEqualTo(0.5);
  }

  @Test
  void aTableGivesPercentilesAndWarnsOfTooFewDigits() throws IOException {
    String table =
        """
        Benchmark      (a)     (b)    Mode  Cnt   Score   Error  Units
        B.m                   x  y  sample  700   0.002 \u00b1 0.001   s/op
        B.m:m\u00b7p0.99           x  y  sample        0.009           s/op
        """;
    Row row = read(table).rows().get(0);
    assertThat(row.values(List.of("a", "b"))).containsExactly("", "x  y");
    assertThat(row.jmh().orElseThrow().primary().percentiles()).isEqualTo(Map.of(99.0, 0.009));
    assertThat(Cautions.words(row)).contains("rounded");
    Row next = read(table.replace("0.002", "0.003")).rows().get(0);
    assertThat(new Pairing.Pair(row, next).obstacle(row.main(), next.main()))
        .hasValue("printed with too few digits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,242.5", "1.242,5", "1\u00a0242,5", "1.2425E+03"})
  void aSpreadsheetsNumberIsReadWhereItIsCertain(String score) throws IOException {
    Row row = read(CSV.replace("13.000000", '"' + score + '"')).rows().get(0);
    assertThat(row.main().reported().score()).isEqualTo(1242.5);
  }

  @Test
  void whatCannotBeReadForCertainIsRefused() {
    Map.of(
            CSV.replace("13.000000", "\"13,000\""),
                ":2: expected a number with no thousands separator",
            CSV.replace("13.000000", "13,000000"), ":2: 10 fields, where the header has 9",
            CSV.replace("ns/op", "ops/s"), ":2: org.x.Cache.get has the mode avgt",
            TABLE.substring(0, TABLE.indexOf("/op")).replace("ns", "n"),
                ":2: this line does not fit",
            LOG.substring(0, LOG.indexOf("12.000")), "did not finish")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
    var random = new Random(16);
    List<String> pieces =
        List.of("\n", " ", "  ", ",", "\"", ":", "9999999999", "NaN", "-", "(", "\u001b[", "");
    int read = 0;
    for (int trial = 0; trial < 450; trial++) {
      var text = new StringBuilder(List.of(LOG, TABLE, CSV).get(trial % 3));
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(text.length());
        String piece =
            random.nextBoolean()
                ? pieces.get(random.nextInt(pieces.size()))
                : text.substring(from, Math.min(text.length(), from + random.nextInt(80)));
        text.replace(at, at + random.nextInt(12), piece);
      }
      try {
        Dataset data = read(text.toString());
        Cautions.sentences(data);
        data.rows().forEach(row -> row.measures().values().forEach(each -> each.term().estimate()));
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(folder.toString());
      }
    }
    assertThat(read).isBetween(150, 420);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "console.log",
        "maven.log",
        "gradle.log",
        "table.txt",
        "table-comma-cp1252.txt",
        "table.csv",
        "table-comma.csv",
        "table-comma.scsv"
      })
  void theSharedCasesAgree(String name) {
    List<JmhResult> results = ResultFile.read(TestFiles.shared("jmh/cases/" + name)).benchmarks();
    assertThat(results)
        .extracting(result -> result.params().get("keys"))
        .containsExactly("short text", "a,b", null);
    assertThat(results.stream().mapToDouble(result -> result.primary().score()).toArray())
        .containsExactly(new double[] {83.966, 1242.363, 52294.220}, within(5e-4));
    assertThat(results.stream().mapToDouble(result -> result.primary().error()).toArray())
        .containsExactly(new double[] {2.385, 41.576, 1393.505}, within(5e-4));
    assertThat(results)
        .allMatch(result -> result.primary().forks().size() == (name.endsWith("log") ? 3 : 0));
  }
}
