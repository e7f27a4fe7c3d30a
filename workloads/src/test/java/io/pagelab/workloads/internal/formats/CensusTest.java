package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pagelab.workloads.RequestBatch;
import org.junit.jupiter.api.Test;

class CensusTest {
  @Test
  void pagesAreExactUpToTheLimitAndCloseBeyond() {
    assertThat(count(Census.MOST_EXACT, 2))
        .isEqualTo(
            new Census.Counts(
                2L * Census.MOST_EXACT,
                Census.MOST_EXACT,
                true,
                Census.MOST_EXACT,
                Census.MOST_EXACT - 1));
    Census.Counts many = count(5 * Census.MOST_EXACT, 2);
    assertThat(many.pages()).isCloseTo(5L * Census.MOST_EXACT, withinPercentage(1));
    assertThat(many.toString()).contains("about ");
    assertThat(many.doubts()).isEmpty();
    assertThat(count(3 * Census.MOST_EXACT, 1).doubts())
        .singleElement()
        .asString()
        .contains("no key repeats");
  }

  @Test
  void aNameIsNotTheNumberWithItsBits() {
    var batch = new RequestBatch();
    batch.add(0, false);
    batch.addNamed(0, false);
    batch.add(0, true);
    var census = new Census(true);
    census.add(batch);
    assertThat(census.counts()).hasToString("3 requests, 2 distinct pages, 1 writes");
  }

  private static Census.Counts count(int pages, int rounds) {
    var census = new Census(true);
    var batch = new RequestBatch();
    for (long request = 0; request < (long) pages * rounds; request++) {
      batch.add(request % pages, request >= pages);
      if (batch.isFull()) {
        census.add(batch);
        batch.clear();
      }
    }
    census.add(batch);
    return census.counts();
  }
}
