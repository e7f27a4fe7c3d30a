package io.pagelab.policies.internal.demotion;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import io.pagelab.policies.internal.blocks.PageCounts;
import io.pagelab.policies.internal.blocks.Variant;
import java.util.List;

/**
 * S3-FIFO: a small FIFO queue filters out pages that are hardly used, a ghost queue remembers them,
 * and a main queue reinserts a page once for each hit that it has counted.
 *
 * <p>Clock2Q+ is the same with a correlation window at the young end of the small queue. A page's
 * count is cleared as it leaves the window, which ignores the hits there and keeps a hit as cheap.
 */
public final class S3Fifo implements Policy {
  private static final Parameter<Double> SMALL =
      Parameter.real("small", 0.1, 0, 1, "The small queue's share of the cache.");
  private static final Parameter<Double> GHOST =
      Parameter.real("ghost", 0.9, 0, 100, "The ghost queue's length, in cache sizes.");
  private static final Parameter<Integer> BITS =
      Parameter.integer("bits", 2, 1, 8, "The width of a page's counter in the main queue.");
  private static final Parameter<Integer> PROMOTE =
      Parameter.integer("promote", 2, 1, 255, "The hits in the small queue that promote a page.");
  private static final Parameter<String> WARMUP =
      Parameter.choice(
          "warmup",
          List.of("small", "main"),
          "Where new pages go when the small queue has its share and nothing was evicted yet.");
  private static final Parameter<Double> WINDOW =
      Parameter.real("window", 0.5, 0, 1, "The correlation window's share of the small queue.");
  private static final Parameter<Integer> CLOCK_BITS =
      Parameter.integer(
          "bits",
          0,
          0,
          8,
          "The width of a page's counter in the main queue; 0 means 1, or 2 with variant=paper.");
  private static final Parameter<String> VARIANT =
      Variant.parameter(
          "The authors' code, or the paper's window added to s3fifo as first published.");

  public static final PolicyType TYPE =
      PolicyType.of("s3fifo", S3Fifo::plain)
          .withParameters(SMALL, GHOST, PROMOTE, BITS, WARMUP)
          .withPaper(
              "Yang, Zhang, Qiu, Yue and Rashmi, \"FIFO Queues are All You Need for Cache"
                  + " Eviction\" (2023)")
          .withVariant(
              "As first published; warmup=main gives the authors' later form. Shares are rounded"
                  + " down, to at least one page. The victim comes from the main"
                  + " queue if that is over its share or the small queue is empty. Promotion clears"
                  + " a page's count. Departures from the pseudocode: a miss evicts one page only,"
                  + " so promotions may overfill the main queue until the next miss, and a page"
                  + " found in the ghost queue leaves it before room is made.")
          .withVerification(
              "Exact hit counts of the authors' code and libCacheSim, and with warmup=main of"
                  + " libCacheSim's later form; a naive model of both forms.");

  public static final PolicyType CLOCK2Q_PLUS =
      PolicyType.of("clock2q-plus", S3Fifo::withWindow)
          .withRevision(2)
          .withParameters(SMALL, GHOST, WINDOW, CLOCK_BITS, VARIANT)
          .withPaper(
              "Zhai et al., \"Clock2Q+: A Simple and Efficient Replacement Algorithm for Metadata"
                  + " Cache in VMware vSAN\" (2025)")
          .withVariant(
              "As in its authors' code: s3fifo with one reference bit a page, promotion after one"
                  + " hit, and warmup=main. A hit in the small queue counts only once half of that"
                  + " queue's share, rounded up, has entered it after the page. The small and ghost"
                  + " queues' shares are rounded down, to at least one page, so it also works under 20"
                  + " pages, where the authors' code caches nothing. Dirty pages get no special"
                  + " treatment. variant=paper gives the counts of release 0.1.0: the window is rounded"
                  + " down, new pages enter the small queue during warm-up too, and the main queue"
                  + " counts in two bits unless bits is set.")
          .withVerification(
              "Exact hit counts of the authors' code (Clock2QPlus.c of Marthenn/libCacheSim at"
                  + " 26b07bb, on the queues of libCacheSim aa0fc40) in 18 cases on six public traces,"
                  + " at the default settings; a naive model of both variants.");

  private final PolicyHost host;
  private final PageCounts hits;
  private final PageQueue window;
  private final PageQueue small;
  private final PageQueue main;
  private final PageQueue ghost;
  private final int smallShare;
  private final int mainShare;
  private final int windowLength;
  private final int ghostLength;
  private final int promotingHits;
  private final int mainCountLimit;
  private final int countLimit;
  private boolean overflowsToMain;
  private boolean missedInGhost;

