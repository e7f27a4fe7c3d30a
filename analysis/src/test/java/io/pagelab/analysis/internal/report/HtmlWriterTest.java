package io.pagelab.analysis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pagelab.analysis.internal.claims.Outcome;
import io.pagelab.analysis.internal.claims.Verdict;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.FigureWriter;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlWriterTest {
  private static final String HOSTILE = "\"><script>document.title='run'</script>{{title}}";

  /** Uses the untouched report in a frame, and writes down what a reader would see. */
  private static final String READER =
      """
      <!DOCTYPE html><meta charset="utf-8"><pre id="seen"></pre>
      <iframe src="report.html" onload="read(this.contentDocument)"></iframe>
      <script>
      function read(page) {
        const note = (name, value) => seen.textContent += `${name}: ${value};`;
        const names = () => [...page.querySelectorAll("tbody tr")]
            .filter(row => row.offsetHeight > 0).map(row => row.cells[0].textContent).join(" ");
        const click = column => page.querySelectorAll("th button")[column].click();
        click(2); note("rising", names());
        click(2); note("falling", names());
        click(1); note("by size", names());
        click(0); note("by name", names());
        const filter = page.querySelector(".table input");
        filter.value = "P1 10";
        filter.dispatchEvent(new Event("input"));
        note("filtered", names() + ", " + page.querySelector(".table output").textContent);
        note("image width", page.querySelector("img").naturalWidth);
        note("scripts", page.scripts.length);
        note("title kept", page.title === page.querySelector("h1").textContent);
      }
      </script>
      """;

  @TempDir Path folder;

  private Path writeReport() {
    Figure figure =
        Figure.builder(Figure.Kind.BARS, HOSTILE, Axis.category(""), Axis.linear("y", ""))
            .caption(HOSTILE)
            .add(HOSTILE, Point.in("a", 1))
            .build();
    var table =
        new Table(
            "t",
            HOSTILE,
            HOSTILE,
            List.of("name", "size", HOSTILE),
            List.of(
                row("p10", "1000", 9.00002),
                row("p2", "0.5", Double.NaN),
                row("p1", "0.25", 100),
                row("p3", "20", Double.NEGATIVE_INFINITY),
                row("p4", "3", 9.00001)));
    var page =
        new ReportPage(
            HOSTILE,
            HOSTILE,
            List.of(
                new Verdict(
                    "id", HOSTILE, Outcome.NOT_REPRODUCED, HOSTILE, "", HOSTILE, List.of())),
            List.of(HOSTILE),
            FigureWriter.write(List.of(figure), folder.resolve("figures")).figures(),
            List.of(table),
            Map.of(HOSTILE, HOSTILE),
            HOSTILE);
    // Away from its figures' files, as when it is mailed.
    Path file = folder.resolve("alone/report.html");
    HtmlWriter.write(page, file);
    return file;
  }

  private static List<TableCell> row(String name, String size, double score) {
    return List.of(TableCell.text(name), TableCell.text(size), TableCell.number(score));
  }

  @Test
  void verdictsComeFirstAndNothingIsFetched() {
    assertThat(writeReport())
        .content(StandardCharsets.UTF_8)
        .containsSubsequence(
            Stream.of("verdicts", "warnings", "figures", "tables", "machine", "command")
                .map(id -> "<section id=\"" + id)
                .toList())
        .containsOnlyOnce("<script")
        .doesNotContainPattern("src=\"(?!data:)|https?:");
  }

  @Test
  void emptyPartsAreLeftOut() {
    Path file = folder.resolve("report.html");
    HtmlWriter.write(
        new ReportPage("t", "", List.of(), List.of(), List.of(), List.of(), Map.of(), ""), file);
    assertThat(file)
        .content(StandardCharsets.UTF_8)
        .contains("<h1>t</h1>")
        .doesNotContain("<section");
  }

  @Test
  void aBrowserSortsAndFiltersATable() throws IOException {
    Optional<Path> chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
    assumeTrue(chromium.isPresent() || System.getenv("CI") != null, "Chromium is not installed");
    assertThat(chromium).as("Chromium, which CI must install").isPresent();
    Path reader = Files.writeString(writeReport().resolveSibling("reader.html"), READER);
    var command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(reader.toUri().toString());

    assertThat(JarRun.of(new ProcessBuilder(command)).out())
        .contains(
            "rising: p3 p4 p10 p1 p2;",
            "falling: p1 p10 p4 p3 p2;",
            "by size: p1 p2 p4 p3 p10;",
            "by name: p1 p2 p3 p4 p10;",
            "filtered: p1 p10, 2 of 5;",
            "image width: 320;",
            "scripts: 1;",
            "title kept: true;");
  }
}
