package io.pagelab.simulator.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheSizeTest {
  @ParameterizedTest
  @CsvSource({
    "64k, 64000",
    "64K, 64000",
    "64Ki, 65536",
    "1.5k, 1500",
    "2M, 2000000",
    "1Mi, 1048576",
    "1k/1000/1e3, 1000",
    "1k..3k, 1000 2000 3000",
    "0.1k..0.3k, 100 200 300",
    "1k..2k@500, 1000 1500 2000",
    "1Ki..2Ki, 1024 2048",
    "500..2k@750, 500 1250 2000",
    "1%..3%, 1% 2% 3%",
    "10/10%/10.0%, 10 10%"
  })
  void reads(String typed, String sizes) {
    assertThat(CacheSize.expand(List.of(typed)))
        .extracting(CacheSize::text)
        .containsExactly(sizes.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "64KB, not bytes",
    "64MiB, not bytes",
    "1.000, whole number",
    "1.0005k, whole number",
    "k, whole number",
    "0k, whole number",
    "501M, whole number",
    "500..2k, needs one step",
    "1k@2..3k, needs one step",
    "1k..5%, not a range"
  })
  void refuses(String typed, String reason) {
    assertThatThrownBy(() -> CacheSize.expand(List.of(typed)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }
}
