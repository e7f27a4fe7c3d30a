package io.pagelab.analysis.internal.figure;

import static io.pagelab.analysis.internal.figure.Scenes.areas;
import static io.pagelab.analysis.internal.figure.Scenes.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class LayoutTest {

  private static List<String> texts(Figure figure) {
    return scene(figure).labels.stream().map(Scene.Label::text).toList();
  }

  private static void assertTidy(Figure figure, Scene scene) {
    var page = new Rectangle2D.Double(0, 0, scene.width, scene.height);
    var taken = new ArrayList<Rectangle2D>();
    for (PlotArea area : areas(scene)) {
      var box = new Rectangle2D.Double(area.left, area.top, area.across.length(), area.up.length());
      assertThat(page.contains(box)).as("%s: a panel is on the page", figure.name()).isTrue();
      if (!Set.of(Kind.HEAT_MAP, Kind.PARETO, Kind.BARS).contains(figure.kind())) {
        taken.add(box);
      }
    }
    for (Scene.Label label : scene.labels) {
      Rectangle2D box = label.outline().getBounds2D();
      assertThat(page.contains(box))
          .as("%s: '%s' is on the page", figure.name(), label.text())
          .isTrue();
      if (label.degrees() % 90 == 0) {
        assertThat(taken.stream().filter(box::intersects))
            .as("%s: under '%s'", figure.name(), label.text())
            .isEmpty();
        taken.add(box);
      }
    }
  }

  @Test
  void noTextIsCutOffOrLiesOnOtherTextOrData() {
    Gallery.all().forEach(figure -> assertTidy(figure, scene(figure)));
  }

  @Test
  void anyNumbersAndNamesGiveATidyFigure() throws IOException {
    double[] odd = {
      0, -1, 1e-320, 1e-200, 1e299, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY
    };
    var softly = new SoftAssertions();
    for (int seed = 0; seed < 105; seed++) {
      var random = new Random(seed);
      double scale = Math.pow(10, random.nextInt(30) - 12);
      double spread = Math.pow(10, 1 - random.nextInt(3) * random.nextInt(8));
      Axis x = Axis.auto("x", "").withScale(Axis.Scale.values()[random.nextInt(4)]);
      Axis y =
          Axis.auto("y ".repeat(1 + random.nextInt(20)), "s")
              .withScale(Axis.Scale.values()[random.nextInt(3)]);
      var builder =
          Figure.builder(
              Kind.values()[seed % 7],
              "seed " + seed,
              x,
              seed % 11 == 0 ? y.withRange(scale, Double.NaN) : y);
      Preset preset = Preset.values()[random.nextInt(3)];
      builder.sharedY(random.nextBoolean());
      int facets = 1 + random.nextInt(2) * random.nextInt(5);
      String name = "someName".repeat(random.nextInt(3) * random.nextInt(5));
      for (int i = random.nextInt(30); i > 0; i--) {
        double value =
            seed % 3 == 0 && random.nextInt(4) == 0
                ? odd[random.nextInt(odd.length)]
                : scale * (1 + spread * random.nextDouble());
        int at = random.nextInt(8);
        Point point =
            x.scale() == Axis.Scale.CATEGORY
                ? Point.in(name + at, value)
                : Point.at(at * 13, value);
        builder.add(
            "f" + random.nextInt(facets),
            name + random.nextInt(4),
            point.withInterval(value - scale * spread, value));
      }
      Figure figure = Gallery.sized(preset, builder);
      Scene scene = scene(figure);
      softly.check(() -> assertTidy(figure, scene));
      if (seed % 3 == 0) {
        assertThat(SvgFormat.of(scene).replaceAll(">[^<]*</text>", ""))
            .as(figure.name())
            .doesNotContain("NaN", "∞", "Infinity");
      }
    }
    softly.assertAll();
  }

  @Test
  void everyTickSaysWhereItIs() {
    Map<String, String> suffixes = Map.of("k", "e3", "M", "e6", "G", "e9", "T", "e12", "−", "-");
    var random = new Random(1);
    for (int i = 0; i < 500; i++) {
      boolean log = i % 2 == 0;
      double low = Math.pow(10, 30 * random.nextDouble() - 12) * (log || i % 3 > 0 ? 1 : -1);
      double[] values = {low, low + Math.abs(low) * Math.pow(10, 12 * random.nextDouble() - 6)};
      Ruler ruler =
          new ValueScale(
                  log ? Axis.log("", "") : Axis.linear("", ""),
                  ValueScale.Role.RESULT,
                  Arrays.stream(values))
              .fit(values, new double[0], 132, new Ticks(new Lettering(Scenes.TYPEFACE, 8), true));
      assertThat(ruler.ticks()).hasSizeGreaterThan(1);
      for (Ruler.Tick tick : ruler.ticks()) {
        String number = tick.label();
        for (var suffix : suffixes.entrySet()) {
          number = number.replace(suffix.getKey(), suffix.getValue());
        }
        assertThat(ruler.at(Double.parseDouble(number)))
            .isCloseTo(ruler.at(tick.value()), within(0.01));
      }
    }
  }

  @Test
  void theLastTickKeepsClearOfTheEdge() {
    Figure figure =
        Figure.builder(Kind.SCATTER, "s", Axis.log("", ""), Axis.linear("", ""))
            .add("", Point.at(1, 1))
            .add("", Point.at(1e5, 2))
            .build();
    Scene scene = scene(figure);
    assertThat(scene.labels)
        .filteredOn(label -> label.text().equals("100k"))
        .singleElement()
        .matches(label -> label.outline().getBounds2D().getMaxX() < scene.width - 3.5);
  }

  @Test
  void errorBarsAreNamedOnlyWhereThereAreAny() {
    assertThat(texts(Gallery.curves("c", 2, 1).build()))
        .contains("Error bars: 95% CI over 10 seeds.");
    Figure bare =
        Figure.builder(Kind.BARS, "b", Axis.category(""), Axis.linear("Time", "ms"))
            .intervals("95% CI")
            .add("lru", Point.in("a", 1))
            .build();
    assertThat(texts(bare)).contains("Time (ms)").noneMatch(text -> text.contains("CI"));
  }

  @Test
  void barsStartAtZeroAndSayWhatTheyCannotShow() {
    Figure figure =
        Figure.builder(Kind.BARS, "b", Axis.category(""), Axis.linear("", ""))
            .add("", Point.in("a", 98))
            .add("", Point.in("b", 99))
            .add("", Point.in("c", Double.NaN))
            .add("", Point.in("d", 0.08))
            .build();
    assertThat(areas(scene(figure)).get(0).up.at(0)).isZero();
    assertThat(texts(figure)).contains("NaN", "0.0800", "1 value is off the scale.");
  }

  @Test
  void twoValuesForOneCellAreBothShown() {
    Figure figure =
        Figure.builder(Kind.HEAT_MAP, "h", Axis.category(""), Axis.auto("", ""))
            .add("row", Point.in("a", 1.25))
            .add("row", Point.in("a", 7.25))
            .build();
    assertThat(texts(figure)).contains("a", "a (2)", "1.25", "7.25");
  }

  @Test
  void sizesThatDoubleGetALogAxisAndEvenOnesDoNot() {
    ValueScale doubling =
        new ValueScale(Axis.auto("", ""), ValueScale.Role.SETTING, DoubleStream.of(1, 2, 4, 8, 16));
    ValueScale even =
        new ValueScale(
            Axis.auto("", ""), ValueScale.Role.RESULT, IntStream.range(1, 500).asDoubleStream());
    assertThat(doubling.hasPlace(0)).isFalse();
    assertThat(even.hasPlace(0)).isTrue();
  }

  @Test
  void boxesAgreeWithQuartilesWorkedOutOnPaper() {
    assertThat(BoxSummary.of(new double[] {7, 1, 2, 3, 4, 5, 6, 30}))
        .isEqualTo(new BoxSummary(1, 2.75, 4.5, 6.25, 7, List.of(30.0)));
  }

  @Test
  void theParetoFrontIsWhatNoOtherPointBeats() {
    var random = new Random(4);
    for (int round = 0; round < 50; round++) {
      List<Point> points =
          Stream.generate(() -> Point.at(random.nextInt(6), random.nextInt(6))).limit(12).toList();
      List<Point> unbeaten =
          points.stream()
              .filter(
                  p ->
                      points.stream()
                          .noneMatch(q -> q.x() <= p.x() && q.y() >= p.y() && !q.equals(p)))
              .toList();
      assertThat(ParetoFront.of(new Panel("", List.of(new Series("", "", points)), List.of())))
          .map(ParetoFront.Member::point)
          .containsExactlyInAnyOrderElementsOf(unbeaten);
    }
  }

  @Test
  void thinningADenseCurveKeepsItsSpikes() {
    List<Point2D> points =
        IntStream.range(0, 100_000)
            .<Point2D>mapToObj(i -> new Point2D.Double(i / 500.0, i == 777 ? 90 : i % 3))
            .toList();
    assertThat(Polyline.thinned(points)).hasSizeLessThan(4100).contains(points.get(777));
  }
}
