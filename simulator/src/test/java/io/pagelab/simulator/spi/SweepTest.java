package io.pagelab.simulator.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final String ZIPF = "zipf:pages=3000:requests=40000:writes=0.3";
  private static final PolicyRegistry REGISTRY = PolicyRegistry.builtIn();
  private static final long AMPLE = 1L << 30;

  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final List<String> plans = new CopyOnWriteArrayList<>();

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
    Score cell = run(grid, 1, AMPLE).get(0).score();
    assertThat(cell.requests()).isEqualTo(35_000);
    assertThat(cell.windowHits()).isEqualTo(windows);
    assertThat(cell.hits()).isEqualTo(windows.stream().mapToLong(Long::longValue).sum());
    assertThat(cell.writeBacks()).isEqualTo(writeBacks).isPositive();
  }

  @Test
  void everyOnlinePolicyCountsTheSameStreamed() {
    var online = new ArrayList<>(Grid.settings(List.of("all"), REGISTRY));
    online.remove("opt");
    Grid grid = grid(List.of(ZIPF), online, "1/7/300", 1, new Counting(100, 5000));
    List<Outcome> dense = run(grid, 1, AMPLE);
    assertThat(notes).isEmpty();
    assertThat(run(grid, 2, 1)).isEqualTo(dense);
    assertThat(notes.toString()).contains("streaming");
    assertThat(dense).allMatch(outcome -> outcome.score() != null).hasSize(3 * online.size());
  }

  @Test
  void hintsAndSharesSurviveStreaming() {
    Grid grid = grid(List.of("queries"), List.of("dbmin", "lru"), "20%", 1, Counting.ALL);
    List<Outcome> streamed = run(grid, 2, 100_000);
    assertThat(notes.toString()).contains("streaming");
    assertThat(streamed)
        .allMatch(outcome -> outcome.score() != null)
        .hasSize(2)
        .isEqualTo(run(grid, 1, AMPLE));
  }

  @Test
  void resultsDependOnNeitherThreadsNorMemory() {
    List<String> workloads = List.of(ZIPF, "even:pages=50:requests=2000");
    Grid grid = grid(workloads, List.of("arc", "random", "opt"), "10/5%", 3, Counting.ALL);
    List<Outcome> alone = run(grid, 1, AMPLE);
    assertThat(alone).allMatch(outcome -> outcome.score() != null).hasSize(2 * 3 * 2 * 3);
    assertThat(run(grid, 4, AMPLE)).isEqualTo(alone);
    // The larger trace fits the budget, but not a thread's share of it.
    assertThat(run(grid, 4, 700_000)).isEqualTo(alone);
    assertThat(plans).anyMatch(plan -> plan.startsWith("wait"));
  }

  @Test
  void cellsBegunWhileTheTraceIsReadCountTheSame() {
    List<String> workloads = List.of("zipf:pages=50000:requests=1200000:writes=0.3");
    List<String> policies = List.of("w-tinylfu", "opt", "arc");
    Grid grid = grid(workloads, policies, "700/2%", 1, new Counting(300_001, 70_000));
    List<Outcome> alone = run(grid, 1, AMPLE);
    assertThat(alone).allMatch(outcome -> outcome.score() != null).hasSize(6);
    assertThat(run(grid, 3, AMPLE)).isEqualTo(alone);
    // There is room for the head start at first, and none once more pages are known.
    assertThat(run(grid, 3, 28_000_000)).isEqualTo(alone);
  }

  @Test
  void whatCannotStreamSaysWhatItNeedsAndFailsAlone() {
    List<Outcome> outcomes =
        run(grid(List.of(ZIPF), List.of("opt", "lru"), "10", 1, Counting.ALL), 2, 1);
    assertThat(outcomes)
        .extracting(Outcome::kind)
        .containsExactly(Outcome.Kind.HEAP_TOO_SMALL, Outcome.Kind.COUNTED);
    assertThat(outcomes.get(0).failure())
        .containsPattern("opt .* cannot stream: it needs a heap of at least \\d+ MB");
  }

  @Test
  void aPipeThatOutgrowsTheHeapIsStreamedFromItsStart() {
    Grid repeatable = grid(List.of(ZIPF), List.of("arc", "lru"), "10/300", 1, Counting.ALL);
    var pipe = new WorkloadRef.Given(new OneTimeWorkload(Workloads.generator(ZIPF)));
    var piped =
        new Grid("-", List.of(pipe), repeatable.policies(), repeatable.sizes(), 1, 1, Counting.ALL);

    assertThat(run(piped, 2, 250_000)).isEqualTo(run(repeatable, 1, AMPLE));
    assertThat(plans.get(0)).startsWith("stream").contains("4 cells in 1 pass");
  }

  @Test
  void onlyWhatIsRandomIsRepeated() {
    Grid grid =
        grid(
            List.of("loop:pages=20:requests=500"), List.of("lru", "random"), "10", 3, Counting.ALL);
    assertThat(grid.jobs().get(0).cells())
        .extracting(cell -> cell.policy() + cell.seed())
        .containsExactly("lru1", "random1", "random2", "random3");
  }

  @Test
  void anEarlierScoreIsTakenOnlyForTheSameRequests() {
    Grid grid = grid(List.of(ZIPF), List.of("lru"), "10/20/30", 1, new Counting(100, 0));
    Score real = run(grid, 1, AMPLE).get(0).score();
    List<Score> offers =
        List.of(
            new Score(real.checksum(), 10, real.requests(), 7, 0, 10L, List.of()),
            new Score("another", 20, real.requests(), 7, 0, 20L, List.of()),
            new Score(real.checksum(), 30, real.requests() + 100, 7, 0, 30L, List.of()));
    var offering =
        new SweepListener() {
          @Override
          public Score earlierScore(Job job, int cell, Workload workload) {
            return offers.get(cell);
          }
        };

    assertThat(new Sweep(REGISTRY, 2).run(grid.jobs(), offering).get(0))
        .extracting(outcome -> outcome.kind() + " " + (outcome.score().hits() == 7))
        .containsExactly("RESUMED true", "COUNTED false", "COUNTED false");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, AMPLE})
  void aListenerThatThrowsEndsTheSweepAndFailsNoCell(long budget) {
    var heard = new CopyOnWriteArrayList<Outcome.Kind>();
    var full = new IllegalStateException("the disk is full");
    var failing =
        new SweepListener() {
          @Override
          public void onEnd(Job job, int cell, Outcome outcome, Throwable cause) {
            heard.add(outcome.kind());
            throw full;
          }
        };
    Grid grid = grid(List.of(ZIPF), List.of("lru"), "1..50", 2, Counting.ALL);

    assertThatThrownBy(() -> new Sweep(REGISTRY, 2, budget).run(grid.jobs(), failing))
        .isSameAs(full);
    assertThat(heard).containsOnly(Outcome.Kind.COUNTED).hasSizeLessThanOrEqualTo(2);
  }

  /** Of two traces' cells, the first few fail as they would beside a greedy neighbour. */
  @ParameterizedTest
  @CsvSource({"3, COUNTED", "1000, HEAP_TOO_SMALL"})
  void aStarvedCellFailsOnlyIfItStarvesAlone(int failures, Outcome.Kind kind) {
    var left = new AtomicInteger(failures);
    PolicyRegistry registry =
        REGISTRY.with(
            PolicyType.of(
                "hungry",
                (host, settings) -> {
                  if (left.decrementAndGet() >= 0) {
                    throw new OutOfMemoryError();
                  }
                  return REGISTRY.parse("lru").create(host);
                }));
    var grid =
        new Grid(
            "-",
            WorkloadRef.Generator.expand("loop:pages=5/6"),
            Grid.policies(List.of("hungry", "lru"), registry),
            CacheSize.expand(List.of("5")),
            1,
            1,
            Counting.ALL);

    assertThat(new Sweep(registry, 2).run(grid.jobs(), new SweepListener() {}))
        .allSatisfy(
            job -> assertThat(job).map(Outcome::kind).containsExactly(kind, Outcome.Kind.COUNTED));
  }

  private static Grid grid(
      List<String> workloads, List<String> policies, String sizes, int seeds, Counting counting) {
    return new Grid(
        "-",
        workloads.stream().<WorkloadRef>map(WorkloadRef.Generator::new).toList(),
        Grid.policies(policies, REGISTRY),
        CacheSize.expand(List.of(sizes)),
        1,
        seeds,
        counting);
  }

  private List<Outcome> run(Grid grid, int threads, long budget) {
    var listener =
        new SweepListener() {
          @Override
          public void onNote(Job job, String note) {
            notes.add(note);
          }

          @Override
          public void onPlan(Job job, String plan) {
            plans.add(plan);
          }
        };
    return new Sweep(REGISTRY, threads, budget)
        .run(grid.jobs(), listener).stream().flatMap(List::stream).toList();
  }

  private static final class OneTimeWorkload implements Workload {
    private final Workload source;
    private boolean opened;

    OneTimeWorkload(Workload source) {
      this.source = source;
    }

    @Override
    public String name() {
      return "pipe";
    }

    @Override
    public boolean isSeeded() {
      return false;
    }

    @Override
    public boolean hasHints() {
      return false;
    }

    @Override
    public boolean isRepeatable() {
      return false;
    }

    @Override
    public RequestReader open(long seed) {
      assertThat(opened).as("opened before").isFalse();
      opened = true;
      return source.open(seed);
    }
  }
}
