package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's example plug-in, as it stands there and with faults put in. */
class PluginTest {
  @TempDir Path folder;

  @BeforeEach
  @AfterEach
  void unload() {
    Plugins.unloadAll();
  }

  private static String manual(String language) throws IOException {
    String name = language.equals("java") ? "first-paper" : "plugins";
    String page = Files.readString(TestFiles.project("docs/" + name + ".md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private String example(String from, String to) throws IOException {
    assertThat(manual("java")).contains(from);
    return Files.writeString(folder.resolve("MyPolicy.java"), manual("java").replace(from, to))
        .toString();
  }

  @Test
  void theManualsExampleIsShortAndWorksInEachCommand() throws IOException {
    String file = example("", "");
    List<Call> calls =
        Stream.of(
                "check",
                "explain --policy my-policy --size 3 --keys 1,2,1,1,3,4",
                "simulate --workload zipf --policy lru,my-policy:hits=1..3 --size 10%")
            .map(line -> Stream.concat(Stream.of(line.split(" ")), Stream.of("--plugin", file)))
            .map(words -> Call.of(words.toArray(String[]::new)))
            .toList();

    assertThat(manual("java").lines().filter(line -> !line.isBlank()).count())
        .isLessThanOrEqualTo(30);
    assertThat(calls).allSatisfy(call -> assertThat(call.exit()).as(call.err()).isZero());
    assertThat(calls.get(0).out()).startsWith("my-policy passed").hasLineCount(1);
    assertThat(calls.get(1).out()).contains("| 2      | 3(0) 1(0) 4(0)");
    assertThat(calls.get(2).out()).contains("my-policy:hits=3");
  }

  @Test
  void aPolicyThatForgetsWronglyCountsAloneAsItDoesInASweep() throws IOException {
    String file = example("host.forget(page)", "host.forget(queue.front())");
    List<List<String>> outputs =
        Stream.of("50", "50,60")
            .map(
                sizes ->
                    Call.of(
                        "simulate",
                        "--plugin",
                        file,
                        "--workload",
                        "zipf:requests=20000",
                        "--policy",
                        "my-policy",
                        "--size",
                        sizes,
                        "--output",
                        "csv"))
            .map(call -> call.out().lines().toList())
            .toList();

    assertThat(outputs.get(0)).hasSize(2).isEqualTo(outputs.get(1).subList(0, 2));
  }

  @Test
  void theExampleWithOneHitIsClock() throws IOException {
    String file = example("", "");
    List<List<String>> logs =
        List.of("clock", "my-policy:hits=1").stream()
            .map(
                policy ->
                    Call.of(
                        "explain",
                        "--plugin",
                        file,
                        "--policy",
                        policy,
                        "--size",
                        "20",
                        "--workload",
                        "zipf",
                        "--output",
                        "csv"))
            .map(call -> call.out().lines().skip(1).toList())
            .toList();

    assertThat(logs.get(1)).hasSize(1000).isEqualTo(logs.get(0));
  }

  @Test
  void checkPrintsTheFailureThatTheManualShows() throws IOException {
    Call call = Call.of("check", "--plugin", example("pollUnpinned()", "poll()"));

    assertThat(call.exit()).isEqualTo(1);
    assertThat(call.out()).isEqualTo(manual("text"));
  }

  @Test
  void aPolicyThatThrowsIsLocatedByCheckAndExplainedUpToThere() throws IOException {
    String file = example("Math.min(enough, hits.get(page) + 1)", "1 / hits.get(page)");

    Call check = Call.of("check", "--plugin", file, "--policy", "my-policy,lru", "--rounds", "1");
    Call explain =
        Call.of(
            "explain", "--plugin", file, "--policy", "my-policy", "--size", "2", "--keys", "5,6,5");

    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out())
        .contains(
            "ArithmeticException", "MyPolicy.onHit(MyPolicy.java:22)", "--keys 1,1", "lru passed");
    assertThat(explain.exit()).isEqualTo(1);
    assertThat(explain.out()).contains("5(0) 6(0)");
    assertThat(explain.err()).contains("my-policy failed at request 3");
  }

  @Test
  void aPolicyWithoutDescribeIsExplainedByItsResidentPages() throws IOException {
    String file = example("void describe(", "void unused(");

    assertThat(
            Call.of(
                    "explain",
                    "--plugin",
                    file,
                    "--policy",
                    "my-policy",
                    "--size",
                    "2",
                    "--keys",
                    "5,6,7")
                .out())
        .contains("Resident", "| 6 7\n");
  }

  @Test
  void theJarForForksHasTheSameCodeEvenAfterTheSourceIsEdited() throws IOException {
    Plugins.load(List.of(Path.of(example("", ""))));
    String original = fingerprint();
    Path edited = Path.of(example("\"hits\", 2", "\"hits\", 3"));
    Path jar = Path.of(URI.create(Plugins.forkJvmArgs().get(0).split("=", 2)[1]));

    Plugins.unloadAll();
    Plugins.load(List.of(jar));
    assertThat(fingerprint()).isEqualTo(original);
    Plugins.unloadAll();
    Plugins.load(List.of(edited));
    assertThat(fingerprint()).isNotEqualTo(original);
  }

  private static String fingerprint() {
    return Plugins.fingerprint(Plugins.registry().parse("my-policy").type());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
  void readsSourceAsEditorsSaveIt(String encoding) throws IOException {
    String source = "package my.lab;\n" + manual("java").replace("hits that save", "Håndtering");
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    Path file = folder.resolve("my policy (1).java");
    Files.writeString(file, mark + source.replace("\n", "\r\n"), Charset.forName(encoding));

    assertThat(Call.of("list", "my-policy", "--plugin", file.toString()).out())
        .contains("hits=2: Håndtering");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queue.remove(page)      | queue.drop(page) | MyPolicy.java:24: cannot find symbol
          static final PolicyType | final PolicyType | has no policy
          "my-policy"             | "lru"            | two policies are named 'lru'
          "my-policy"             | "My Policy"      | must be lower-case letters
          """)
  void namesWhatIsWrongWithASource(String from, String to, String message) throws IOException {
    Call call = Call.of("check", "--plugin", example(from, to));

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("MyPolicy.java", message);
  }

  @ParameterizedTest
  @CsvSource({
    "absent.java,no such file",
    "absent.jar,no such file",
    "text.jar,is not a jar",
    "text.class,must be a .java or .jar"
  })
  void namesWhatIsWrongWithAFile(String name, String message) throws IOException {
    if (name.startsWith("text")) {
      Files.writeString(folder.resolve(name), "some text");
    }
    Call call = Call.of("check", "--plugin", folder.resolve(name).toString());

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains(name, message).hasLineCount(1);
  }
}
