package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.internal.spec.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageInts;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * W-TinyLFU: new pages enter an LRU window. The page that the window pushes out joins the SLRU main
 * cache only if a sketch of recent requests rates it above the main cache's own victim.
 */
public final class WindowTinyLfu implements Policy {
  private static final int FIRST_SKETCH_PAGES = 1 << 16;
  private static final double LARGEST_ADAPTIVE_WINDOW = 0.8;
  private static final Parameter<Double> WINDOW =
      Parameter.real("window", 0.01, 0, 1, "The window's share of the cache (at first).");
  private static final Parameter<Double> PROTECTED =
      Parameter.real("protected", 0.8, 0, 1, "The protected segment's share of the main cache.");
  private static final Parameter<Integer> SAMPLE =
      Parameter.integer(
          "sample", 10, 1, 1000, "The sketch's sample and the climber's period, in cache sizes.");
  private static final Parameter<Boolean> ADAPTIVE =
      Parameter.flag("adaptive", false, "Whether hill climbing sizes the window.");
  private static final Parameter<Double> STEP =
      Parameter.real("step", 0.05, 0, 1, "The climber's step, as a share of the cache.");

  public static final PolicyType TYPE =
      PolicyType.of("w-tinylfu", WindowTinyLfu::new)
          .withParameters(WINDOW, PROTECTED, SAMPLE, ADAPTIVE, STEP)
          .withPaper(
              "Einziger, Friedman and Manes, \"TinyLFU: A Highly Efficient Cache Admission Policy\""
                  + " (2017); Einziger, Eytan, Friedman and Manes, \"Adaptive Software Cache"
                  + " Management\" (2018)")
          .withVariant(
              "An LRU window of at least one page before an SLRU main cache; on equal estimates"
                  + " the main cache's page stays. The sketch is a count-min of four 4-bit counters"
                  + " a key in one 32-byte block, 16 to 32 counters a page, with no doorkeeper and no conservative"
                  + " update. When its request count reaches the sample, the counters and that"
                  + " count are halved. Above 65,536 pages it is rebuilt larger as the cache fills."
                  + " Its hash is fixed, not seeded; another hash can move the hit ratio by tenths of a point. With adaptive=true the window moves one fixed"
                  + " step each period from the first eviction on, upwards at first, turning round"
                  + " unless hits rose, between one page and 80% of the cache.")
          .withVerification(
              "Within the band around libCacheSim and Caffeine; a naive model of both forms.");

  private final PolicyHost host;

  /** The hash of each page's key, so that a hit need not fetch the key. */
  private final PageInts hashes;

  private final PageQueue window;
  private final Segments main;
  private final double protectedShare;
  private final long sample;
  private final @Nullable WindowClimber climber;
  private FrequencySketch sketch;
  private int sketchPages;
  private long sampled;
  private int windowLimit;
  private boolean hasEvicted;

  /** 1 from a miss until its page is admitted: the place in the window that the page will take. */
  private int arriving;

  WindowTinyLfu(PolicyHost host, Settings settings) {
    int capacity = host.capacity();
    this.host = host;
    var table = new PageTable(host);
    this.hashes = new PageInts(host);
    this.window = table.newQueue("Window");
    this.main = new Segments(table);
    this.protectedShare = settings.get(PROTECTED);
    this.sample = (long) settings.get(SAMPLE) * capacity;
    this.sketchPages = Math.min(capacity, FIRST_SKETCH_PAGES);
    this.sketch = new FrequencySketch(sketchPages);
    resizeWindow(Math.max(1, Decimals.floorShare(settings.get(WINDOW), capacity)));
    int step = Math.max(1, Decimals.floorShare(settings.get(STEP), capacity));
    int largest = Math.max(windowLimit, Decimals.floorShare(LARGEST_ADAPTIVE_WINDOW, capacity));
    this.climber = settings.get(ADAPTIVE) ? new WindowClimber(sample, step, largest) : null;
  }

  /** Returns what the sketch knows a key by. */
  static int hash(long key) {
    return (int) SeededRandom.mix(key + 1);
  }

  @Override
  public void onHit(int page) {
    count(page);
    if (window.contains(page)) {
      window.moveToBack(page);
    } else {
      main.touch(page);
    }
    climb(true);
  }

  @Override
  public void onMiss(int page) {
    hashes.set(page, hash(host.key(page)));
    arriving = 1;
    count(page);
    climb(false);
  }

  private void count(int page) {
    sketch.increment(hashes.get(page));
    if (++sampled >= sample) {
      sketch.halve();
      sampled /= 2;
    }
  }

  private void climb(boolean hit) {
    if (climber != null && hasEvicted) {
      int wanted = climber.record(hit, windowLimit);
      if (wanted != windowLimit) {
        resizeWindow(wanted);
      }
    }
  }

  private void resizeWindow(int pages) {
    windowLimit = pages;
    main.limitProtected(Decimals.floorShare(protectedShare, host.capacity() - pages));
    drainWindow();
  }

  private void drainWindow() {
    while (window.size() > windowLimit) {
      main.add(window.poll());
    }
  }

  @Override
  public int evict() {
    hasEvicted = true;
    int victim = main.victim();
    boolean windowOverflows = window.size() + arriving > windowLimit;
    int candidate = windowOverflows || victim == NONE ? window.firstUnpinned() : NONE;
    if (candidate != NONE) {
      window.remove(candidate);
      if (victim == NONE || estimate(candidate) <= estimate(victim)) {
        host.forget(candidate);
        return candidate;
      }
      main.add(candidate);
    }
    if (victim != NONE) {
      main.remove(victim);
      host.forget(victim);
    }
    return victim;
  }

  private int estimate(int page) {
    return sketch.estimate(hashes.get(page));
  }

  @Override
  public void onAdmit(int page) {
    arriving = 0;
    window.addBack(page);
    drainWindow();
    if (sketchPages < host.capacity() && window.size() + main.size() > sketchPages) {
      growSketch();
    }
  }

  /** The cache is still filling, so the resident pages are all that the sketch needs to know. */
  private void growSketch() {
    sketchPages = (int) Math.min(host.capacity(), 4L * sketchPages);
    var larger = new FrequencySketch(sketchPages);
    for (PageQueue queue : queues()) {
      for (int page = queue.front(); page != NONE; page = queue.next(page)) {
        for (int count = estimate(page); count > 0; count--) {
          larger.increment(hashes.get(page));
        }
      }
    }
    sketch = larger;
  }

  private List<PageQueue> queues() {
    return List.of(window, main.probation(), main.guarded());
  }

  @Override
  public void onRemove(int page) {
    if (window.contains(page)) {
      window.remove(page);
    } else {
      main.remove(page);
    }
  }

  @Override
  public void describe(StateView view) {
    for (PageQueue queue : queues()) {
      queue.describe(view, page -> "estimate=" + estimate(page));
    }
    view.value("window", windowLimit);
  }
}
