package io.pagelab.simulator.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.PolicyRegistry;
import io.pagelab.simulator.internal.sweep.Extent.Fit;
import io.pagelab.simulator.spi.CacheSize;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static final long MB = 1 << 20;
  private static final Extent MILLION_HELD = new Extent(Fit.HELD, 1_000_000, 100_000, true, true);
  private static final Extent TOO_LARGE = new Extent(Fit.TOO_LARGE, 1L << 30, 5000, false, true);

  static List<Cell> cells(String policies, String sizes) {
    var cells = new ArrayList<Cell>();
    for (String policy : policies.split(",", -1)) {
      for (CacheSize size : CacheSize.expand(List.of(sizes))) {
        cells.add(new Cell(cells.size(), PolicyRegistry.builtIn().parse(policy), size, 1));
      }
    }
    return cells;
  }

  @Test
  void aHeldTraceRunsOfflineAndBegunCellsFirst() {
    Plan plan = Plan.of(cells("lru,opt", "1%/10"), MILLION_HELD, new Room(1000 * MB, 2, 1));

    assertThat(plan)
        .hasToString("hold 1000000 requests of 100000 pages; replay 4 cells, 2 at a time");
    assertThat(plan.passes()).hasToString("[[lru at 10], [opt at 1%], [opt at 10], [lru at 1%]]");
  }

  @Test
  void noMoreCachesRunAtOnceThanFitBesideTheTrace() {
    // The trace takes 4 MB and 1.6 MB of keys, and each cache 5.6 MB.
    List<Cell> cells = cells("lru", "1..20");

    assertThat(Plan.of(cells, MILLION_HELD, new Room(23_000_000, 8, 1)).lanes()).isEqualTo(3);
    assertThat(Plan.of(cells, MILLION_HELD, new Room(1000 * MB, 8, 1)).lanes()).isEqualTo(8);
  }

  @Test
  void aTraceTooLargeForItsShareWaitsAndLosesNoCell() {
    Plan plan = Plan.of(cells("lru,opt", "10"), TOO_LARGE, new Room(100 * MB, 2, 5));

    assertThat(plan.way()).isEqualTo(Plan.Way.LATER);
    assertThat(plan.passes()).isEmpty();
    assertThat(plan.refusals()).isEmpty();
  }

  @Test
  void streamingPacksAsManyCachesIntoAPassAsFit() {
    // Each cache takes a little over 1 MB.
    Plan plan = Plan.of(cells("lru", "1..10"), TOO_LARGE, new Room(5 * MB, 2, 1));

    assertThat(plan)
        .hasToString("stream, as it is too large to hold; feed 10 cells in 5 passes, 2 at a time");
  }

  @Test
  void whatCannotStreamIsRefusedWithTheReason() {
    Plan plan = Plan.of(cells("lru,opt", "10/1%"), TOO_LARGE, new Room(100 * MB, 2, 1));

    assertThat(plan.passes()).hasToString("[[lru at 10]]");
    assertThat(plan.refusals())
        .extracting(refusal -> refusal.cell() + ": " + refusal.why().substring(0, 17))
        .containsExactly(
            "lru at 1%: a size in % needs",
            "opt at 10: opt must see the ", "opt at 1%: opt must see the ");
  }

  @Test
  void aPipeGetsOnePassWhateverTheThreads() {
    var pipe = new Extent(Fit.TOO_LARGE, 1000, 1000, false, false);

    assertThat(Plan.of(cells("lru,arc", "10/20"), pipe, new Room(MB, 8, 1)).passes())
        .hasToString("[[lru at 10, lru at 20, arc at 10, arc at 20]]");
  }
}
