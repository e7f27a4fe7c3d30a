package io.pagelab.bench.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.bench.internal.replay.DenseReplay;
import io.pagelab.bench.internal.replay.PartialReplay;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.internal.dense.Trace;
import io.pagelab.workloads.internal.dense.TraceBuilder;
import java.io.PrintWriter;
import java.io.StringWriter;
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
    var following = new PartialReplay(BEGINNINGS.get(0), policy, 50_000, 1, Counting.ALL);
    for (Trace beginning : BEGINNINGS) {
      following.step(beginning);
    }
    var waiting = new DenseReplay(WHOLE);

    assertThat(following.finish(WHOLE).counts())
        .isEqualTo(waiting.run(waiting.newCache(policy, 50_000, 1), Counting.ALL).counts());
  }

  @Test
  void beginsOnlyCellsThatNeedNotKnowTheWholeTrace() throws InterruptedException {
    HeadStart headStart = begunUpTo(3);
    headStart.close();

    assertThat(List.of(0, 1, 2, 3)).filteredOn(headStart::hasBegun).containsExactly(3);
  }

  @Test
  void freesItsCachesWhenMemoryRunsShort() throws InterruptedException {
    HeadStart headStart = begunUpTo(3);
    headStart.onLonger(WHOLE, 1);

    assertThat(headStart.take(3)).isNull();
  }

  private static HeadStart begunUpTo(int cell) throws InterruptedException {
    List<WorkloadRef> workloads = List.of(WorkloadRef.generator(EVEN));
    List<CacheSize> sizes = CacheSize.expand(List.of("1%/100"));
    var grid = new Grid("-", workloads, List.of("opt", "lru"), sizes, 1, 1, Counting.ALL);
    try (var progress = new Progress(new PrintWriter(new StringWriter()), "test", 0, false)) {
      var headStart = new HeadStart(new Scoreboard(grid.jobs().get(0), null, progress), 1);
      BEGINNINGS.forEach(beginning -> headStart.onLonger(beginning, AMPLE));
      while (!headStart.hasBegun(cell)) {
        Thread.sleep(1);
      }
      return headStart;
    }
  }
}
