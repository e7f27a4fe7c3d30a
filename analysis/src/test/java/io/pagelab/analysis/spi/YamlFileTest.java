package io.pagelab.analysis.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlFileTest {
  private static void refused(String text, String message) {
    assertThatThrownBy(() -> YamlFile.parse("x.yaml", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void scalarsStayAsTypedAndKeysIgnoreCase() {
    Node root = YamlFile.parse("x.yaml", "Cache: [on, 010, 0.10, null]\nsize: 10%\nnone:\n");
    assertThat(root.texts("cache")).containsExactly("on", "010", "0.10", "null");
    assertThat(root.texts("SIZE")).containsExactly("10%");
    assertThat(root.get("size").number()).isEqualTo(0.1);
    assertThat(root.find("none")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
  void readsAnyUnicodeEncoding(String charset, boolean mark) {
    String text = (mark ? "\uFEFF" : "") + "a: 1\r\ntitle: H\u00e5ndtering\r\n";
    Node title = YamlFile.parse("x.yaml", text.getBytes(Charset.forName(charset))).get("title");
    assertThat(title.text()).isEqualTo("H\u00e5ndtering");
    assertThat(title.position()).isEqualTo("x.yaml:2");
  }

  @Test
  void ownKeysCountOverMergedOnes() {
    Node run = YamlFile.parse("x.yaml", "a: &a {x: 1, y: 2}\nb: {x: 3, <<: *a}").get("b");
    assertThat(run.get("x").text() + run.get("y").text()).isEqualTo("32");
  }

  @Test
  void errorsNameTheLine() {
    refused("a: 1\nA: 2", "x.yaml:2: 'A' is given twice");
    refused("a: 1\nb: [1, 2\nc: 3", "x.yaml:3: not YAML");
    refused("a: 1\n---\nb: 2", "x.yaml:3: a second document");
    refused("a: &a [*a]", "no anchor &a");
    refused("# nothing", "x.yaml:1: the file is empty");
    assertThatThrownBy(() -> YamlFile.parse("x.yaml", "a: 1\nsiez: 2").allowOnly("a", "size"))
        .hasMessage("x.yaml:2: unknown key 'siez'; did you mean 'size'?");
    assertThatThrownBy(
            () ->
                YamlFile.parse("x.yaml", "a: 1\nb: \u00e5r".getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("x.yaml:2: not UTF-8");
  }

  @Test
  void limitsHoldThroughAliases() {
    refused("[".repeat(10_000), "deeper than 32");
    var wide = new StringBuilder("a0: &a0 x\n");
    var deep = new StringBuilder(wide);
    for (int i = 1; i < 40; i++) {
      wide.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
      deep.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
    }
    refused(wide.toString(), "more than 200000 values");
    refused(deep.toString(), "deeper than 32");
  }
}
