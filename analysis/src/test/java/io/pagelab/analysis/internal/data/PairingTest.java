package io.pagelab.analysis.internal.data;

import static io.pagelab.analysis.internal.ResultFixtures.timed;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.internal.results.JmhTextTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairingTest {
  @TempDir Path folder;

  private List<Row> rows(String... entries) {
    return Sources.read(List.of(write(folder.resolve("a.json"), entries)), Map.of()).data().rows();
  }

  private static String run(double score, String settings) {
    return "{"
        + settings.replace('\'', '"')
        + ","
        + timed("m", "avgt", "ns/op", score).substring(1);
  }

  private static List<String> scores(Pairing pairing) {
    return pairing.pairs().stream()
        .map(p -> p.base().main().samples().mean() + ">" + p.next().main().samples().mean())
        .toList();
  }

  @Test
  void twinsAreNamedAndPairedByTheOptionsInWhichTheyDiffer() {
    String serial = "'jvmArgs':['-Xmx1g','-XX:+UseSerialGC']";
    String plain = "'jvmArgs':['-Xmx1g']";
    List<Row> base = rows(run(1, serial), run(2, plain));
    assertThat(base)
        .extracting(row -> row.value("jvm_args"))
        .containsExactly("-XX:+UseSerialGC", "(none)");
    assertThat(scores(Pairing.of(base, rows(run(20, plain), run(10, serial)), List.of())))
        .containsExactly("1.0>10.0", "2.0>20.0");
    Pairing fewer = Pairing.of(base, rows(run(20, plain)), List.of());
    assertThat(scores(fewer)).containsExactly("2.0>20.0");
    assertThat(fewer.gone()).containsExactly(base.get(0));
  }

  @Test
  void copiesAreNeverPairedByTheirOrder() {
    List<Row> twice = rows(run(1, "'jvmArgs':[]"), run(2, "'jvmArgs':[]"));
    Pairing pairing = Pairing.of(twice, twice, List.of());
    assertThat(pairing.pairs()).isEmpty();
    assertThat(pairing.ambiguous()).isEqualTo(twice);
  }

  @ParameterizedTest
  @CsvSource({
    "measurementBatchSize, batch size 1 against 100",
    "opsPerInvocation, operations per invocation 1 against 100",
    "measurementIterations, ''"
  })
  void someSettingsMakeAPairNotComparable(String field, String obstacle) {
    Pairing.Pair pair =
        Pairing.of(
                rows(run(1, "'" + field + "':1")), rows(run(1, "'" + field + "':100")), List.of())
            .pairs()
            .get(0);
    assertThat(pair.obstacle(pair.base().main(), pair.next().main()).orElse(""))
        .isEqualTo(obstacle);
  }

  @Test
  void otherThreadsAreAnotherResult() {
    String one = timed("m", "avgt", "ns/op", 1);
    Pairing pairing =
        Pairing.of(rows(one), rows(one.replace("\"threads\":1", "\"threads\":2")), List.of());
    assertThat(pairing.pairs()).isEmpty();
    assertThat(pairing.added())
        .extracting(Row::toString)
        .containsExactly("Bench.m mode=avgt threads=2");
  }

  @Test
  void aClassNameInTwoPackagesKeepsThePartThatDiffers() {
    String entry = timed("m", "avgt", "ns/op", 1);
    String json = entry.replace("a.Bench", "org.json.io.Bench");
    String xml = entry.replace("a.Bench", "org.xml.io.Bench");
    assertThat(rows(json, xml, entry.replace("Bench", "Other")))
        .extracting(Row::shortName)
        .containsExactly("json.io.Bench.m", "xml.io.Bench.m", "Other.m");
    assertThat(Pairing.of(rows(json), rows(xml), List.of()).gone())
        .extracting(Row::shortName)
        .containsExactly("json.io.Bench.m");
  }

  @ParameterizedTest
  @CsvSource({
    "B.m, org.x.B.m, true",
    "o.x.json.B.m, org.xy.json.B.m, true",
    "xml.B.m, org.json.B.m, false",
    "B.m, org.Outer.B.m, false",
    "B.m, org.AB.m, false"
  })
  void aTableShortensOnlyPackages(String brief, String full, boolean fits) {
    assertThat(JmhTextTable.abbreviates(brief, full)).isEqualTo(fits);
  }
}
