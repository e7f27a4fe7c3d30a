package io.pagelab.analysis.internal.report;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.simulation;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.internal.compare.Diff;
import io.pagelab.analysis.internal.compare.DiffText;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Metric;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.views.AutomaticViews;
import io.pagelab.analysis.internal.views.Labels;
import io.pagelab.analysis.internal.views.Sensitivity;
import io.pagelab.analysis.internal.views.Views;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Node;
import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file is read or refused in words; no other exception may come of it. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("pagelab.fuzz.rounds", 200);
  private static final Pattern WORD = Pattern.compile("[\\w.%/-]+");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "NaN",
          "9223372036854775807",
          "null",
          "[]",
          "{}",
          "[[]]",
          "5%",
          ":",
          "\n");

  private static final String EXPERIMENT =
      """
      figures:
        - {id: a, x: size, series: policy, facet: workload, log: y, y_max: 1, minus: {policy: fifo}}
        - {id: b, kind: box, x: policy, facet: size, metric: hits/misses}
        - {id: c, kind: heatmap, where: {policy.name: 2q}, metric: [hits, misses]}
      tables:
        - {id: a, rows: [workload, size], columns: policy, published: m}
      claims:
        - {id: w, rule: worst, a: {policy: fifo}, among: {policy: opt}, over: [size, workload], at: mean}
        - {id: l, rule: linear, where: {workload: a}, over: size, tolerance: 1%,
           value: {ratio: [{policy: fifo}, {policy: opt}]}}
        - {id: m, rule: matches, relative_tolerance: 1%, where: {workload: a},
           published: {policy: opt, size: [1, 2], value: [.1, .2]}}
        - {id: b, rule: all, of: {rule: below, bound: 1, scale: 2}}
      """;

  private final Random random = new Random(1);

  @TempDir Path folder;

  private interface Use {
    void accept(String text) throws IOException;
  }

  private List<Cell> sweep(List<String> workloads, int sizes) {
    var cells = new ArrayList<Cell>();
    for (String workload : workloads) {
      for (String policy : List.of("fifo", "opt", "2q", "2q:kin=1", "2q:kin=2")) {
        for (int size = 1; size <= sizes; size++) {
          cells.addAll(cells(workload, policy, size, random.longs(4, 0, 1000).toArray()));
        }
      }
    }
    return cells;
  }

  private String damage(String text) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String other =
        random.nextBoolean()
            ? ODD.get(random.nextInt(ODD.size()))
            : words.get(random.nextInt(words.size())).group();
    String damaged =
        switch (random.nextInt(12)) {
          case 0 -> text.substring(0, word.end());
          case 1, 2 -> text.replace(word.group(), other);
          default -> text.substring(0, word.start()) + other + text.substring(word.end());
        };
    return random.nextInt(4) == 0 && WORD.matcher(damaged).find() ? damage(damaged) : damaged;
  }

  private void fuzz(String text, Use use) throws IOException {
    use.accept(text);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String damaged = damage(text);
      try {
        use.accept(damaged);
      } catch (InputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(damaged, e);
      }
    }
    assertThat(refused).as("damage of both kinds is tried").isStrictlyBetween(0, ROUNDS);
  }

  private void analyse(String text) throws IOException {
    Sources sources =
        Sources.read(List.of(Files.writeString(folder.resolve("damaged"), text)), Map.of());
    Dataset data = sources.data();
    Views views =
        AutomaticViews.of(
            data,
            new Traces(data, Map.of()),
            Where.ALL,
            Labels.NONE,
            Node.ofMap("report", "flags", List.of()));
    for (Sensitivity sweep : Sensitivity.of(data)) {
      sweep.addTo(views, data, Labels.NONE);
      assertThat(sweep.lines()).isNotEmpty();
    }
    assertThat(CsvFiles.summary(data.rows()).lines().count()).isGreaterThan(data.rows().size());
    assertThat(Listings.of(data.rows()).isEmpty()).isEqualTo(data.rows().isEmpty());
    var rules = new Diff.Rules(Metric.MAIN, 0, false);
    assertThat(new DiffText(Diff.of(sources, Where.ALL, sources, Where.ALL, rules)).plain())
        .doesNotContain("slower", "worse");
  }

  @Test
  void jmhFiles() throws IOException {
    double[] values = {1, 2, 3, 5};
    String params = "'workload':'w','policy':'lru','size':'1'";
    String counts = "'hits':" + metric("#", values) + ",'misses':" + metric("#", values);
    String histogram =
        "{'score':1,'scoreUnit':'ms/op','scorePercentiles':{'50.0':1},'rawDataHistogram':[[[[1,2],[3,4]],[[5,6]]]]}";
    Path file =
        write(
            folder.resolve("jmh.json"),
            jmh("a.B.c", "ss", 0, params + ",'firstSeed':'1'", metric("s/op", values), counts),
            jmh("a.C.c", "avgt", 2, params, metric("ns/op", values, values), ""),
            jmh("a.C.d", "avgt", 2, params, metric("us/op", values, values), ""),
            jmh("a.D.c", "sample", 1, "", histogram, ""));
    fuzz(Files.readString(file), this::analyse);
  }

  @Test
  void simulationFiles() throws IOException {
    List<Cell> cells = sweep(List.of("a", "b", "c"), 1);
    cells.add(
        new Cell(
            "t",
            "w",
            "lru",
            1,
            1,
            "1",
            1,
            "",
            5,
            2,
            3,
            0,
            2L,
            false,
            new Cell.Windows(3, List.of(1L, 1L))));
    fuzz(Files.readString(write(folder.resolve("own.json"), simulation(cells))), this::analyse);
    fuzz(
        "workload,policy,size,requests,hits,misses,seed\nw,lru,1,3,1,2,1\n\"w\",lru,1,3,2,1,2\n",
        this::analyse);
  }

  @Test
  void experimentFiles() throws IOException {
    Dataset data = ResultFixtures.dataset(sweep(List.of("a", "b"), 3));
    fuzz(
        EXPERIMENT,
        text -> {
          ReportPlan plan = ReportPlan.parse(YamlFile.parse("x.yaml", text));
          plan.figures().forEach(figure -> figure.draw(data, plan.labels()));
          plan.tables().forEach(table -> table.fill(data, plan.labels()));
          CsvFiles.evidence(
              plan.claims().stream()
                  .map(claim -> claim.judge(data, new Traces(data, Map.of())))
                  .toList());
        });
  }
}
