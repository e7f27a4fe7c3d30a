package io.pagelab.policies.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.SeededRandom;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.internal.blocks.LayeredBitSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The building blocks against the JDK's collections. */
class BlocksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 65, 4097, 300_000, 20_000_000})
  void layeredBitSetFindsTheNextMember(int range) {
    var random = new SeededRandom(range);
    var set = new LayeredBitSet();
    var model = new BitSet();
    for (int i = 0; i < 2000; i++) {
      int bit = random.nextInt(range);
      if (random.nextInt(2) == 0) {
        set.add(bit);
        model.set(bit);
      } else {
        bit = Math.max(0, model.nextSetBit(bit));
        set.remove(bit);
        model.clear(bit);
      }
      int from = random.nextInt(range + 100);

      assertThat(set.next(from)).isEqualTo(model.nextSetBit(from));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6, 200})
  void heapGivesTheLowestUnpinnedPage(int pages) {
    var random = new SeededRandom(pages);
    var host = new EveryThirdPinned(pages);
    var heap = new PageHeap(host, "heap");
    var model = new HashMap<Integer, Long>();
    for (int i = 0; i < 3000; i++) {
      int page = random.nextInt(pages);
      if (random.nextInt(3) > 0) {
        model.put(page, random.nextLong());
        heap.put(page, model.get(page));
      } else if (model.remove(page) != null) {
        heap.remove(page);
      }

      assertThat(heap.size()).isEqualTo(model.size());
      assertThat(heap.firstUnpinned())
          .isEqualTo(
              model.entrySet().stream()
                  .filter(entry -> !host.isPinned(entry.getKey()))
                  .min(Map.Entry.comparingByValue())
                  .map(Map.Entry::getKey)
                  .orElse(Policy.NONE));
    }
  }

  @Test
  void aTableTellsAllItsQueuesApartAndRefusesMore() {
    var table = new PageTable(new EveryThirdPinned(1));
    List<PageQueue> queues = Stream.generate(() -> table.newQueue("Q")).limit(65_535).toList();
    PageQueue last = queues.get(queues.size() - 1);
    last.addBack(0);

    assertThat(queues).filteredOn(queue -> queue.contains(0)).containsExactly(last);
    assertThatThrownBy(() -> table.newQueue("Q")).hasMessageContaining("at most 65,535 queues");
  }

  private static final class EveryThirdPinned extends PolicyHost {
    EveryThirdPinned(int pages) {
      super(pages, 1);
      growTo(pages);
    }

    @Override
    public boolean isPinned(int page) {
      return page % 3 == 0;
    }

    @Override
    public void forget(int page) {}

    @Override
    public long key(int page) {
      return page;
    }
  }
}
