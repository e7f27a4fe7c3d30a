package io.pagelab.bench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.bench.internal.run.ThisMachine;
import io.pagelab.bench.spi.Venue;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterOverridesTest {
  private static final Venue HERE = new ThisMachine(1, new PrintWriter(new StringWriter()));
  private final List<Experiment> papers =
      List.of(Papers.read("mdadm", true, HERE), Papers.read("threados", true, HERE));

  @Test
  void setsAParameterWhereABenchmarkHasIt() {
    List<Experiment> changed = ParameterOverrides.apply(Map.of("course", "mine"), papers);
    assertThat(changed.get(0).measurements())
        .hasSameSizeAs(papers.get(0).measurements())
        .allMatch(one -> one.parameter("course").equals("mine"));
    assertThat(changed.get(1)).isEqualTo(papers.get(1));
  }

  @Test
  void cellsThatBecomeAlikeRunOnce() {
    List<Experiment> changed = ParameterOverrides.apply(Map.of("trace", "linear"), papers);
    assertThat(changed.get(0).measurements()).hasSize(papers.get(0).measurements().size() / 3);
  }

  @Test
  void refusesAnUnknownOrFixedParameter() {
    assertThatThrownBy(() -> ParameterOverrides.apply(Map.of("corse", "x"), papers))
        .hasMessageContaining("did you mean 'course'");
    assertThatThrownBy(() -> ParameterOverrides.apply(Map.of("firstSeed", "2"), papers))
        .hasMessageContaining("edit the experiment file");
  }
}
