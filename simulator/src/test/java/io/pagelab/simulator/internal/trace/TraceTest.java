package io.pagelab.simulator.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.spi.Checksum;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
  @Test
  void nextUseIsTheNextRequestForTheSamePage() {
    Trace trace = trace(false, 7, 8, 7, 9, 8);
    NextUse once = NextUse.of(trace);
    NextUse repeated = NextUse.ofRepeated(trace);
    long never = NextUse.NEVER;
    assertThat(List.of(0, 1, 2, 3, 4).stream().map(once::after))
        .containsExactly(2L, 4L, never, never, never);
    assertThat(List.of(0, 1, 2, 3, 4, 5, 8).stream().map(repeated::after))
        .containsExactly(2L, 4L, 5L, 8L, 6L, 7L, 13L);
  }

  @Test
  void theChecksumFollowsKeysOrderLengthAndWrites() {
    Trace trace = trace(false, 1, 2, 0);
    assertThat(Checksum.of(trace.reader())).hasToString(trace.checksum());
    assertThat(
            List.of(trace, trace(false, 2, 1, 0), trace(false, 1, 2), trace(true, 1, 2, 0)).stream()
                .map(Trace::checksum))
        .doesNotHaveDuplicates();
  }

  private static Trace trace(boolean write, long... keys) {
    var batch = new RequestBatch();
    for (long key : keys) {
      batch.add(key, write);
    }
    var builder = new TraceBuilder(false);
    builder.add(batch);
    return builder.build();
  }
}
