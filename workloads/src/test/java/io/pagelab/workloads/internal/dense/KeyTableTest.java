package io.pagelab.workloads.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.core.SeededRandom;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.spi.Checksum;
import io.pagelab.workloads.spi.KeyTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
    var builder = new TraceBuilder(false);
    var batch = new RequestBatch();
    for (long key = 0; key < 300_000; key++) {
      batch.add(key, false);
      if (batch.isFull() || key == 299_999) {
        builder.add(batch);
        batch.clear();
      }
    }
    assertThat(builder.pages()).isEqualTo(300_000);
  }

  @Test
  void nextUseIsTheNextRequestForTheSamePage() {
    Trace trace = trace(false, 7, 8, 7, 9, 8);
    NextUse once = NextUse.of(trace);
    NextUse repeated = NextUse.ofRepeated(trace);
    long never = NextUse.NEVER;
    assertThat(List.of(0, 1, 2, 3, 4).stream().map(once::after))
        .containsExactly(2L, 4L, never, never, never);
    assertThat(List.of(0, 1, 2, 3, 4, 5, 8).stream().map(repeated::after))
        .containsExactly(2L, 4L, 5L, 8L, 6L, 7L, 13L);
  }

  @Test
  void theChecksumFollowsKeysOrderLengthAndWrites() {
    Trace trace = trace(false, 1, 2, 0);
    assertThat(Checksum.of(trace.reader())).isEqualTo(trace.checksum());
    assertThat(
            List.of(trace, trace(false, 2, 1, 0), trace(false, 1, 2), trace(true, 1, 2, 0)).stream()
                .map(Trace::checksum))
        .doesNotHaveDuplicates();
  }

  private static Trace trace(boolean write, long... keys) {
    var batch = new RequestBatch();
    for (long key : keys) {
      batch.add(key, write);
    }
    var builder = new TraceBuilder(false);
    builder.add(batch);
    return builder.build();
  }
}
