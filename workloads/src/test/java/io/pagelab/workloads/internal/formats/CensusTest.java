package io.pagelab.workloads.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pagelab.workloads.RequestBatch;
import org.junit.jupiter.api.Test;

class CensusTest {
  @Test
  void pagesAreExactInAShortTraceOrIfFewAndElseClose() {
    int half = Census.EXACT_REQUESTS / 2;
    assertThat(count(half, 2)).isEqualTo(new Census.Counts(2L * half, half, true, half, half - 1));
    assertThat(count(Census.FEW_PAGES, 300).toString()).contains(", 8192 distinct");
    for (int pages : new int[] {20_000, 700_000, 3_000_000}) {
      Census.Counts many = count(pages, 1 + 3_000_000 / pages);
      assertThat(many.pages()).isCloseTo(pages, withinPercentage(5));
      assertThat(many.toString()).contains("about ");
      assertThat(many.doubts()).isEmpty();
    }
    assertThat(count(2_000_000, 1).doubts()).singleElement().asString().contains("no key repeats");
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
