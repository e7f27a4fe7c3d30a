package io.pagelab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.internal.cli.Call;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.TestFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** What docs/library.md promises to a project that depends on Pagelab. */
class LibraryTest {
  private static final XPath XPATH = XPathFactory.newInstance().newXPath();

  private static List<String> select(String pom, String path) throws XPathExpressionException {
    var source = new InputSource(TestFiles.project(pom).toUri().toString());
    String anyNamespace = path.replaceAll("\\{(\\w+)}", "*[local-name()='$1']");
    var texts = new ArrayList<String>();
    for (Node node : XPATH.evaluateExpression(anyNamespace, source, XPathNodes.class)) {
      texts.add(node.getTextContent());
    }
    return texts;
  }

  private static List<String> passedOn(String module) throws XPathExpressionException {
    return select(
        module + "/pom.xml",
        "/{project}/{dependencies}/{dependency}"
            + "[not({scope}='test' or {optional}='true')]/{artifactId}");
  }

  private static String block(String language, String part) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(TestFiles.project("docs/library.md")))
        .results()
        .map(block -> block.group(1))
        .filter(text -> text.contains(part))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theLibrariesBringInOnlyWhatThePageSays() throws XPathExpressionException {
    assertThat(passedOn(".")).containsExactly("jspecify");
    assertThat(passedOn("core")).isEmpty();
    assertThat(passedOn("policies")).containsExactly("pagelab-core");
    assertThat(passedOn("simulator")).containsExactly("pagelab-policies", "pagelab-workloads");
    assertThat(passedOn("analysis"))
        .filteredOn(name -> name.matches("pagelab.*|jmh.*|derby"))
        .containsExactly("pagelab-core");
    assertThat(passedOn("storage")).containsExactly("pagelab-policies");
    assertThat(passedOn("workloads"))
        .containsExactlyInAnyOrder("pagelab-core", "commons-compress", "zstd-jni", "xz");
  }

  @Test
  void theCitationAndTheManualHaveTheBuildsVersion() throws XPathExpressionException, IOException {
    String version = select("pom.xml", "/{project}/{version}").get(0);
    assertThat(Files.readAllLines(TestFiles.project("CITATION.cff")))
        .contains("version: " + version);
    assertThat(block("xml", "")).contains("<version>" + version + "</version>");
  }

  /** Runs the page's example with only the named modules, and no JMH, on the class path. */
  private static JarRun run(String example, Path folder, String... modules) throws IOException {
    String source = block("java", "class " + example);
    var classPath = new ArrayList<String>();
    for (String module : modules) {
      classPath.add(TestFiles.project(module + "/target/classes").toString());
    }
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            entry ->
                Path.of(entry).getFileName().toString().matches("(?!pagelab|jmh|picocli).*\\.jar"))
        .forEach(classPath::add);
    Path file = Files.writeString(folder.resolve(example + ".java"), source);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return JarRun.of(
        new ProcessBuilder(java, "-cp", String.join(File.pathSeparator, classPath), file.toString())
            .directory(folder.toFile()));
  }

  @Test
  void theFirstExampleNeedsOnlyTheSimulatorAndCountsAsTheCommandDoes(@TempDir Path folder)
      throws IOException {
    Call.of("convert", "--workload", "zipf", folder.resolve("zipf.txt").toString());

    JarRun run = run("Hits", folder, "core", "policies", "workloads", "simulator");

    assertThat(run.out()).as(run.err()).isEqualToNormalizingNewlines(block("text", ""));
    String simulate = "simulate --workload zipf --policy lru,arc,opt --size 1%,10%";
    assertThat(Call.of(simulate.split(" ")).out().lines().skip(1).map(row -> row.split(" +")))
        .hasSize(6)
        .allSatisfy(
            row -> assertThat(run.out()).containsPattern(row[1] + " .*" + row[row.length - 1]));
  }

  @Test
  void theSecondExampleNeedsOnlyTheAnalysis(@TempDir Path folder) throws IOException {
    String simulate =
        "simulate --workload zipf --policy lru,arc --size 100 --repetitions 5 --output json";
    Path hits = Files.createDirectory(folder.resolve("hits"));
    Files.writeString(hits.resolve("results.json"), Call.of(simulate.split(" ")).out());

    JarRun run = run("Gain", folder, "core", "analysis");

    assertThat(run.out()).as(run.err()).contains("1 better");
    assertThat(folder.resolve("report/report.html")).isNotEmptyFile();
  }
}
