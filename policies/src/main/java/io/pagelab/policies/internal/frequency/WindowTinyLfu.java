package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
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
  private static final int JITTER_ESTIMATE = 6;
  private static final int JITTER_ODDS = 128;
  private static final double FIXED_STEP = 0.05;
  private static final double CAFFEINE_STEP = 0.0625;
  private static final double LARGEST_ADAPTIVE_WINDOW = 0.8;

  /** What a host's {@code seed()} returns in a run with the default seed, 1. */
  private static final long DEFAULT_SEED = SeededRandom.mix(~1L);

  private static final Parameter<Double> WINDOW =
      Parameter.real("window", 0.01, 0, 1, "The window's share of the cache (at first).");
  private static final Parameter<String> ROUNDING =
      Parameter.choice(
          "rounding",
          List.of("down", "up"),
          "How the window's share becomes pages; Caffeine rounds up.");
  private static final Parameter<Double> PROTECTED =
      Parameter.real("protected", 0.8, 0, 1, "The protected segment's share of the main cache.");
  private static final Parameter<Integer> SAMPLE =
      Parameter.integer(
          "sample", 10, 1, 1000, "The sketch's sample and the climber's period, in cache sizes.");
  private static final Parameter<String> HASH =
      Parameter.choice(
          "hash",
          List.of("seeded", "fixed"),
          "Whether the seed chooses the hash; fixed is seed 1's.");
  private static final Parameter<String> HALVING =
      Parameter.choice(
          "halving",
          List.of("requests", "caffeine", "caffeine-simulator"),
          "What fills the sample: every request, or as in Caffeine's library or its simulator.");
  private static final Parameter<Boolean> JITTER =
      Parameter.flag(
          "jitter",
          false,
          "Whether a losing candidate rated 6 or more still enters 1 time in 128, as in Caffeine.");
  private static final Parameter<String> ADAPTIVE =
      Parameter.choice(
          "adaptive",
          List.of("false", "true", "caffeine"),
          "Whether hill climbing sizes the window: in fixed steps, or as in Caffeine's simulator.");
  private static final Parameter<Double> STEP =
      Parameter.real(
          "step",
          -1,
          -1,
          1,
          "The climber's step, as a share of the cache; below 0 means 0.05, or 0.0625 with"
              + " adaptive=caffeine.");

  public static final PolicyType TYPE =
      PolicyType.of("w-tinylfu", WindowTinyLfu::create)
          .withRevision(2)
          .withParameters(
              WINDOW, ROUNDING, PROTECTED, SAMPLE, HASH, HALVING, JITTER, ADAPTIVE, STEP)
          .withPaper(
              "Einziger, Friedman and Manes, \"TinyLFU: A Highly Efficient Cache Admission Policy\""
                  + " (2017); Einziger, Eytan, Friedman and Manes, \"Adaptive Software Cache"
                  + " Management\" (2018)")
          .withVariant(
              "Seeded. An LRU window of at least one page before an SLRU main cache; on equal"
                  + " estimates the main cache's page stays. The sketch is a count-min of four 4-bit"
                  + " counters a key in one 32-byte block, 16 to 32 counters a page, with no"
                  + " doorkeeper and no conservative update. Above 65,536 pages it is rebuilt larger"
                  + " as the cache fills. When the requests reach the sample, the counters and that count"
                  + " are halved. With adaptive=true the window moves one fixed step each period from"
                  + " the first eviction on, upwards at first, turning round unless hits rose,"
                  + " between one page and 80% of the cache. The seed chooses the hash, which can move"
                  + " the hit ratio by two points or more, so run repetitions; hash=fixed gives the counts"
                  + " of release 0.1.0. Caffeine halves and climbs otherwise: the manual's page of"
                  + " outside checks has the differences, and the spec for each.")
          .withVerification(
              "Exact hit counts of Caffeine's simulator, plain and climbing, set alike and patched"
                  + " to use the same counters and random numbers and to keep one page in its"
                  + " window; a naive model of the plain form and of adaptive=true.");

  private final PolicyHost host;

  /** The hash of each page's key, so that a hit need not fetch the key. */
  private final PageInts hashes;

  private final PageQueue window;
  private final Segments main;
  private final double protectedShare;
  private final long seed;
  private final long sample;
  private final boolean samplesEveryRequest;
  private final @Nullable WindowClimber climber;
  private final @Nullable SeededRandom jitter;
  private FrequencySketch sketch;
  private int sketchPages;
  private long sampled;
  private int windowLimit;
  private boolean hasEvicted;

  /** 1 from a miss until its page is admitted: the place in the window that the page will take. */
  private int arriving;

  private WindowTinyLfu(PolicyHost host, Settings settings) {
    int capacity = host.capacity();
    this.host = host;
    var table = new PageTable(host);
    this.hashes = new PageInts(host);
    this.window = table.newQueue("Window");
    this.main = new Segments(table);
    this.protectedShare = settings.get(PROTECTED);
    this.seed = settings.get(HASH).equals("fixed") ? DEFAULT_SEED : host.seed();
    String halving = settings.get(HALVING);
    long powerOfTwo = Long.highestOneBit(2L * capacity - 1);
    this.sample =
        settings.get(SAMPLE) * (halving.equals("caffeine-simulator") ? powerOfTwo : capacity);
    this.samplesEveryRequest = halving.equals("requests");
    this.jitter = settings.get(JITTER) ? new SeededRandom(host.seed()) : null;
    this.sketchPages = Math.min(capacity, FIRST_SKETCH_PAGES);
    this.sketch = new FrequencySketch(sketchPages);
    int roundedDown = Decimals.floorShare(settings.get(WINDOW), capacity);
    int roundedUp = -Decimals.floorShare(settings.get(WINDOW), -capacity);
    resizeWindow(Math.max(1, settings.get(ROUNDING).equals("up") ? roundedUp : roundedDown));
    int step = Math.max(1, Decimals.floorShare(step(settings, FIXED_STEP), capacity));
    int largest = Math.max(windowLimit, Decimals.floorShare(LARGEST_ADAPTIVE_WINDOW, capacity));
    boolean climbs = settings.get(ADAPTIVE).equals("true");
    this.climber = climbs ? new WindowClimber(period(host, settings), step, largest) : null;
  }

  private static Policy create(PolicyHost host, Settings settings) {
    var cache = new WindowTinyLfu(host, settings);
    if (!settings.get(ADAPTIVE).equals("caffeine")) {
      return cache;
    }
    double step = step(settings, CAFFEINE_STEP) * host.capacity();
    return new CaffeineClimber(cache, period(host, settings), step);
  }

  private static double step(Settings settings, double byDefault) {
    return settings.get(STEP) < 0 ? byDefault : settings.get(STEP);
  }

  private static long period(PolicyHost host, Settings settings) {
    return (long) settings.get(SAMPLE) * host.capacity();
  }

  /** Returns what the sketch knows a key by. The default seed gives release 0.1.0's hash. */
  static int hash(long key, long seed) {
    return (int) SeededRandom.mix(key + 1 + (seed - DEFAULT_SEED));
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
    hashes.set(page, hash(host.key(page), seed));
    arriving = 1;
    count(page);
    climb(false);
  }

  private void count(int page) {
    boolean rose = sketch.increment(hashes.get(page));
    if ((samplesEveryRequest || rose) && ++sampled >= sample) {
      halve();
    }
  }

  private void halve() {
    // An odd counter is rounded down, and four counters make a request.
    long roundedAway = samplesEveryRequest ? 0 : sketch.oddCounters() / 4;
    sampled = Math.max(0, sampled - roundedAway) / 2;
    sketch.halve();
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

  boolean isFull() {
    return window.size() + main.size() >= host.capacity();
  }

  int windowLimit() {
    return windowLimit;
  }

  int protectedLimit() {
    return main.protectedLimit();
  }

  /** Gives a place of the protected segment to the window, which probation's oldest page takes. */
  void widenWindow() {
    windowLimit++;
    main.limitProtected(main.protectedLimit() - 1);
    if (!main.probation().isEmpty()) {
      window.addBack(main.probation().poll());
    }
  }

  /** Gives a place of the window to the protected segment; the page in it is the next victim. */
  void narrowWindow() {
    windowLimit--;
    main.limitProtected(main.protectedLimit() + 1);
    if (window.size() > windowLimit) {
      main.probation().addFront(window.poll());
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
      if (victim == NONE || !displaces(candidate, victim)) {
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

  private boolean displaces(int candidate, int victim) {
    int estimate = estimate(candidate);
    return estimate > estimate(victim)
        || (jitter != null && estimate >= JITTER_ESTIMATE && jitter.nextInt(JITTER_ODDS) == 0);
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
