package io.pagelab.storage.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pagelab.core.SeededRandom;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import io.pagelab.storage.internal.pool.TestPages.Page;
import io.pagelab.storage.spi.PoolStats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pool whose caretaker does nothing until the test calls {@code tidy}. */
class CaretakerTest implements Caretaker {
  private static final PolicySpec LRU = PolicyRegistry.builtIn().parse("lru");

  private final List<Object> unwritten = new ArrayList<>();
  private final List<Throwable> policyFaults = new ArrayList<>();
  private int calls;

  @Override
  public void workIsDue() {
    calls++;
  }

  @Override
  public boolean awaitWritable() {
    return true;
  }

  @Override
  public void writeFailed(Object key, Throwable cause) {
    unwritten.add(key);
  }

  @Override
  public void policyFailed(Throwable cause) {
    policyFaults.add(cause);
  }

  @Test
  void aDirtyVictimWaitsForTheCaretakerAndCanBeFoundMeanwhile() throws IOException {
    var pages = new TestPages(LRU, 2, this);
    pages.dirty(1, 2);
    pages.touch(3, 4);
    assertThat(pages.written).isEmpty();
    assertThat(calls).isEqualTo(2);
    Frame<Integer, Page> recalled = pages.pin(1);
    assertThat(recalled.value().dirty).isTrue();
    pages.pool.release(recalled);
    assertThatThrownBy(() -> pages.pool.create(2, (key, spare) -> new Page(key)))
        .isInstanceOf(AlreadyCachedException.class);
    pages.pool.tidy();
    assertThat(pages.written).containsExactly(2);
    assertThat(pages.pool.keys()).containsExactlyInAnyOrder(1, 4);
    assertThat(pages.pool.stats())
        .extracting(PoolStats::hits, PoolStats::misses, PoolStats::size, PoolStats::peakSize)
        .containsExactly(1L, 4L, 2, 4);
  }

  @Test
  void aPageWhoseWriteFailedStaysAndFailsOnlyACheckpoint() throws IOException {
    var pages = new TestPages(LRU, 1, this);
    pages.beforeWrite =
        key -> {
          throw new IOException("bad sector");
        };
    pages.dirty(1);
    pages.touch(2);
    pages.pool.tidy();
    pages.touch(3, 4);
    assertThat(unwritten).containsExactly(1);
    assertThatThrownBy(() -> pages.pool.cleanAll(key -> true)).hasMessage("bad sector");
    pages.beforeWrite = key -> {};
    pages.pool.cleanAll(key -> true);
    assertThat(pages.written).containsExactly(1);
    assertThat(pages.pool.keys()).containsExactly(4);
  }

  @Test
  void aDiscardedPageIsNeverWritten() throws IOException {
    var pages = new TestPages(LRU, 1, this);
    pages.dirty(1);
    pages.touch(2);
    assertThat(pages.pool.discard(key -> key == 1)).isTrue();
    pages.pool.tidy();
    assertThat(pages.written).isEmpty();
    assertThat(pages.pool.stats().size()).isEqualTo(1);
  }

  /** The size, as many again that were dirty when the backlog filled, and its limit of 25. */
  @Test
  void aWriterKeepsTheBacklogWithinItsBoundAndAReaderWritesNothing() throws IOException {
    var pages = new TestPages(LRU, 100, this);
    pages.dirty(IntStream.range(0, 5000).toArray());
    assertThat(pages.pool.stats().peakSize()).isBetween(125, 127);
    int written = pages.written.size();
    CompletableFuture.runAsync(
            () -> {
              try {
                pages.touch(IntStream.range(5000, 10_000).toArray());
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            })
        .join();
    assertThat(pages.written).hasSize(written);
    assertThat(pages.pool.stats().peakSize()).isBetween(225, 227);
    pages.pool.tidy();
    assertThat(pages.written).hasSize(5000);
    assertThat(pages.pool.stats().size()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arc", "lirs", "2q-thesis", "w-tinylfu", "enhanced-second-chance"})
  void thePolicyChoosesTheSameVictimsHoweverLateTheyAreWritten(String name) throws IOException {
    PolicySpec policy = PolicyRegistry.builtIn().parse(name);
    var plain = new TestPages(policy, 20);
    var late = new TestPages(policy, 20, this);
    // A recalled page is still dirty, which a policy that heeds that would notice.
    boolean heedsDirtiness = name.startsWith("enhanced");
    run(plain, true);
    run(late, heedsDirtiness);
    late.pool.tidy();
    assertThat(late.pool.keys()).containsExactlyInAnyOrderElementsOf(plain.pool.keys());
    assertThat(late.pool.stats().evictions()).isEqualTo(plain.pool.stats().evictions());
    assertThat(policyFaults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throws",
        "error",
        "none",
        "stranger",
        "forgets-resident",
        "forgets-twice",
        "fails-to-grow",
        "fails-to-admit",
        "calls-from-a-hit",
        "negative-extra"
      })
  void fifoTakesOverFromAFaultyPolicy(String fault) throws IOException {
    PolicyType type = PolicyType.of("mine", (host, none) -> new Faulty(host, fault));
    var faulty = new TestPages(PolicyRegistry.builtIn().with(type).parse("mine"), 20, this);
    var fifo = new TestPages(PolicyRegistry.builtIn().parse("fifo"), 20);
    run(faulty, true);
    run(fifo, true);
    assertThat(faulty.pool.stats().hits()).isEqualTo(fifo.pool.stats().hits());
    assertThat(faulty.written).isEqualTo(fifo.written);
    assertThat(policyFaults).hasSize(1);
  }

  private static void run(TestPages pages, boolean tidyAtOnce) throws IOException {
    var random = new SeededRandom(1);
    for (int i = 0; i < 5000; i++) {
      int key = random.nextInt(1 + random.nextInt(100));
      if (i % 3 == 0) {
        pages.dirty(key);
      } else {
        pages.touch(key);
      }
      if (tidyAtOnce || i % 10 == 0) {
        pages.pool.tidy();
      }
    }
  }

  /** FIFO, but for one fault, which strikes before the first victim has left. */
  private static final class Faulty implements Policy {
    private final PolicyHost host;
    private final String fault;
    private final PageQueue queue;

    Faulty(PolicyHost host, String fault) {
      this.host = host;
      this.fault = fault;
      this.queue = new PageTable(host).newQueue("all");
      host.onGrowth(limit -> failIf("fails-to-grow", limit > 10));
    }

    @Override
    public void onHit(int page) {
      if (fault.equals("calls-from-a-hit")) {
        host.forget(page);
      }
    }

    @Override
    public int extraPages() {
      return fault.equals("negative-extra") ? -1 : 0;
    }

    @Override
    public int evict() {
      int victim = queue.poll();
      host.forget(fault.equals("forgets-resident") ? queue.back() : victim);
      if (fault.equals("forgets-twice")) {
        host.forget(victim);
      }
      failIf("error", true);
      return switch (fault) {
        case "throws" -> throw new ArithmeticException();
        case "none" -> NONE;
        case "stranger" -> 1_000_000;
        default -> victim;
      };
    }

    @Override
    public void onAdmit(int page) {
      failIf("fails-to-admit", queue.size() == 5);
      queue.addBack(page);
    }

    @Override
    public void onRemove(int page) {
      queue.remove(page);
    }

    @Override
    public boolean allowsConcurrentHits() {
      return true;
    }

    private void failIf(String named, boolean now) {
      if (now && fault.equals(named)) {
        throw new Error(named);
      }
    }
  }
}
