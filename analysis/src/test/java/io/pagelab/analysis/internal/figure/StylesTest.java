package io.pagelab.analysis.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StylesTest {
  private static List<Object> marker(Style style) {
    return List.of(style.symbol(), style.fill());
  }

  @Test
  void eachPolicyHasItsOwnMarkerWhateverItsCompany() {
    Map<String, Style> together = new Styles().assign(Gallery.POLICIES);
    assertThat(together.values().stream().map(StylesTest::marker).distinct()).hasSize(29);
    for (String policy : Gallery.POLICIES) {
      assertThat(new Styles().assign(List.of("mine", policy)).get(policy))
          .isEqualTo(together.get(policy));
    }
  }

  @Test
  void aModelOfDerbysClockLooksLikeTheLiveOneUnlessBothAreShown() {
    var styles = new Styles();
    Map<String, String> models =
        Map.of("derby-10.1", "derby-clock:version=10.1", "derby", "derby-clock:version=10.16");
    Map<String, Style> together =
        styles.assign(
            List.of(
                "derby-clock:version=10.1",
                "derby-clock:version=10.16",
                "derby-10.1",
                "derby",
                "lru",
                "2q-thesis"));
    assertThat(together.values().stream().map(Style::hue)).doesNotHaveDuplicates();
    assertThat(together.values().stream().map(Style::dash)).doesNotHaveDuplicates();
    assertThat(together.values().stream().map(StylesTest::marker)).doesNotHaveDuplicates();

    Map<String, Style> modelsAlone = styles.assign(List.copyOf(models.values()));
    models.forEach(
        (live, model) -> assertThat(modelsAlone.get(model)).isEqualTo(together.get(live)));
    assertThat(styles.assign(List.of("derby-clock"))).containsValue(together.get("derby"));
  }

  @Test
  void spellingAndParametersDoNotChangeALonePolicy() {
    Style plain = new Styles().assign(List.of("s3fifo")).get("s3fifo");
    for (String key : List.of("S3-FIFO", "s3fifo:small=0.2")) {
      assertThat(new Styles().assign(List.of(key)).get(key)).isEqualTo(plain);
    }
  }

  @Test
  void variantsAndStrangersDifferInColourAndMarker() {
    List<String> keys = List.of("2q:kin=0.1", "2q:kin=0.5", "2q", "a", "b", "c", "lru", "opt");
    Map<String, Style> styles = new Styles().assign(keys);
    assertThat(styles.values().stream().map(Style::hue)).doesNotHaveDuplicates();
    assertThat(styles.values().stream().map(StylesTest::marker)).doesNotHaveDuplicates();
    assertThat(styles.get("2q")).isEqualTo(new Styles().assign(List.of("2q")).get("2q"));
  }

  @Test
  void aCurveOfAPolicyAndMoreKeepsThePolicysColourAndMarker() {
    List<String> keys = List.of("lru, live", "lru, model", "live, 2q", "model, 2q");
    Map<String, Style> styles = new Styles().assignToCurves(keys);
    for (String key : keys) {
      String policy = key.contains("lru") ? "lru" : "2q";
      assertThat(styles.get(key))
          .usingRecursiveComparison()
          .ignoringFields("dash")
          .isEqualTo(new Styles().assign(List.of(policy)).get(policy));
      assertThat(styles.get(key).dash())
          .isEqualTo(key.contains("live") ? Style.Dash.SOLID : Style.Dash.DASHED);
    }
  }

  @Test
  void aStrangerDoesNotPassForAPolicyOfAnotherFigure() {
    var styles = new Styles();
    styles.reserve(List.of("lru"));
    assertThat(styles.assign(List.of("mine")).get("mine").hue())
        .isNotEqualTo(styles.assign(List.of("lru")).get("lru").hue());
  }

  @Test
  void relabelledBarsAreStyledByTheirPolicies() {
    Figure figure =
        Figure.builder(Figure.Kind.BARS, "b", Axis.category(""), Axis.auto("", ""))
            .add("", Point.in("Optimum", 2).withKey("opt").withInterval(1, 3))
            .build();
    assertThat(Layout.styleKeys(figure)).containsExactly("opt");
  }

  @Test
  void aHundredStrangersAreStillDistinct() {
    List<String> keys = IntStream.range(0, 100).mapToObj(i -> "series " + i).toList();
    assertThat(new Styles().assign(keys).values()).hasSize(100).doesNotHaveDuplicates();
  }

  @Test
  void aStrangerKeepsItsStyleThroughAReportUnlessAPolicyOwnsIt() {
    var styles = new Styles();
    Style first = styles.assign(List.of("lru", "clock", "mine")).get("mine");
    assertThat(styles.assign(List.of("mine")).get("mine")).isEqualTo(first);

    styles.assign(List.of("other"));
    assertThat(styles.assign(List.of("other", "lru")).values()).doesNotHaveDuplicates();
  }

  @Test
  void aPolicyKeepsItsStyleAfterSharingAFigureWithItsVariant() {
    var styles = new Styles();
    styles.assign(List.of("lru", "LRU"));
    assertThat(styles.assign(List.of("LRU")).get("LRU"))
        .isEqualTo(styles.assign(List.of("lru")).get("lru"));
  }
}
