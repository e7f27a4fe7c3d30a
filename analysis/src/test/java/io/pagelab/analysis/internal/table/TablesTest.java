package io.pagelab.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pagelab.analysis.internal.text.Numbers;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  private static final double NAN = Double.NaN;
  private static final Table SCORES =
      new Table(
          "scores",
          "Hit ratio",
          "95% CI.",
          List.of("policy", "size", "hits (%)"),
          List.of(
              List.of(
                  TableCell.text("a_b%&"),
                  TableCell.text("40"),
                  TableCell.estimate(12.345, 11.8, 12.89)),
              List.of(
                  TableCell.text("<b>|*x*"),
                  TableCell.text("400"),
                  TableCell.estimate(-7, -9, -5).inBold())));

  @Test
  void numbersKeepTheirSignificantDigits() {
    assertThat(
            DoubleStream.of(0.000123456, 1234567.8, 9.99996, 2, -1.5e-9, 3e20, 0, NAN, -1 / 0.0)
                .mapToObj(Numbers::significant))
        .containsExactly(
            "0.0001235", "1234568", "10.00", "2.000", "-1.500e-9", "3.000e20", "0", "NaN", "-∞");
  }

  @Test
  void theMarginDecidesTheDigitsOfAnEstimate() {
    assertThat(Numbers.withInterval(12.34567, 12.34, 12.35134)).isEqualTo("12.3457 ± 0.0057");
    assertThat(Numbers.withInterval(48213.2, 47000, 49426.4)).isEqualTo("48213 ± 1213");
    assertThat(Numbers.withInterval(1.234, 1.1, 1.41)).isEqualTo("1.23 [1.10, 1.41]");
    assertThat(Numbers.withInterval(2e-9, 1e-9, 3e-9)).isEqualTo("2.000e-9 ± 1.0e-9");
    assertThat(Numbers.withInterval(2, 1, 1 / 0.0)).isEqualTo("2.000 [1.000, ∞]");
    assertThat(Numbers.withInterval(0.0048, -0.4519, 0.4615)).isEqualTo("0.005 ± 0.457");
    assertThat(Numbers.withInterval(2, NAN, NAN)).isEqualTo("2.000");
  }

  @Test
  void markdownEscapesMarkupAndAlignsNumbers() {
    assertThat(MarkdownTable.of(SCORES).replaceAll(" +", " ").replaceAll("-{3,}", "---"))
        .isEqualTo(
            """
            **Hit ratio**

            | policy | size | hits (%) |
            | --- | ---: | ---: |
            | a_b%&amp; | 40 | 12.35 ± 0.54 |
            | &lt;b&gt;\\|\\*x\\* | 400 | **-7.0 ± 2.0** |

            *95% CI.*
            """);
  }

  @Test
  void latexIsBooktabsWithTextEscaped() {
    assertThat(LatexTable.of(SCORES))
        .contains(
            """
            \\begin{tabular}{@{}lrr@{}}
            \\toprule
            policy & size & hits (\\%) \\\\
            \\midrule
            a\\_b\\%\\& & 40 & 12.35 $\\pm$ 0.54 \\\\
            \\textless{}b\\textgreater{}\\textbar{}*x* & 400 & {\\bfseries\\boldmath $-$7.0 $\\pm$ 2.0}\\hphantom{0} \\\\
            \\bottomrule
            """);
  }

  @Test
  void anyTextCompilesAndLongOrWideTablesFitThePage(@TempDir Path folder) throws IOException {
    Optional<Path> latex = Programs.find("pdflatex");
    assumeTrue(latex.isPresent(), "pdflatex is not installed");
    var rows = new ArrayList<List<TableCell>>();
    for (int first = 0; first < 0x2300; first += first < 0x400 || first >= 0x2000 ? 16 : 256) {
      String text = new String(IntStream.range(first, first + 16).toArray(), 0, 16);
      rows.add(List.of(TableCell.text(text), TableCell.number(-1e-9 * first)));
    }
    for (String text : List.of("[1]", "*", "\\end{tabular}", "缓存😀", "wide ".repeat(40))) {
      rows.add(List.of(TableCell.text(text), TableCell.number(NAN)));
    }
    TableWriter.write(
        List.of(SCORES, new Table("../odd", "two\n\\lines", "#1 }", List.of("$", "^"), rows)),
        folder);
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{booktabs,graphicx}
        \\begin{document}
        \\begin{table}\\centering\\caption{Scores}\\input{scores}\\end{table}
        \\input{odd}
        \\end{document}
        """);
    JarRun run =
        JarRun.of(
            new ProcessBuilder(latex.get().toString(), "-interaction=batchmode", "paper")
                .directory(folder.toFile()));

    assertThat(Files.readAllLines(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1))
        .noneMatch(line -> line.startsWith("!") || line.startsWith("Overfull"));
    assertThat(run.exit()).isZero();
  }
}
