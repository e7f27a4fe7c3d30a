package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.spi.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;

/** The form of the help. {@code ManualIT} runs its examples. */
class HelpTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  private static CommandSpec spec(String command) {
    return Overview.helpOn(command).getCommandSpec();
  }

  private static String group(String command, String heading) {
    return Pattern.compile("(?m)^" + heading + ":\n((?: .*\n)+)")
        .matcher(Call.of("help", command).out())
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void startsWithAnExampleOfItselfAndFitsATerminal(String command) {
    String help = Call.of(command, "--help").out();

    assertThat(help).containsPattern("\\AExamples?:\n  .*pagelab " + command).doesNotContain("%%");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(Call.of("help", command).out()).isEqualTo(help);
    assertThat(Call.of(command, "-h").out()).isEqualTo(help);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void showsEachFlagOnceWithItsWholeDescription(String command) {
    String help = Call.of("help", command).out();

    for (var flag : spec(command).options()) {
      assertThat(help.lines())
          .filteredOn(line -> line.matches("  (-h, )?" + flag.longestName() + "( .*)?"))
          .hasSize(1);
      assertThat(help.replaceAll("\\s+", " ")).contains(flag.description()[0].replace("%%", "%"));
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void usesNoVerbInTheThirdPerson(String command) {
    var texts = new ArrayList<>(List.of(spec(command).usageMessage().description()[0]));
    spec(command).args().forEach(argument -> texts.add(argument.description()[0]));

    assertThat(texts).noneMatch(text -> text.matches("[A-Z][a-z]+[^s]s (an?|the|every|all) .*"));
  }

  @Test
  void groupsFlagsByWhatTheyAreFor() {
    assertThat(group("simulate", "What to run")).contains("--policy", "--plugin");
    assertThat(group("simulate", "Output")).contains("--out DIR", "--output");
    assertThat(group("simulate", "Reading traces")).contains("--format", "--keys", "--limit");
    assertThat(group("convert", "Reading traces that are tables")).contains("--key-column");
    // These two names mean something else to explain.
    assertThat(group("explain", "What to run")).contains("--keys", "--limit");
  }

  @Test
  void namesTheDefaultsOfSimulate() {
    assertThat(Call.of("help", "simulate").out())
        .contains(
            String.join(",", Grid.usualPolicies(PolicyRegistry.builtIn())),
            String.join(",", Grid.USUAL_SIZES));
  }

  @Test
  void theOverviewGivesEachCommandOneLine() {
    assertThat(Call.of("--help").out().lines()).allMatch(line -> line.length() <= 80);
    assertThat(group("help", "Commands").lines().map(line -> line.strip().split(" ", 2)[0]))
        .containsExactlyElementsOf(Commands.NAMES);
  }

  @Test
  void mendsAMisspeltCommand() {
    Call call = Call.of("help", "simulat");

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("did you mean 'simulate'");
  }
}
