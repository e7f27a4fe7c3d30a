package io.pagelab.simulator.spi;

import static org.assertj.core.api.Assertions.assertThat;

import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A hung policy here waits for an interrupt, so that no core is lost to the other tests. */
@Timeout(60)
class WatchdogTest {
  private static final long HELD = 1L << 30;
  private static final long STREAMED = 1;

  @BeforeEach
  void shortenPatience() {
    System.setProperty(Watchdog.PATIENCE, "1.5");
  }

  @AfterEach
  void restorePatience() {
    System.clearProperty(Watchdog.PATIENCE);
  }

  @ParameterizedTest
  @ValueSource(longs = {HELD, STREAMED})
  void aLoopIsNamedWithItsRequestAndTheOtherCellsAreCounted(long budget) {
    List<Outcome> outcomes = run(type(0, 6, Long.MAX_VALUE), "mine,lru", "1..12", budget);

    assertThat(outcomes.get(0).failure())
        .startsWith("policy mine seems to loop at request 6: it stood still")
        .contains("in pause (WatchdogTest.java:");
    assertThat(outcomes.subList(0, 12)).allMatch(outcome -> outcome.kind() == Outcome.Kind.FAILED);
    assertThat(outcomes.get(11).failure()).contains("was not run again");
    assertThat(outcomes.subList(12, 24)).allMatch(outcome -> outcome.score() != null);
  }

  @Test
  void aConstructorThatLoopsIsNamedToo() {
    assertThat(run(type(Long.MAX_VALUE, 0, 0), "mine", "5", HELD).get(0).failure())
        .startsWith("policy mine seems to loop: it stood still");
  }

  @ParameterizedTest
  @ValueSource(longs = {HELD, STREAMED})
  void aPolicyThatIsSlowerInAllThanThePatienceIsLeftAlone(long budget) {
    List<Outcome> outcomes = run(type(0, 1, 100), "mine,fifo", "5", budget);

    assertThat(outcomes.get(0)).isEqualTo(outcomes.get(1));
    assertThat(outcomes.get(0).score().misses()).isEqualTo(20);
  }

  private static List<Outcome> run(PolicyType type, String policies, String sizes, long budget) {
    PolicyRegistry registry = PolicyRegistry.builtIn().with(type);
    var grid =
        new Grid(
            "-",
            WorkloadRef.Generator.expand("loop:pages=20:requests=20"),
            Grid.policies(List.of(policies.split(",", -1)), registry),
            CacheSize.expand(List.of(sizes)),
            1,
            1,
            Counting.ALL);
    return new Sweep(registry, 1, budget).run(grid.jobs(), new SweepListener() {}).get(0);
  }

  /** FIFO, with a pause in its constructor and one in each admission from the given one on. */
  private static PolicyType type(long startMillis, int firstSlow, long slowMillis) {
    return PolicyType.of(
        "mine",
        (host, settings) -> {
          pause(startMillis);
          PageQueue queue = new PageTable(host).newQueue("all");
          return new Policy() {
            private int admitted;

            @Override
            public void onHit(int page) {}

            @Override
            public void onAdmit(int page) {
              pause(++admitted < firstSlow ? 0 : slowMillis);
              queue.addBack(page);
            }

            @Override
            public void onRemove(int page) {
              queue.remove(page);
            }

            @Override
            public int evict() {
              return queue.pollUnpinned();
            }
          };
        });
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
