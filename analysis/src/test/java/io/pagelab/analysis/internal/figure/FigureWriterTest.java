package io.pagelab.analysis.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.core.spi.CsvText;
import io.pagelab.testkit.JarRun;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureWriterTest {
  @TempDir Path folder;

  /** Draws in a process of its own, whose locale and fonts a test can set. */
  static final class Child {
    public static void main(String[] args) {
      List<Figure> figures =
          List.of(Gallery.curves("curves", 3, 2).build(), Gallery.gaps(Kind.BARS, "gaps"));
      FigureWriter.write(figures, Path.of(args[0])).warnings().forEach(System.out::println);
    }
  }

  private static ProcessBuilder child(Path out, String... options) {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(options));
    command.addAll(List.of(Child.class.getName(), out.toString()));
    return new ProcessBuilder(command);
  }

  private List<Element> elements(String file, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private List<CSVRecord> csv(String file) throws IOException {
    var format = CSVFormat.DEFAULT.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(folder.resolve(file)))).getRecords();
  }

  @Test
  void allFormatsHaveTheTrueSizeAndThePdfEmbedsItsFont() throws Exception {
    FigureWriter.write(List.of(Gallery.sized(Preset.COLUMN, Gallery.curves("c", 7, 1))), folder);

    assertThat(elements("c.svg", "svg").get(0).getAttribute("width")).isEqualTo("240pt");
    assertThat(ImageIO.read(folder.resolve("c.png").toFile()).getWidth()).isEqualTo(1000);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("c.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(240);
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getFont(resources.getFontNames().iterator().next()).isEmbedded())
          .isTrue();
      assertThat(new PDFTextStripper().getText(pdf)).contains("Cache size (pages)", "2q-thesis");
    }
    assertThat(folder.resolve("c.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .doesNotContain("/Subtype /Image");
  }

  /** XChart places the markers and we place the axes, so this holds the two together. */
  @Test
  void markersLieWhereTheAxisLabelsSay() throws Exception {
    var figure = Figure.builder(Kind.CURVES, "c", Axis.linear("", ""), Axis.log("", ""));
    figure
        .label("lru", "")
        .add("lru", Point.at(3, 1))
        .add("lru", Point.at(4, 1000))
        .add("lru", Point.at(7, 10));
    FigureWriter.write(List.of(figure.build()), folder);

    var labels = new HashMap<String, Element>();
    elements("c.svg", "text").forEach(text -> labels.put(text.getTextContent(), text));
    List<Element> markers =
        elements("c.svg", "ellipse").stream()
            .filter(e -> e.getAttribute("style").contains("stroke:none"))
            .toList();
    String[][] expected = {{"3", "1"}, {"4", "1k"}, {"7", "10"}};
    assertThat(markers).hasSize(3);
    for (int i = 0; i < 3; i++) {
      Element marker = markers.get(i);
      String[] origin = ((Element) marker.getParentNode()).getAttribute("transform").split("[( )]");
      // From a label's start to the middle of its digit, in 8-point type.
      assertThat(Double.parseDouble(origin[1]) + number(marker, "cx"))
          .isCloseTo(number(labels.get(expected[i][0]), "x") + 2.22, within(0.05));
      assertThat(Double.parseDouble(origin[2]) + number(marker, "cy"))
          .isCloseTo(number(labels.get(expected[i][1]), "y") - 2.8, within(0.05));
    }
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  @Test
  void hostileNamesStayTextAndInTheFolder() throws Exception {
    FigureWriter.write(List.of(Gallery.hostile()), folder);

    assertThat(folder.toFile().list())
        .containsOnly("hostile.csv", "hostile.svg", "hostile.pdf", "hostile.png");
    assertThat(elements("hostile.svg", "script")).isEmpty();
    assertThat(elements("hostile.svg", "text"))
        .map(Element::getTextContent)
        .containsAll(Gallery.HOSTILE.subList(0, 5))
        .contains("nul 0.123456789");
    List<String> names =
        csv("hostile.csv").stream().map(row -> row.get("series")).distinct().toList();
    assertThat(names).contains("'=1+1").map(CsvText::restore).isEqualTo(Gallery.HOSTILE);
  }

  @Test
  void valuesThatCannotBeDrawnAreKeptAndReported() throws Exception {
    var result = FigureWriter.write(List.of(Gallery.gaps(Kind.CURVES, "gaps")), folder);

    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("3 of its values", "gaps.csv");
    assertThat(csv("gaps.csv"))
        .map(row -> row.get("y") + "/" + row.get("y_low"))
        .containsExactly("0.002/", "0.5/", "NaN/", "40/-5", "90/", "Infinity/", "0/", "7000/");
  }

  @Test
  void anotherProcessWithAnotherLocaleAndNoDisplayWritesTheSameBytes() {
    Child.main(new String[] {folder.resolve("here").toString()});
    ProcessBuilder other =
        child(
            folder.resolve("there"),
            "-Duser.language=ar",
            "-Duser.country=EG",
            "-Dfile.encoding=ISO-8859-1");
    other.environment().put("DISPLAY", "unset");
    JarRun run = JarRun.of(other);

    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("here").toFile().list())
        .hasSize(8)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("there").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("here").resolve(name)));
  }

  @Test
  void withoutFontsItSaysWhatToInstallAndKeepsTheData() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux uses fontconfig");
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(out.resolve("curves.pdf"), "of an earlier run");
    ProcessBuilder bare = child(out, "-Duser.home=" + folder);
    bare.environment().put("FONTCONFIG_FILE", noFonts.toString());
    JarRun run = JarRun.of(bare);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("apt install fontconfig", "results are kept");
    assertThat(out.toFile().list()).containsOnly("curves.csv", "gaps.csv");
  }
}