  private S3Fifo(
      PolicyHost host, Settings settings, int promotingHits, int bits, int windowLength) {
    this.host = host;
    var table = new PageTable(host);
    this.hits = new PageCounts(host);
    this.window = table.newQueue("Window");
    this.small = table.newQueue("Small");
    this.main = table.newQueue("Main");
    this.ghost = table.newQueue("Ghost");
    this.smallShare = smallShare(host, settings);
    this.mainShare = host.capacity() - smallShare;
    this.windowLength = windowLength;
    this.ghostLength = Math.max(1, Decimals.floorShare(settings.get(GHOST), host.capacity()));
    this.promotingHits = promotingHits;
    this.mainCountLimit = (1 << bits) - 1;
    this.countLimit = Math.max(mainCountLimit, promotingHits);
  }

  private static int smallShare(PolicyHost host, Settings settings) {
    return Math.max(1, Decimals.floorShare(settings.get(SMALL), host.capacity()));
  }

  private static Policy plain(PolicyHost host, Settings settings) {
    var policy = new S3Fifo(host, settings, settings.get(PROMOTE), settings.get(BITS), 0);
    policy.overflowsToMain = settings.get(WARMUP).equals("main");
    return policy;
  }

  private static Policy withWindow(PolicyHost host, Settings settings) {
    boolean authors = Variant.isAuthors(settings, VARIANT);
    int bits = settings.get(CLOCK_BITS);
    if (bits == 0) {
      bits = authors ? 1 : BITS.defaultValue();
    }
    int share = smallShare(host, settings);
    int roundedDown = Decimals.floorShare(settings.get(WINDOW), share);
    int roundedUp = -Decimals.floorShare(settings.get(WINDOW), -share);
    var policy = new S3Fifo(host, settings, 1, bits, authors ? roundedUp : roundedDown);
    policy.overflowsToMain = authors;
    return policy;
  }

  @Override
  public void onHit(int page) {
    hits.raise(page, countLimit);
  }

  @Override
  public void onMiss(int page) {
    missedInGhost = ghost.contains(page);
    if (missedInGhost) {
      ghost.remove(page);
    }
  }

  @Override
  public int evict() {
    overflowsToMain = false;
    int victim = main.size() > mainShare ? evictMain() : NONE;
    if (victim == NONE) {
      victim = evictSmall();
    }
    return victim == NONE ? evictMain() : victim;
  }

  private int evictSmall() {
    for (int page = small.pollUnpinned(); page != NONE; page = small.pollUnpinned()) {
      if (hits.get(page) < promotingHits) {
        return remember(page);
      }
      hits.set(page, 0);
      main.addBack(page);
    }
    int page = window.pollUnpinned();
    return page == NONE ? NONE : remember(page);
  }

  private int remember(int victim) {
    ghost.addBack(victim);
    if (ghost.size() > ghostLength) {
      host.forget(ghost.poll());
    }
    return victim;
  }

  private int evictMain() {
    // So many steps find any unpinned page, unless concurrent hits keep raising counts.
    for (long steps = (mainCountLimit + 1L) * main.size(); steps > 0; steps--) {
      int page = main.front();
      int count = mainCount(page);
      if (count > 0) {
        hits.set(page, count - 1);
      } else if (!host.isPinned(page)) {
        break;
      }
      main.moveToBack(page);
    }
    int victim = main.pollUnpinned();
    if (victim != NONE) {
      host.forget(victim);
    }
    return victim;
  }

  private int mainCount(int page) {
    return Math.min(hits.get(page), mainCountLimit);
  }

  @Override
  public void onAdmit(int page) {
    hits.set(page, 0);
    if (missedInGhost || (overflowsToMain && window.size() + small.size() >= smallShare)) {
      main.addBack(page);
    } else if (windowLength == 0) {
      small.addBack(page);
    } else {
      window.addBack(page);
      if (window.size() > windowLength) {
        int oldest = window.poll();
        hits.set(oldest, 0);
        small.addBack(oldest);
      }
    }
  }

  @Override
  public void onRemove(int page) {
    (main.contains(page) ? main : small.contains(page) ? small : window).remove(page);
  }

  @Override
  public boolean allowsConcurrentHits() {
    return true;
  }

  @Override
  public void describe(StateView view) {
    if (windowLength > 0) {
      window.describe(view);
    }
    small.describe(view, page -> "hits=" + hits.get(page));
    main.describe(view, page -> "hits=" + mainCount(page));
    ghost.describe(view);
  }
}
