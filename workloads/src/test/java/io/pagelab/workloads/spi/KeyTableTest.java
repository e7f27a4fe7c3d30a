package io.pagelab.workloads.spi;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KeyTableTest {
  private record Key(long value, boolean named) {}

  @Property(tries = 20, seed = "1")
  void agreesWithAHashMapWhileNumbersAreRecycled(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20_000) int universe) {
    var random = new SeededRandom(seed);
    var table = new KeyTable();
    Map<Key, Integer> pages = new HashMap<>();
    Map<Integer, Key> keys = new HashMap<>();
    int most = 0;
    for (int round = 0; round < 6; round++) {
      var batch = new RequestBatch();
      while (!batch.isFull()) {
        long key = (long) random.nextInt(universe) << (32 * random.nextInt(2));
        if (random.nextInt(2) == 0) {
          batch.add(key, false);
        } else {
          batch.addNamed(key, false);
        }
      }
      var numbered = new int[batch.size()];
      table.number(batch, numbered, 0);
      for (int i = 0; i < batch.size(); i++) {
        var key = new Key(batch.key(i), batch.isNamed(i));
        int page = numbered[i];
        assertThat(pages.computeIfAbsent(key, unknown -> page)).isEqualTo(page);
        assertThat(keys.computeIfAbsent(page, unknown -> key)).isEqualTo(key);
      }
      most = Math.max(most, keys.size());
      for (int page : new ArrayList<>(keys.keySet())) {
        if (random.nextInt(2) == 0) {
          assertThat(table.release(page)).isTrue();
          assertThat(table.release(page)).isFalse();
          pages.remove(keys.remove(page));
        }
      }
    }
    assertThat(table.pageLimit()).isEqualTo(most);
  }

  @Test
  void keysWithOneHashStayApart() {
    // Among 300,000 keys, some twenty pairs share their 31 bits of hash.
    var table = new KeyTable();
    var batch = new RequestBatch();
    for (long key = 0; key < 300_000; key++) {
      batch.add(key, false);
      if (batch.isFull() || key == 299_999) {
        table.number(batch, new int[batch.size()], 0);
        batch.clear();
      }
    }
    assertThat(table.pageLimit()).isEqualTo(300_000);
  }
}
