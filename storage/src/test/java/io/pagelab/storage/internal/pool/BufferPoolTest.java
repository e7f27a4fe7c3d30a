package io.pagelab.storage.internal.pool;

import static io.pagelab.storage.StorageTests.policy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.storage.StorageTests.Background;
import io.pagelab.storage.internal.pool.TestPages.Page;
import io.pagelab.storage.spi.PoolStats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BufferPoolTest {
  private final TestPages pages = new TestPages(policy("lru"), 2);
  private final BufferPool<Integer, Page, IOException> pool = pages.pool;
  private final Semaphore gate = new Semaphore(0);

  @Test
  void concurrentMissesShareOneLoadAndBlockNoOtherPage() throws Exception {
    Loader<Integer, Page, IOException> slow =
        (key, spare) -> {
          gate.acquireUninterruptibly();
          return new Page(key);
        };
    var first = new Background<>(() -> pool.find(1, slow)).waiting();
    var second = new Background<>(() -> pool.find(1, slow)).waiting();
    pages.touch(2, 3);
    gate.release();
    assertThat(second.result()).isSameAs(first.result());
    assertThat(pool.stats().misses()).isEqualTo(3);
    assertThat(pool.stats().hits()).isEqualTo(1);
  }

  @Test
  void aWaiterLoadsForItselfAfterAFailedLoadAndKeepsItsInterrupt() throws Exception {
    Loader<Integer, Page, IOException> failing =
        (key, spare) -> {
          gate.acquireUninterruptibly();
          throw new IOException("unreadable");
        };
    var first = new Background<>(() -> pool.find(1, failing)).waiting();
    var second = new Background<>(() -> pages.pin(1).key() == 1 && Thread.interrupted()).waiting();
    second.interrupt();
    gate.release();
    assertThatThrownBy(first::result).hasRootCauseMessage("unreadable");
    assertThat(second.result()).isTrue();
    assertThat(pool.stats().size()).isEqualTo(1);
  }

  @Test
  void aVictimIsNeitherReadBackNorSkippedByACleanerBeforeItsWriteEnds() throws Exception {
    pages.dirty(1);
    pages.touch(2);
    pages.beforeWrite = key -> gate.acquireUninterruptibly();
    var evictor = new Background<>(() -> pages.pin(3)).waiting();
    var reader = new Background<>(() -> pages.pin(1)).waiting();
    var cleaner =
        new Background<>(
                () -> {
                  pool.cleanAll(key -> true);
                  return pages.written.size();
                })
            .waiting();
    assertThat(pool.discard(key -> key == 1)).isFalse();
    gate.release();
    assertThat(evictor.result().key()).isEqualTo(3);
    assertThat(reader.result().value().dirty).isFalse();
    assertThat(cleaner.result()).isEqualTo(1);
  }

  @Test
  void aLoaderMayGiveNullOrUseOtherPagesButNotItsOwn() throws IOException {
    assertThat(pool.find(1, (key, spare) -> null)).isNull();
    assertThat(pool.keys()).isEmpty();
    assertThatThrownBy(() -> pool.find(1, (key, spare) -> pages.pin(key).value()))
        .hasMessageContaining("is needed by the call that loads");
    pool.find(1, (key, spare) -> new Page(pages.pin(2).key() - 1));
    assertThat(pool.keys()).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void aLoaderGetsTheWrittenVictimAsItsSpare() throws IOException {
    pages.dirty(1, 2);
    Page spare = pool.find(3, (key, offered) -> offered).value();
    assertThat(spare.key).isEqualTo(1);
    assertThat(spare.dropped).isTrue();
    assertThat(pages.written).containsExactly(1);
  }

  @Test
  void aVictimThatCannotBeWrittenStaysDirty() throws IOException {
    pages.dirty(1, 2);
    pages.beforeWrite =
        key -> {
          throw new IOException("full");
        };
    assertThatThrownBy(() -> pages.pin(3)).hasMessage("full");
    assertThat(pool.values()).hasSize(2).allMatch(page -> page.dirty && !page.dropped);
    assertThatThrownBy(() -> pool.remove(pages.pin(1))).hasMessage("full");
    pages.beforeWrite = key -> {};
    pages.touch(3, 4);
    assertThat(pages.written).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void onlyAccessesReachThePolicy() throws IOException {
    pages.touch(1, 2);
    pool.clean(1);
    assertThat(pool.findIfCached(9)).isNull();
    pages.touch(3);
    assertThat(pool.keys()).containsExactlyInAnyOrder(2, 3);
    pool.release(pool.findIfCached(2));
    pages.touch(4);
    assertThat(pool.keys()).containsExactlyInAnyOrder(2, 4);
    assertThat(pool.stats()).isEqualTo(new PoolStats(1, 4, 0, 2, 2, 2, 3));
  }

  @Test
  void createRefusesAPresentPageAndLeavesItUnpinned() throws Exception {
    pool.release(pool.create(1, (key, spare) -> new Page(key)));
    assertThatThrownBy(() -> pool.create(1, (key, spare) -> new Page(key)))
        .isInstanceOf(AlreadyCachedException.class);
    assertThat(pool.discard(key -> true)).isTrue();
    assertThat(pool.stats().creates()).isEqualTo(1);
  }

  @Test
  void removeWaitsForOtherPins() throws Exception {
    pages.dirty(1);
    Frame<Integer, Page> held = pages.pin(1);
    var remover =
        new Background<>(
                () -> {
                  pool.remove(pages.pin(1));
                  return pool.keys();
                })
            .waiting();
    assertThat(pages.written).isEmpty();
    pool.release(held);
    assertThat(remover.result()).isEmpty();
    assertThat(pages.written).containsExactly(1);
  }

  @Test
  void discardNeverWritesAndAgeOutKeepsWhatIsDirtyOrPinned() throws IOException {
    var wide = new TestPages(policy("lru"), 9);
    wide.dirty(1, 2);
    wide.touch(3, 4);
    wide.pin(5);
    wide.pool.ageOut(key -> key != 4);
    assertThat(wide.pool.keys()).containsExactlyInAnyOrder(1, 2, 4, 5);
    assertThat(wide.pool.discard(key -> key != 2)).isFalse();
    assertThat(wide.pool.keys()).containsExactlyInAnyOrder(2, 5);
    assertThat(wide.written).isEmpty();
  }

  @Test
  void shutDownWritesPinnedPagesAndEndsFinding() throws Exception {
    pages.dirty(1, 2);
    Frame<Integer, Page> held = pages.pin(1);
    pool.shutDown();
    assertThat(pages.written).containsExactlyInAnyOrder(1, 2);
    assertThat(pool.find(1, (key, spare) -> new Page(key))).isNull();
    assertThat(pool.create(3, (key, spare) -> new Page(key))).isNull();
    assertThat(pool.findIfCached(1)).isNull();
    pool.release(held);
  }

  @Test
  void aPinMayBeReleasedByAnotherThreadButOnlyOnce() throws Exception {
    Frame<Integer, Page> first = new Background<>(() -> pages.pin(1)).result();
    assertThat(pool.discard(key -> true)).isFalse();
    pool.release(first);
    assertThat(pool.discard(key -> true)).isTrue();
    assertThatThrownBy(() -> pool.release(first)).hasMessageContaining("not pinned");
    Frame<Integer, Page> second = pages.pin(2);
    pool.release(second);
    pool.release(second);
    assertThatThrownBy(() -> pool.discard(key -> true)).hasMessageContaining("more often");
  }

  @Test
  void anObserverSeesEveryReferenceInOrder() throws Exception {
    var seen = new ArrayList<String>();
    var observed = new TestPages(policy("clock"), 2, (event, key) -> seen.add(event + " " + key));
    observed.touch(1, 1);
    observed.pool.remove(observed.pool.create(2, (key, spare) -> new Page(key)));
    assertThat(seen).containsExactly("MISS 1", "HIT 1", "CREATE 2");
  }

  @Test
  void refusesAnOfflinePolicyAndNoCapacity() {
    assertThatThrownBy(() -> new TestPages(policy("opt"), 2)).hasMessageContaining("offline");
    assertThatThrownBy(() -> new TestPages(policy("lru"), 0)).hasMessageContaining("at least 1");
  }
}
