package io.pagelab.analysis.internal.views;

import static io.pagelab.analysis.internal.ResultFixtures.cells;
import static io.pagelab.analysis.internal.ResultFixtures.dataset;
import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.ResultFixtures;
import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.YamlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewsTest {
  private final List<Cell> cells = new ArrayList<>();

  private static Views automatic(Dataset data) {
    return AutomaticViews.of(
        data, new Traces(data, Map.of()), Where.ALL, Labels.NONE, Views.spec());
  }

  private static List<Point> points(Figure figure) {
    return figure.panels().stream()
        .flatMap(p -> p.series().stream())
        .flatMap(s -> s.points().stream())
        .toList();
  }

  private static Figure figure(Views views, String name) {
    return views.figures().stream()
        .filter(each -> each.name().endsWith(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> lines(Table table) {
    return table.rows().stream()
        .map(row -> String.join("|", row.stream().map(cell -> cell.text()).toList()))
        .toList();
  }

  private static List<String> lines(Views views, String name) {
    return lines(
        views.tables().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow());
  }

  private Dataset twoPolicies() {
    for (int size : new int[] {100, 20}) {
      cells.addAll(cells("w", "lru", size, size + 100, size + 300));
      cells.addAll(cells("w", "arc", size, size + 110, size + 312));
    }
    return dataset(cells);
  }

  @Test
  void aFigureIsPairedAgainstItsBaselineAndNeverAverages() {
    Dataset data = twoPolicies();
    String spec = "{id: f, where: {policy: arc}, x: size, minus: {policy: lru}}";
    Figure figure = new FigureSpec(YamlFile.parse("x", spec)).draw(data, Labels.NONE);
    assertThat(figure.y().title()).isEqualTo("Hit ratio minus lru (points)");
    assertThat(points(figure)).extracting(Point::x).containsExactly(20.0, 100.0);
    assertThat(points(figure).get(0).high()).isCloseTo(1.1 + 12.7062 * 0.1, within(1e-4));
    assertThatThrownBy(
            () -> new FigureSpec(YamlFile.parse("x", "{id: f, x: size}")).draw(data, Labels.NONE))
        .hasMessageContaining("x:1: the selection mixes rows that differ in 'policy' (lru, arc)");
  }

  @Test
  void aTableShowsPublishedValuesBesideOurs() {
    String spec =
        "{id: t, rows: size, columns: policy, where: {policy: [arc, lru]}, published: {policy: lru, size: 20, value: .215}}";
    Table table =
        new TableSpec(YamlFile.parse("x", spec), List.of()).fill(twoPolicies(), Labels.NONE);
    assertThat(table.columns()).containsExactly("Cache size", "arc", "lru", "lru, published");
    assertThat(lines(table).get(0)).isEqualTo("20|23 ± 128|22 ± 127|21.5");
    assertThat(lines(table).get(1)).endsWith("|");
  }

  @Test
  void manyTracesGiveReductionsGapsAndRanks() {
    for (int trace = 1; trace <= 3; trace++) {
      cells.addAll(cells("t" + trace, "fifo", 10, 500));
      cells.addAll(cells("t" + trace, "arc", 10, 500 + 100 * trace));
      cells.addAll(cells("t" + trace, "opt", 10, 900));
    }
    Views views = automatic(dataset(cells));
    assertThat(
            points(figure(views, "miss-reduction")).stream()
                .filter(point -> point.category().equals("arc")))
        .extracting(point -> Math.round(point.y()))
        .containsExactly(20L, 40L, 60L);
    assertThat(lines(views, "gap-to-opt")).containsExactly("t1|25.00", "t2|50.00", "t3|75.00");
    assertThat(lines(views, "ranks")).containsExactly("arc|1.000", "fifo|2.000");
  }

  @Test
  void aCopyOfATraceIsNoNewEvidenceInRanksOrBoxes() {
    for (String name : List.of("a", "a-copy", "b", "b-copy", "c", "c-copy")) {
      cells.addAll(ResultFixtures.copies(name.substring(0, 1), name, "fifo", 10, 500));
      cells.addAll(ResultFixtures.copies(name.substring(0, 1), name, "lru", 10, 600));
      cells.addAll(ResultFixtures.copies(name.substring(0, 1), name, "arc", 10, 700));
    }
    Views views = automatic(dataset(cells));
    // With three traces in one order the statistic is 6, and p is exp(-3).
    assertThat(views.tables().get(0).title()).contains("3 workloads");
    assertThat(views.tables().get(0).note()).contains("chi-squared 6.00", "p = 0.0498");
    assertThat(points(figure(views, "miss-reduction"))).hasSize(6);
  }

  @Test
  void sizesInPagesAndInPercentShareAnAxis() {
    cells.addAll(cells("w", "lru", 10, 100));
    cells.addAll(cells("w", "lru", 90, 900));
    cells.add(new Cell("-", "w", "lru", 1, 50, "5%", 1, "", 2, 1, 1, 0, null, false, null));
    assertThat(points(figure(automatic(dataset(cells)), "hit-ratio")))
        .extracting(Point::x)
        .containsExactly(10.0, 50.0, 90.0);
  }

  @Test
  void theLastWindowMayBeShorter() {
    cells.add(
        new Cell(
            "-",
            "w",
            "lru",
            1,
            1,
            "1",
            1,
            "",
            25,
            10,
            15,
            0,
            null,
            false,
            new Cell.Windows(10, List.of(1L, 5L, 4L))));
    List<Point> points = points(figure(automatic(dataset(cells)), "over-time"));
    assertThat(points).extracting(Point::x).containsExactly(10.0, 20.0, 25.0);
    assertThat(points).extracting(Point::y).containsExactly(10.0, 50.0, 80.0);
  }

  @Test
  void hitRatioMeetsCostAndAnUnforkedScoreIsNotShown(@TempDir Path folder) {
    String params = "'workload':'w','policy':'lru','size':'10'";
    String counts =
        "'hits':" + metric("#", new double[] {1}) + ",'misses':" + metric("#", new double[] {3});
    Path file =
        write(
            folder.resolve("r.json"),
            jmh(
                "a.Hits.replay",
                "ss",
                0,
                params + ",'firstSeed':'1'",
                metric("s/op", new double[] {9}),
                counts),
            jmh("a.Cost.dense", "avgt", 1, params, metric("us/op", new double[] {0.5}), ""));
    Views views = automatic(Sources.read(List.of(file), Map.of()).data());
    assertThat(points(figure(views, "pareto")))
        .extracting(p -> p.x() + " " + p.y())
        .containsExactly("500.0 25.0");
    assertThat(views.tables())
        .extracting(Table::name)
        .containsExactly("hit-ratio", "Cost.dense-avgt");
  }

  @Test
  void theBestSettingIsJudgedOnSeedsThatDidNotChooseIt() {
    cells.addAll(cells("w", "2q", 10, 500, 400, 300, 500, 400, 300));
    cells.addAll(cells("w", "2q:kin=0.1", 10, 600, 500, 400, 490, 389, 291));
    cells.addAll(cells("w", "2q:kin=0.2", 10, 550, 450, 350, 900, 900, 900));
    assertThat(String.join("\n", Sensitivity.of(dataset(cells)).get(0).lines()))
        .contains("chosen on seeds 1 to 3 and judged on seeds 4 to 6")
        .contains("2q:kin=0.1, -1.00 \u00b1 0.25 points against 2q", "worse");
  }

  @Test
  void twoSweptKeysGiveAHeatMapAndFewSeedsGiveNoVerdict() {
    cells.addAll(cells("w", "2q", 10, 500, 400));
    for (int setting = 0; setting < 4; setting++) {
      cells.addAll(
          cells("w", "2q:kin=" + setting / 2 + ":kout=" + setting % 2, 10, 510 + setting, 411));
    }
    Dataset data = dataset(cells);
    Sensitivity sweep = Sensitivity.of(data).get(0);
    var views = new Views();
    sweep.addTo(views, data, Labels.NONE);
    assertThat(views.figures()).extracting(Figure::kind).containsExactly(Figure.Kind.HEAT_MAP);
    assertThat(String.join("\n", sweep.lines()))
        .contains("too few seeds", "2q:kin=1:kout=1, +1.200 points", "not tested");
  }
}
