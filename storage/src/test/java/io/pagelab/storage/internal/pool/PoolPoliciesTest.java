package io.pagelab.storage.internal.pool;

import static io.pagelab.storage.StorageTests.ONLINE;
import static io.pagelab.storage.StorageTests.onThreads;
import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.SeededRandom;
import io.pagelab.policies.PolicySpec;
import io.pagelab.storage.internal.pool.TestPages.Page;
import io.pagelab.storage.spi.PoolStats;
import java.io.IOException;
import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the pool promises under each online policy. */
class PoolPoliciesTest {
  @ParameterizedTest
  @MethodSource(ONLINE)
  void growsWhenAllIsPinnedAndShrinksAfterwards(PolicySpec policy) throws IOException {
    for (boolean byMiss : new boolean[] {true, false}) {
      var pages = new TestPages(policy, 4);
      var held = new ArrayList<Frame<Integer, Page>>();
      for (int key = 0; key < 30; key++) {
        held.add(pages.pin(key));
        held.get(key).value().dirty = true;
      }
      pages.pool.trim();
      assertThat(pages.pool.values()).hasSize(30);
      held.forEach(pages.pool::release);
      if (byMiss) {
        pages.touch(99);
      } else {
        pages.pool.trim();
      }
      // Like Derby, its model shrinks only a little at each miss.
      int most = policy.type().name().equals("derby-clock") ? 31 : 4;
      assertThat(pages.pool.values()).hasSizeBetween(1, most).hasSize(pages.pool.stats().size());
      assertThat(pages.pool.stats().peakSize()).isBetween(30, Math.max(30, most));
      pages.pool.cleanAll(key -> true);
      assertThat(pages.written).hasSize(30).doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @MethodSource(ONLINE)
  void pageNumbersFollowTheCapacityAndNotTheKeys(PolicySpec policy) throws IOException {
    var pages = new TestPages(policy, 20);
    for (int key = 0; key < 20_000; key++) {
      pages.touch(key, key % 3 == 0 ? Math.max(0, key - 25) : key);
    }
    assertThat(pages.pool.stats().pageNumbers()).isLessThan(20 * 12);
  }

  @ParameterizedTest
  @MethodSource(ONLINE)
  void neverDropsAPinnedPageWhateverOtherThreadsDo(PolicySpec policy) throws Exception {
    var pages = new TestPages(policy, 6);
    BufferPool<Integer, Page, IOException> pool = pages.pool;
    int threads = 4;
    int finds = 5_000;
    onThreads(
        threads,
        index -> {
          var random = new SeededRandom(index);
          for (int i = 0; i < finds; i++) {
            int key = random.nextInt(1 + random.nextInt(24));
            Frame<Integer, Page> frame = pages.pin(key);
            Page page = frame.value();
            int action = random.nextInt(100);
            switch (action) {
              case 0 -> pool.discard(other -> other % 2 == 0);
              case 1 -> pool.ageOut(other -> true);
              case 2 -> pool.cleanAll(other -> true);
              case 3 -> pool.trim();
              case 4, 5, 6 -> Thread.yield();
              default -> page.dirty |= action > 70;
            }
            if (page.key != key || page.dropped) {
              throw new AssertionError("page " + key + " was dropped while pinned");
            }
            if (action == 7) {
              pool.remove(frame);
            } else {
              pool.release(frame);
            }
          }
        });
    pages.touch(99);
    PoolStats stats = pool.stats();
    assertThat(stats.hits() + stats.misses()).isEqualTo(threads * finds + 1);
    assertThat(pool.keys()).hasSize(stats.size()).hasSizeLessThanOrEqualTo(6);
    assertThat(pool.discard(key -> true)).as("no pin is left").isTrue();
    assertThat(pool.stats().size()).isZero();
  }
}
