package io.pagelab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Sweeps;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecsTest {
  private static final Parameter<Double> SHARE = Parameter.real("share", 0.25, 0, 1, "");
  private static final Parameter<Long> COUNT = Parameter.count("count", 1, 1, Long.MAX_VALUE, "");
  private static final List<Parameter<?>> DECLARED = List.of(SHARE, COUNT);

  @Test
  void equalSettingsReadTheSame() {
    Settings settings = Settings.parse("X:Count=3e9:share=.250", DECLARED);
    assertThat(settings.get(COUNT)).isEqualTo(3_000_000_000L);
    assertThat(settings).hasToString("x:count=3000000000:share=0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x:shaer=1 | did you mean 'share'",
        "x:share=2 | a number from 0 to 1",
        "x:share=NaN | a number from 0 to 1",
        "x:count=1.5 | a whole number",
        "x:count=1e999999999 | a whole number",
        "x:share | not of the form key=value",
        "x:share=1:SHARE=1 | given twice"
      })
  void aBadSpecIsNamed(String spec, String message) {
    assertThatThrownBy(() -> Settings.parse(spec, DECLARED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sweepsStepInDecimal() {
    assertThat(Sweeps.values("0.1..0.4")).containsExactly("0.1", "0.2", "0.3", "0.4");
    assertThat(Sweeps.values("5/40..130@40")).containsExactly("5", "40", "80", "120");
    assertThat(Sweeps.expand("x:a=1..2:b=u/v"))
        .containsExactly("x:a=1:b=u", "x:a=1:b=v", "x:a=2:b=u", "x:a=2:b=v");
    assertThat(Decimals.floorShare(0.29, 100L)).isEqualTo(29);
  }

  @ParameterizedTest
  @CsvSource({"5..1", "1..5@0", "1..", "1..2..3", "1..1000000"})
  void aBadRangeIsRefused(String range) {
    assertThatThrownBy(() -> Sweeps.values(range))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(range);
  }

  @Test
  void randomNumbersAreSplitMix64s() {
    var ours = new SeededRandom(42);
    var jdk = new SplittableRandom(42);
    for (int i = 0; i < 100; i++) {
      assertThat(ours.nextLong()).isEqualTo(jdk.nextLong());
    }
  }
}
