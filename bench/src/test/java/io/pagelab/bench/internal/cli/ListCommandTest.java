package io.pagelab.bench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.testkit.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListCommandTest {
  @BeforeEach
  void dropOtherTestsPlugins() {
    Plugins.unloadAll();
  }

  @Test
  void theManualNamesEveryPolicy() throws IOException {
    assertThat(Files.readString(TestFiles.project("docs/policies.md")))
        .contains(
            PolicyRegistry.builtIn().types().stream()
                .map(type -> "`" + type.name() + "`")
                .toList());
  }

  @Test
  void printsAnEntryInMarkdownWithItsParametersAsATable() {
    assertThat(Call.of("list", "cart", "2q", "--output", "markdown").out())
        .contains("## 2q\n", "- **Paper:** Johnson", "| `kin` | 0.25 |", "\\|T1\\|");
  }

  @Test
  void givesEachPolicysPaperVariantAndVerificationBesideAllElse() {
    String text = Call.of("list").out().replaceAll("\\s+", " ");

    for (PolicyType type : PolicyRegistry.builtIn().types()) {
      assertThat(text)
          .contains(type.name() + " " + type.variant(), type.paper(), type.verification());
    }
    assertThat(text)
        .contains("Workloads", " zipf ", "Trace formats", " cache2k ", "Papers", " thesis ");
  }

  @Test
  void showsOneEntryWithItsDefaults() {
    assertThat(Call.of("list", "2Q").out())
        .contains("kin=0.25", "kout=0.5", "Johnson and Shasha")
        .doesNotContain("2q-thesis");
  }

  @Test
  void printsNamesForScripts() {
    assertThat(Call.of("list", "policies", "--output", "names").out().lines().toList())
        .isEqualTo(PolicyRegistry.builtIn().types().stream().map(PolicyType::name).toList());
  }

  @Test
  void mendsAMisspeltName() {
    Call call = Call.of("list", "polices");

    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("did you mean 'policies'");
  }
}
