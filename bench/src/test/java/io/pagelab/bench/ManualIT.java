package io.pagelab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.internal.cli.Call;
import io.pagelab.testkit.JarRun;
import io.pagelab.testkit.Programs;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types the commands of the manual and of the help into a shell, and follows the manual's links.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  /** Commands, and perhaps what the last of them prints. */
  private static final Pattern SHELL_BLOCK =
      Pattern.compile("```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?", Pattern.DOTALL);

  private static final Pattern SAVED_FILE =
      Pattern.compile("Save this as `([^`]+)`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.list(TestFiles.project("docs")), Files.walk(TestFiles.project("papers")))) {
      return Stream.concat(Stream.of(TestFiles.project("README.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static Stream<String> anchors(Path page) throws IOException {
    return Files.readAllLines(Files.isDirectory(page) ? page.resolve("README.md") : page).stream()
        .filter(line -> line.startsWith("#"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'));
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    try (Stream<Path> files = Files.list(TestFiles.project("docs"))) {
      assertThat(Files.readString(TestFiles.project("README.md")))
          .contains(
              files
                  .map(file -> "(docs/" + file.getFileName() + ")")
                  .filter(link -> link.endsWith(".md)"))
                  .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAndPrintWhatIsShown(Path page) throws IOException {
    follow(page);
  }

  @Test
  void theFirstPageEndsInAPaper() throws IOException {
    follow(TestFiles.project("docs/first-paper.md"));

    assertThat(folder.resolve("results/mine/claims.csv"))
        .content()
        .contains("beats-fifo,reproduced,");
    assertThat(
            Pattern.compile("\\{(results/.*)}")
                .matcher(Files.readString(folder.resolve("paper.tex")))
                .results())
        .hasSize(2)
        .allSatisfy(input -> assertThat(folder.resolve(input.group(1))).isNotEmptyFile());
    if (Programs.find("pdflatex").isPresent()) {
      JarRun latex = shell("pdflatex -interaction=nonstopmode paper.tex");
      assertThat(latex.exit()).as(latex.out()).isZero();
      assertThat(latex.out()).doesNotContain("Overfull");
    }
  }

  private void follow(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult file : SAVED_FILE.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
    if (text.contains("./pagelab ")) {
      writeStandIns();
    }
    for (MatchResult block : SHELL_BLOCK.matcher(text).results().toList()) {
      String printed = "";
      for (String command : commands(block.group(1))) {
        // Of a timing, JMH only lists what it would run.
        JarRun run = shell(command.matches(".*Benchmark\\b.*") ? command + " -lp" : command);
        assertThat(run.exit()).as(command + "\n" + run.err()).isZero();
        printed = run.out();
      }
      if (block.group(2) != null) {
        assertThat(printed).isEqualTo(block.group(2));
      }
    }
  }

  private static List<String> commands(String block) {
    return block
        .lines()
        .map(line -> line.replaceFirst("\\s+#.*", "").strip())
        .filter(line -> line.contains("./pagelab ") || line.matches("java .*\\.java"))
        .map(line -> line.replace("java -cp bench/target/benchmarks.jar", "\"$JAVA\" -cp \"$JAR\""))
        // Whole papers take minutes; other tests run them with --quick and check their files.
        .filter(line -> !line.contains(" reproduce"))
        .toList();
  }

  static Stream<String> helpTopics() {
    String commands = Call.of("help").out().split("Commands:\n", -1)[1];
    return Stream.concat(
        Stream.of("help"), commands.lines().map(line -> line.strip().split(" ", 2)[0]));
  }

  @ParameterizedTest
  @MethodSource("helpTopics")
  void theHelpsExamplesRun(String topic) throws IOException {
    writeStandIns();
    String paper = "papers/hints/experiment.yaml";
    Files.createDirectories(folder.resolve(paper).getParent());
    Files.copy(TestFiles.project(paper), folder.resolve(paper));
    Files.writeString(folder.resolve("MyPolicy.java"), Call.plugin("return queue.pollUnpinned();"));
    List<String> examples =
        Call.of("help", topic).out().lines().skip(1).takeWhile(line -> !line.isEmpty()).toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      JarRun run = shell("PATH=$PWD:$PATH;" + example);
      assertThat(run.exit()).as(example + "\n" + run.err()).isZero();
    }
  }

  private JarRun shell(String command) {
    var shell =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command).directory(folder.toFile());
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("JAR", TestFiles.project("bench/target/benchmarks.jar").toString());
    return JarRun.of(shell);
  }

  /** The launcher, and the files that the examples say are the reader's own. */
  private void writeStandIns() throws IOException {
    Files.writeString(
        folder.resolve("pagelab"),
        "#!/bin/sh\nexec \"$JAVA\" -Djmh.ignoreLock=true -jar \"$JAR\" \"$@\"\n");
    assertThat(folder.resolve("pagelab").toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("my-trace.txt"), "1\n2\n1\n3\n".repeat(50));
    Files.writeString(folder.resolve("log.csv"), "disk,block,op\n1,7,read\n2,7,write\n1,7,read\n");
    Files.writeString(folder.resolve("io.csv"), "disk,sector,bytes\nsda,7,1024\nsdb,8,512\n");
    gzip("web_0.csv.gz", "128166372000000000,web,0,Read,4096,8192,100\n");
    gzip("random-input.gz", "MOUNT\nWRITE 0 300 7\nREAD 0 256 0\nSIGNALL\nUNMOUNT\n");
    Files.writeString(folder.resolve("day"), "1538323200,800,8,0,1\n1538323201,808,16,1,1\n");
    assertThat(shell("tar -czf 2018-10-01-01.tgz day").exit()).isZero();
    for (String trace : List.of("shop.plt", "huge.oracleGeneral.zst")) {
      String spec = "even:pages=100000:requests=50000";
      assertThat(Call.of("convert", "--workload", spec, folder.resolve(trace).toString()).exit())
          .isZero();
    }
    String results =
        Call.of(
                "simulate --workload zipf:requests=2000 --policy lru,arc --size 9 --repetitions 3 --output json"
                    .split(" "))
            .out();
    for (String name : List.of("jmh-result.json", "before.json", "after.json", "results.json")) {
      Files.writeString(folder.resolve(name), results);
    }
  }

  private void gzip(String name, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
