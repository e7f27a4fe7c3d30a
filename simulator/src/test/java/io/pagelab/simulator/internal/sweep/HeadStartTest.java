package io.pagelab.simulator.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.internal.replay.DenseReplay;
import io.pagelab.simulator.internal.trace.Trace;
import io.pagelab.simulator.internal.trace.TraceBuilder;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workloads;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class HeadStartTest {
  /** So many pages that their keys are fetched ahead, once they are known. */
  private static final String EVEN = "even:pages=900000:requests=1200000:writes=0.3";

  private static final long AMPLE = 100;
  private static final List<Trace> BEGINNINGS = new ArrayList<>();
  private static final List<Cell> CELLS = PlanTest.cells("opt,lru", "1%/100");
  private static final Trace WHOLE = read();

  private static Trace read() {
    var builder = new TraceBuilder(false);
    try (RequestReader reader = Workloads.generator(EVEN).open(1)) {
      for (var batch = new RequestBatch(); reader.read(batch); builder.add(batch)) {
        if (builder.beginsChunk(batch)) {
          BEGINNINGS.add(builder.build());
        }
      }
    }
    return builder.build();
  }

  @Test
  void aReplayThatFollowsTheReadingCountsLikeOneThatWaits() {
    var policy = PolicyRegistry.builtIn().parse("w-tinylfu");
    var following = new DenseReplay(BEGINNINGS.get(0), policy, 50_000, 1, Counting.ALL);
    for (Trace beginning : BEGINNINGS) {
      following.follow(beginning).advance(70_001);
    }

    assertThat(following.follow(WHOLE).finish())
        .isEqualTo(DenseReplay.count(WHOLE, policy, 50_000, 1, Counting.ALL));
  }

  @Test
  void beginsOnlyCellsThatNeedNotKnowTheWholeTrace() throws InterruptedException {
    HeadStart headStart = begun();
    headStart.stop(true);

    assertThat(CELLS).filteredOn(headStart::hasBegun).containsExactly(CELLS.get(3));
  }

  @Test
  void freesItsCachesWhenMemoryRunsShort() throws InterruptedException {
    HeadStart headStart = begun();
    headStart.onLonger(WHOLE, 1);

    assertThat(headStart.take(CELLS.get(3))).isNull();
  }

  private static HeadStart begun() throws InterruptedException {
    var headStart = new HeadStart(CELLS, Counting.ALL, new Room(1L << 30, 2, 1));
    BEGINNINGS.forEach(beginning -> headStart.onLonger(beginning, AMPLE));
    while (!headStart.hasBegun(CELLS.get(3))) {
      Thread.sleep(1);
    }
    return headStart;
  }
}
