package io.pagelab.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.InputException;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadAheadTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 65_536, 65_537, 1_000_000})
  void givesTheSourcesRequests(int requests) {
    Workload workload = Workloads.generator("even:writes=0.5:requests=" + requests);
    assertThat(Checksum.of(new ReadAhead(workload.open(1))))
        .hasToString(Checksum.of(workload.open(1)).toString());
  }

  @Test
  void aLateErrorReachesTheCallerAndIsNotTakenForTheEnd() {
    RequestReader good = Workloads.generator("even:requests=200000").open(1);
    RequestReader cut =
        batch -> {
          if (!good.read(batch)) {
            throw new InputException("cut short");
          }
          return true;
        };
    assertThatThrownBy(() -> Checksum.of(new ReadAhead(cut))).hasMessage("cut short");
  }
}
