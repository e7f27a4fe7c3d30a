package io.pagelab.bench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.bench.internal.run.ThisMachine;
import io.pagelab.bench.spi.Venue;
import io.pagelab.core.InputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
  private static final Venue HERE = new ThisMachine(1, new PrintWriter(new StringWriter()));
  private static final String FILE =
      """
      version: 1
      name: mine
      repetitions: 4
      runs:
        - id: a
          workloads: zipf:alpha=0.8/0.9
          policies: [lru, "2q:kin=0.1..0.3"]
          sizes: [10, 5%]
          quick: {sizes: 10}
      """;

  private static Experiment parse(String text, boolean quick) {
    return ExperimentFile.parse("e.yaml", text.getBytes(UTF_8), Path.of(""), quick, HERE);
  }

  @Test
  void aRunIsEveryCombinationAndASweepBringsItsDefault() {
    assertThat(parse(FILE, false).measurements())
        .hasSize(2 * 5 * 2)
        .allMatch(measurement -> measurement.cell().iterations() == 4)
        .extracting(measurement -> measurement.parameter("policy"))
        .containsOnly("lru", "2q:kin=0.1", "2q:kin=0.2", "2q:kin=0.3", "2q");
    assertThat(parse(FILE, true).measurements()).hasSize(2 * 5);
  }

  @Test
  void aRotatingRunGoesSeedBySeedWithAnotherPolicyFirstEachTime() {
    String file =
        """
        version: 1
        name: mine
        seed: 5
        repetitions: 3
        runs:
          - {benchmark: DerbyQueries, rotate: true, policies: [derby, lru, 2q], sizes: [40, 80]}
        """;
    assertThat(parse(file, false).measurements())
        .allMatch(one -> one.cell().iterations() == 1 && one.seeds() == 1)
        .extracting(
            one ->
                one.parameter("firstSeed")
                    + " "
                    + one.parameter("size")
                    + " "
                    + one.parameter("policy"))
        .containsExactly(
            ("5 40 derby,5 40 lru,5 40 2q,5 80 derby,5 80 lru,5 80 2q,"
                    + "6 40 lru,6 40 2q,6 40 derby,6 80 lru,6 80 2q,6 80 derby,"
                    + "7 40 2q,7 40 derby,7 40 lru,7 80 2q,7 80 derby,7 80 lru")
                .split(","));
    assertThatThrownBy(
            () -> parse(file.replace("DerbyQueries", "CostBenchmark").replace("derby,", ""), false))
        .hasMessageContaining("e.yaml:6: CostBenchmark has no policies and seeds to rotate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "repetitions: | repetitons: | 3 | did you mean 'repetitions'",
        "policies: | polices: | 7 | did you mean 'policies'",
        "lru | lur | 7 | did you mean 'lru'",
        "alpha | alpah | 6 | did you mean 'alpha'",
        "5% | 0 | 8 | size '0'",
        "{sizes: 10} | {size: 10} | 9 | did you mean 'sizes'",
        "{sizes: 10} | {sizes: -1} | 9 | size '-1'",
        "version: 1 | version: 2 | 1 | later Pagelab",
        "name: mine | name: ../mine | 2 | letters",
        "id: a | benchmark: CostBenchmrk | 5 | did you mean 'CostBenchmark'",
        "id: a | params: {formt: arc} | 5 | did you mean 'format'",
        "id: a | params: {format: arc} | 5 | own workloads",
        "id: a | iterations: 3 | 5 | repetitions"
      })
  void aMistakeIsNamedWithItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> parse(FILE.replace(right, wrong), false))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("e.yaml:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void everyBundledFileIsSound() {
    assertThat(Papers.names()).contains("thesis");
    for (String name : Papers.names()) {
      assertThat(Papers.read(name, false, HERE).name()).isEqualTo(name);
    }
    assertThat(Papers.defaultMatrix(false, HERE).measurements()).isNotEmpty();
  }
}
