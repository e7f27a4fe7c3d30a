package io.pagelab.bench.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.Failure;
import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.replay.Counting;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workloads;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final String ZIPF = "zipf:pages=3000:requests=40000:writes=0.3";
  private static final long AMPLE = 1L << 30;

  private final StringWriter messages = new StringWriter();

  @Test
  void hitsWriteBacksWarmupAndWindowsAgreeWithANaiveLru() {
    int warmup = 5000;
    int window = 9000;
    Map<Long, Boolean> dirty = new LinkedHashMap<>();
    var windows = new ArrayList<>(List.of(0L, 0L, 0L, 0L));
    long writeBacks = 0;
    int position = 0;
    try (RequestReader reader = Workloads.generator(ZIPF).open(1)) {
      for (var batch = new RequestBatch(); reader.read(batch); ) {
        for (int i = 0; i < batch.size(); i++, position++) {
          Boolean before = dirty.remove(batch.key(i));
          dirty.put(batch.key(i), batch.isWrite(i) || Boolean.TRUE.equals(before));
          if (before != null && position >= warmup) {
            int index = (position - warmup) / window;
            windows.set(index, windows.get(index) + 1);
          }
          if (dirty.size() > 200 && dirty.remove(dirty.keySet().iterator().next())) {
            writeBacks += position >= warmup ? 1 : 0;
          }
        }
      }
    }
    Grid grid = grid(List.of(ZIPF), List.of("lru"), "200", 1, new Counting(warmup, window));
    Cell cell = run(grid, 1, AMPLE).cells().get(0);
    assertThat(cell.requests()).isEqualTo(35_000);
    assertThat(cell.windows().hits()).isEqualTo(windows);
    assertThat(cell.hits()).isEqualTo(windows.stream().mapToLong(Long::longValue).sum());
    assertThat(cell.writeBacks()).isEqualTo(writeBacks).isPositive();
  }

  @Test
  void everyOnlinePolicyCountsTheSameStreamed() {
    var online = new ArrayList<>(PolicyList.expand(List.of("all")));
    online.remove("opt");
    Grid grid = grid(List.of(ZIPF), online, "1/7/300", 1, new Counting(100, 5000));
    SweepResults dense = run(grid, 1, AMPLE);
    assertThat(messages.toString()).isEmpty();
    assertThat(run(grid, 2, 1)).isEqualTo(dense);
    assertThat(messages.toString()).contains("streaming");
    assertThat(dense.cells()).hasSize(3 * online.size());
  }

  @Test
  void hintsAndSharesSurviveStreaming() {
    Grid grid = grid(List.of("queries"), List.of("dbmin", "lru"), "20%", 1, Counting.ALL);
    SweepResults streamed = run(grid, 2, 100_000);
    assertThat(messages.toString()).contains("streaming");
    assertThat(streamed.cells()).hasSize(2).isEqualTo(run(grid, 1, AMPLE).cells());
  }

  @Test
  void resultsDependOnNeitherThreadsNorMemory() {
    List<String> workloads = List.of(ZIPF, "even:pages=50:requests=2000");
    Grid grid = grid(workloads, List.of("arc", "random", "opt"), "10/5%", 3, Counting.ALL);
    SweepResults alone = run(grid, 1, AMPLE);
    assertThat(alone.cells()).hasSize(2 * 3 * 2 * 3);
    assertThat(run(grid, 4, AMPLE)).isEqualTo(alone);
    // The larger trace fits the budget, but not a thread's share of it.
    assertThat(run(grid, 4, 700_000)).isEqualTo(alone);
  }

  @Test
  void cellsBegunWhileTheTraceIsReadCountTheSame() {
    List<String> workloads = List.of("zipf:pages=50000:requests=1200000:writes=0.3");
    List<String> policies = List.of("w-tinylfu", "opt", "arc");
    Grid grid = grid(workloads, policies, "700/2%", 1, new Counting(300_001, 70_000));
    SweepResults alone = run(grid, 1, AMPLE);
    assertThat(alone.cells()).hasSize(6);
    assertThat(run(grid, 3, AMPLE)).isEqualTo(alone);
    // There is room for the head start at first, and none once more pages are known.
    assertThat(run(grid, 3, 28_000_000)).isEqualTo(alone);
  }

  @Test
  void whatCannotStreamSaysWhatItNeedsAndFailsAlone() {
    SweepResults results =
        run(grid(List.of(ZIPF), List.of("opt", "lru"), "10", 1, Counting.ALL), 2, 1);
    assertThat(results.cells()).extracting(Cell::policy).containsExactly("lru");
    assertThat(results.failures())
        .extracting(Failure::message)
        .singleElement()
        .asString()
        .containsPattern("opt .* cannot stream: it needs a heap of at least \\d+ MB");
  }

  @Test
  void onlyWhatIsRandomIsRepeated() {
    Grid grid =
        grid(
            List.of("loop:pages=20:requests=500"), List.of("lru", "random"), "10", 3, Counting.ALL);
    assertThat(run(grid, 2, AMPLE).cells())
        .extracting(cell -> cell.policy() + cell.seed())
        .containsExactly("lru1", "random1", "random2", "random3");
  }

  private static Grid grid(
      List<String> workloads, List<String> policies, String sizes, int seeds, Counting counting) {
    List<WorkloadRef> refs = workloads.stream().map(WorkloadRef::generator).toList();
    return new Grid("-", refs, policies, CacheSize.expand(List.of(sizes)), 1, seeds, counting);
  }

  private SweepResults run(Grid grid, int threads, long budget) {
    try (var progress = new Progress(new PrintWriter(messages), "test", 0, false)) {
      return new Sweep(threads, budget, null, progress).run(grid.jobs());
    }
  }
}
