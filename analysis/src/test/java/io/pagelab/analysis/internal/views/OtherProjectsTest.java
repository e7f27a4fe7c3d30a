package io.pagelab.analysis.internal.views;

import static io.pagelab.analysis.internal.ResultFixtures.jmh;
import static io.pagelab.analysis.internal.ResultFixtures.metric;
import static io.pagelab.analysis.internal.ResultFixtures.timed;
import static io.pagelab.analysis.internal.ResultFixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.data.Traces;
import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Point;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that JMH files get with no flags. */
class OtherProjectsTest {
  @TempDir Path folder;
  private final List<String> entries = new ArrayList<>();

  private Views views() {
    Path file = write(folder.resolve("r.json"), entries.toArray(String[]::new));
    Dataset data = Sources.read(List.of(file), Map.of()).data();
    Labels labels = Labels.NONE.shortening(data.rows());
    return AutomaticViews.of(data, new Traces(data, Map.of()), Where.ALL, labels, Views.spec());
  }

  private Figure onlyFigure() {
    List<Figure> figures = views().figures();
    assertThat(figures).hasSize(1);
    return figures.get(0);
  }

  private void add(String benchmark, int threads, String params, double score) {
    entries.add(
        jmh(benchmark, "thrpt", 1, params, metric("ops/s", new double[] {score}), "")
            .replace("\"threads\":1", "\"threads\":" + threads));
  }

  private static List<Point> firstSeries(Figure figure) {
    return figure.panels().get(0).series().get(0).points();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          workload | /d/w/volume-03.trace.gz /d/w/volume-04.trace.gz | volume-03 volume-04
          workload | /d/mon/raw/t.csv /d/tue/raw/t.csv /d/u.csv      | mon/t tue/t u
          workload | d/t.csv d/t.bin                                 | t.csv t.bin
          workload | C:\\data\\web07.trace.xz                         | web07
          workload | d/zipf.txt zipf zipf:alpha=0.9                  | zipf.txt zipf zipf:alpha=0.9
          workload | d/ubuntu-22.04 d/ubuntu-22.10                   | ubuntu-22.04 ubuntu-22.10
          input    | src/test/big.json /var/data/small               | big small
          mix      | 50/50 90/10 text/html 1/2.5                     | 50/50 90/10 text/html 1/2.5
          map      | java.util.HashMap a.json.Reader a.xml.Reader    | HashMap json.Reader xml.Reader
          """)
  void labelsAreShortAndStillDiffer(String column, String values, String expected) {
    List<String> all = List.of(values.split(" "));
    Map<String, String> names = ShortNames.of(column, all);
    assertThat(all)
        .map(value -> names.getOrDefault(value, value))
        .containsExactly(expected.split(" "));
  }

  @Test
  void noTwoValuesEverShareALabel() {
    var random = new Random(1);
    String[] pieces = {"/", "a", "b", ".gz", ".csv", ".A", "\\", "x".repeat(40)};
    for (int round = 0; round < 500; round++) {
      List<String> values =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(7), 0, pieces.length)
                          .mapToObj(i -> pieces[i])
                          .collect(Collectors.joining()))
              .limit(12)
              .distinct()
              .toList();
      Map<String, String> names = ShortNames.of(round % 2 == 0 ? "file" : "p", values);
      assertThat(values).map(value -> names.getOrDefault(value, value)).doesNotHaveDuplicates();
    }
  }

  @Test
  void aLongTextKeepsThePlaceWhereItDiffers() {
    String text = "x".repeat(100);
    assertThat(ShortNames.of("query", List.of(text + "AND" + text, text + "OR" + text)).values())
        .allMatch(name -> name.length() <= 60)
        .anyMatch(name -> name.contains("AND"))
        .anyMatch(name -> name.contains("OR"));
  }

  @Test
  void barsAreRankedBestFirst() {
    entries.addAll(
        List.of(
            timed("a", "avgt", "ns/op", 5),
            timed("b", "avgt", "ns/op", 2),
            timed("c", "avgt", "ns/op", 9)));
    entries.addAll(
        List.of(
            timed("a", "thrpt", "ops/s", 5),
            timed("b", "thrpt", "ops/s", 2),
            timed("c", "thrpt", "ops/s", 9)));
    assertThat(views().figures())
        .map(figure -> String.join("", figure.panels().get(0).order()))
        .containsExactly("bac", "cab");
  }

  @Test
  void sizesWithUnitsKeepTheirOwnOrder() {
    add("a.B.get", 1, "'bytes':'1MB'", 5);
    add("a.B.get", 1, "'bytes':'512'", 1);
    add("a.B.get", 1, "'bytes':'64KB'", 9);
    assertThat(firstSeries(onlyFigure()))
        .map(Point::category)
        .containsExactly("512", "64KB", "1MB");
  }

  @ParameterizedTest
  @CsvSource({
    "a.B.get, a.B.get",
    "a.B.get_1, a.B.get_4",
    "a.B.singleThread, a.B.fourThreads",
    "a.B.Threads1.get, a.B.Threads4.get"
  })
  void throughputByThreadsIsACurve(String onOne, String onFour) {
    for (int size = 1; size <= 4; size++) {
      add(onOne, 1, "'size':'" + size + "'", 10 * size);
      add(onFour, 4, "'size':'" + size + "'", 30 * size);
    }
    Figure figure = onlyFigure();
    assertThat(figure.kind()).isEqualTo(Figure.Kind.CURVES);
    assertThat(figure.x().label()).isEqualTo("Threads");
    assertThat(firstSeries(figure))
        .map(p -> p.x() + " " + p.y())
        .containsExactly("1.0 10.0", "4.0 30.0");
  }

  @Test
  void loneBenchmarksShareAFigureThatNamesPackagesAndThreads() {
    add("a.json.Reader.read", 1, "", 2);
    add("a.xml.Reader.read", 8, "", 1);
    assertThat(firstSeries(onlyFigure()))
        .map(Point::category)
        .containsExactly("json.Reader.read", "xml.Reader.read (threads = 8)");
    assertThat(views().tables())
        .map(table -> table.rows().get(0).get(0).text())
        .containsExactly("json.Reader.read", "xml.Reader.read");
  }

  @Test
  void copiesOfAResultAreNoCurve() {
    for (int copy = 0; copy < 4; copy++) {
      add("a.B.get", 1, "", 10 + copy % 2);
    }
    Figure figure = onlyFigure();
    assertThat(figure.kind()).isEqualTo(Figure.Kind.BARS);
    assertThat(firstSeries(figure)).map(Point::category).containsExactly("1", "2", "3", "4");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "9, 50", "10, 90", "999, 99", "1000, 99.9"})
  void aPercentileNeedsACallBeyondIt(int calls, double highest) {
    String latencies =
        "{'score':2,'scoreUnit':'ms/op','rawDataHistogram':[[[[2,%d]]]],'scorePercentiles':"
            + "{'0.0':1,'50.0':2,'90.0':3,'99.0':4,'99.9':5,'99.99':6,'100.0':7}}";
    entries.add(jmh("a.B.sync", "sample", 1, "", latencies.replace("%d", "" + calls), ""));
    Figure figure = views().figures().get(1);
    assertThat(firstSeries(figure)).map(Point::x).endsWith(highest, 100.0);
    assertThat(figure.note().replace(",", "")).contains(" " + calls + " call");
  }
}
