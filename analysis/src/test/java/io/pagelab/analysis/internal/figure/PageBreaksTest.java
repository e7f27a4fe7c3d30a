package io.pagelab.analysis.internal.figure;

import static io.pagelab.analysis.internal.figure.Scenes.areas;
import static io.pagelab.analysis.internal.figure.Scenes.scene;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageBreaksTest {

  private static Figure figure(Kind kind, int panels, int series, int categories, Preset preset) {
    var figure = Figure.builder(kind, "f", Axis.category("x"), Axis.auto("Time", "ns"));
    int all = panels * series * categories;
    for (int i = 0; i < all; i++) {
      Point point = Point.in("method" + i % categories, Math.pow(10, 5.0 * i / all));
      figure.add(
          "panel " + i / categories / series,
          "a series with the number " + i / categories % series,
          point);
    }
    return Gallery.sized(preset, figure);
  }

  @ParameterizedTest
  @CsvSource({
    "BARS, 1, 1, 90, COLUMN",
    "BARS, 6, 6, 20, WIDE",
    "BARS, 1, 100, 1, COLUMN",
    "BARS, 1, 1, 40, SLIDE",
    "BOXES, 1, 1, 70, COLUMN",
    "HEAT_MAP, 2, 90, 3, WIDE",
    "CURVES, 30, 2, 3, WIDE",
    "CURVES, 1, 90, 2, COLUMN"
  })
  void partsFitThePageAndHoldEveryPointOnOneScale(
      Kind kind, int panels, int series, int categories, Preset preset) {
    Figure whole = figure(kind, panels, series, categories, preset);
    double highest = Contents.points(whole).mapToDouble(Point::y).max().orElseThrow();
    List<Figure> parts = new PageBreaks(Scenes.TYPEFACE).of(whole);

    assertThat(parts).hasSizeBetween(2, 12).map(Figure::name).startsWith("f", "f-part2");
    assertThat(parts).allMatch(part -> scene(part).height <= (preset == Preset.SLIDE ? 486 : 648));
    assertThat(parts.stream().flatMap(Contents::points).map(Point::y).sorted().toList())
        .isEqualTo(Contents.points(whole).map(Point::y).sorted().toList());
    assertThat(parts).map(Figure::y).containsOnly(parts.get(0).y());
    if (kind != Kind.HEAT_MAP) {
      assertThat(
              parts.stream()
                  .flatMap(part -> areas(scene(part)).stream())
                  .map(area -> area.up.categorical() ? area.across : area.up))
          .as("every part leaves room beyond the whole figure's least and highest value")
          .allMatch(ruler -> ruler.at(1) > 1 && ruler.at(highest) < ruler.length() - 1);
    }
    assertThat(parts.get(0).y().scale()).isEqualTo(Axis.Scale.LOG);
  }

  @Test
  void aLogAxisHasDotsWhereALinearOneHasBars() throws IOException {
    Figure spread = figure(Kind.BARS, 1, 1, 5, Preset.COLUMN);
    Figure linear = spread.withLook(spread.x(), Axis.linear("", ""), null);
    assertThat(SvgFormat.of(scene(spread))).contains("<ellipse", "log scale");
    assertThat(SvgFormat.of(scene(linear))).doesNotContain("<ellipse");
    assertThat(rectangles(linear) - rectangles(spread))
        .as("a fill and an outline for each bar and the legend")
        .isEqualTo(12);
  }

  private static int rectangles(Figure figure) throws IOException {
    return SvgFormat.of(scene(figure))
        .replaceAll("(?s)<defs>.*?</defs>", "")
        .split("<rect", -1)
        .length;
  }

  @Test
  void ranksHoldWhereTheFirstSeriesLacksACategory() {
    Figure figure =
        Figure.builder(Kind.BARS, "f", Axis.category(""), Axis.auto("", ""))
            .add("one", Point.in("slow", 9))
            .add("one", Point.in("lost", Double.NaN))
            .add("two", Point.in("slow", 8))
            .add("two", Point.in("fast", 1))
            .build();
    assertThat(Contents.categories(Ranking.of(figure, false).panels().get(0)))
        .containsExactly("fast", "slow", "lost");
  }
}
