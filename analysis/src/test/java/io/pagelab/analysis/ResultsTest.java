package io.pagelab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the public types alone, as a library's user does. */
class ResultsTest {
  private static final String HEADER =
      "workload,policy,size,requests,hits,misses,policy_revision\n";

  @TempDir Path folder;

  /** A JMH file of two benchmarks, whose {@code get} takes so many nanoseconds in each fork. */
  private Results timed(String name, String forks) throws IOException {
    String entry =
        """
    {"benchmark":"a.Cache.%s","mode":"avgt","primaryMetric":
     {"score":1,"scoreUnit":"ns/op","rawData":[%s]}}""";
    String json =
        entry.formatted("get", forks) + "," + entry.formatted("put", "[50],[50.1],[49.9]");
    return Results.read(Files.writeString(folder.resolve(name), "[" + json + "]"));
  }

  private Results base() throws IOException {
    return timed("base.json", "[100],[100.2],[99.8]");
  }

  private Path counts(String rows) throws IOException {
    return Files.writeString(folder.resolve("counts.csv"), HEADER + rows);
  }

  @Test
  void aDoubledTimeIsARegressionUnlessTheThresholdIsHigher() throws IOException {
    Results next = timed("new.json", "[200],[200.4],[199.6]");
    Comparison comparison = Comparison.of(base(), next);

    assertThat(comparison.hasRegression()).isTrue();
    assertThat(comparison.answer()).isEqualTo(Answer.REGRESSION);
    assertThat(comparison.changes())
        .map(Change::toString)
        .containsExactly(
            "Cache.get mode=avgt, score: slower", "Cache.put mode=avgt, score: no evidence");
    assertThat(comparison.changes()).map(Change::isRegression).containsExactly(true, false);
    assertThat(comparison.changes().get(0).ratio()).isCloseTo(2, within(1e-9));
    assertThat(List.of(comparison.table(), comparison.markdown(), comparison.csv()))
        .allMatch(text -> text.contains("slower"));
    assertThat(Comparison.builder(base(), next).threshold(1.5).build().hasRegression()).isFalse();
  }

  @Test
  void oneForkLeavesADoubtAndAWarningThatPrintingShows() throws IOException {
    Comparison comparison = Comparison.of(base(), timed("new.json", "[101,102,100]"));

    assertThat(comparison.hasRegression()).isFalse();
    assertThat(comparison.answer()).isEqualTo(Answer.CANNOT_TELL);
    assertThat(comparison.changes().get(0).verdict()).contains("cannot tell");
    assertThat(comparison.doubts()).singleElement().asString().contains("Cache.get");
    assertThat(comparison.warnings()).anyMatch(text -> text.contains("have one fork"));
    assertThat(comparison.toString())
        .startsWith(comparison.table())
        .contains(comparison.warnings());
  }

  @Test
  void aGateThatCannotFailDoesNotPass() throws IOException {
    Results both = Results.read(counts("t,lru,9,100,60,40,1\nt,arc,9,100,50,50,1\n"));
    Comparison.Builder policies =
        Comparison.builder(both.where("policy=lru"), both.where("policy=arc"));

    assertThatThrownBy(policies.build()::hasRegression).hasMessageContaining("one sample");
    assertThat(policies.exact(true).build().hasRegression()).isTrue();
    assertThatThrownBy(policies.metric("requests").build()::answer)
        .hasMessageContaining("better or worse");
    assertThatThrownBy(Comparison.of(base(), both)::hasRegression)
        .hasMessageContaining("no result is on both sides");
  }

  @Test
  void anEarlierRevisionIsNamedWithoutThePoliciesAtHand() throws IOException {
    Path file = counts("t,lecar,9,100,60,40,1\nt,mine,9,100,50,50,1\n");
    Results plain = Results.read(file);
    Results own = Results.read(List.of(file), Map.of("mine", 2));

    assertThat(Comparison.of(plain, plain).warnings())
        .anyMatch(text -> text.startsWith("Results of lecar are of revision 1, older"));
    assertThat(Comparison.of(own, own).warnings())
        .anyMatch(text -> text.startsWith("Results of lecar, mine are of revision 1, older"));
  }

  @Test
  void aMisreadTraceIsNamedInComparisonsAndReports() throws IOException {
    String json =
        """
    {"format":"pagelab-results","version":1,"provenance":{"warning on t":"no key repeats"},
     "cells":[{"workload":"t","policy":"lru","size":9,"requests":5,"hits":0,"misses":5}]}""";
    Results results = Results.read(Files.writeString(folder.resolve("t.json"), json));

    assertThat(Comparison.of(results, results).warnings()).contains("t: no key repeats");
    assertThat(results.writeReport(folder).toString()).contains("warning: t: no key repeats");
  }

  @Test
  void aReportJudgesTheClaimsBesideTheResultsAndRecordsItsSelection() throws IOException {
    Files.move(
        counts("t,lru,9,100,60,40,1\nt,arc,9,100,50,50,1\n"), folder.resolve("results.json"));
    Files.writeString(
        folder.resolve("experiment.yaml"),
        "claims: {id: wins, rule: beats, a: {policy: arc}, b: {policy: lru}, exact: true}");
    Report report = Results.read(folder).where("policy=lru,arc").writeReport(folder.resolve("out"));

    assertThat(report.verdicts()).isEqualTo(Map.of("wins", "not reproduced"));
    assertThat(report.warnings()).isEmpty();
    assertThat(report.page()).content().contains("not reproduced", "--where", "lru,arc");
    assertThat(folder.resolve("out/figures")).isDirectoryContaining("glob:**.pdf");
  }

  @Test
  void badInputNamesItsCause() throws IOException {
    Results base = base();
    assertThatThrownBy(Results::read).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Results.read(folder.resolve("none.json")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none.json");
    assertThatThrownBy(() -> Comparison.of(base.where("method=gte"), base))
        .hasMessageContaining("get");
    assertThatThrownBy(() -> Comparison.builder(base, base).threshold(Double.NaN))
        .hasMessageContaining("share of 0 or more");
  }
}
