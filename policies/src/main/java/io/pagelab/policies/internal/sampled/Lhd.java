package io.pagelab.policies.internal.sampled;

import static io.pagelab.policies.internal.sampled.LhdModel.SMOOTHING;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.internal.blocks.Variant;

/**
 * LHD: evicts the page with the least hit density, its chance of a hit divided by the time that it
 * can be expected to stay. Both are learnt from the ages at which pages like it hit or left. A few
 * explorers are held regardless, so that the model also learns about ages that it would not keep.
 */
public final class Lhd extends SampledPolicy {
  private static final int AUTHORS_INTERVAL = 1 << 20;
  private static final int EARLY_SAMPLES = 8;
  private static final int EARLY_UPDATES = 50;
  private static final int LOTS = 32;

  // A slot's state, from the lowest bit: its class, whether it explores, the age at its last hit.
  private static final int EXPLORER = LhdModel.CLASSES;
  private static final int HIT_AGE_SHIFT = 5;

  private static final Parameter<String> VARIANT =
      Variant.parameter(
          "Follow the authors' code, or the paper with Pagelab's choices as release 0.1.0 did.");
  private static final Parameter<Integer> SAMPLES =
      Parameter.integer(
          "samples",
          0,
          0,
          MOST_SAMPLES,
          "The pages drawn for each eviction; 0 means 8 until the 51st update and then 64, or"
              + " always 64 with variant=paper.");
  private static final Parameter<Integer> INTERVAL =
      Parameter.integer(
          "interval",
          -1,
          -1,
          Integer.MAX_VALUE,
          "The requests between updates of the model; 0 means 10c, kept within 1,000 to 1,000,000;"
              + " -1 means 1,048,576, or as 0 with variant=paper.");
  private static final Parameter<Double> DECAY =
      Parameter.real(
          "decay",
          0.9,
          0,
          1,
          "The weight that older records keep at each update; it shows from the second update on.");
  private static final Parameter<Double> EXPLORERS =
      Parameter.real("explorers", 0.01, 0, 1, "The explorers' share of the cache, rounded down.");

  public static final PolicyType TYPE =
      PolicyType.of("lhd", Lhd::create)
          .withParameters(VARIANT, SAMPLES, INTERVAL, DECAY, EXPLORERS)
          .withRevision(2)
          .withTraining(Lhd::interval)
          .withPaper(
              "Beckmann, Chen and Cidon, \"LHD: Improving Cache Hit Rate by Maximizing Hit"
                  + " Density\" (2018)")
          .withVariant(
              "As in the authors' simulator, for pages of one size and one application. Seeded. The"
                  + " model is first updated after 1,048,576 requests, so on a shorter trace it"
                  + " learns nothing unless interval is set: pages rank by (class + 1) / (age + 1)."
                  + " A page's class, one of 16, follows from the ages at its last two hits. Ages"
                  + " are counted in 20,000 steps of 1,024 requests, and a page at the last goes first;"
                  + " the 6th and 26th updates fit the step to the resident pages. Until the 50th"
                  + " update one request in 32 makes its page an explorer, if their share has room."
                  + " An eviction ranks pages drawn with replacement, then the last 8 that ranked"
                  + " below the victims' moving average when admitted; the first wins a tie. Counts"
                  + " are floats, as the authors', and stop at 2^24; unlike theirs, one below"
                  + " 2^-126 becomes 0. With variant=paper: ages up to 100c are kept in at most"
                  + " 4,096 equal steps; the class is the binary logarithm of the age at the last"
                  + " hit, with one for pages never hit; a new page is an explorer, until it is hit"
                  + " or too old, whenever their share has room; ranks follow LRU until the first"
                  + " update; only drawn pages are ranked, or all if the cache is no larger than"
                  + " the sample; and the interval follows the cache size, where the paper has a"
                  + " million requests.")
          .withVerification(
              "The authors' code (CMU-CORGI/LHD at 806ef46): within bands around its hit"
                  + " counts on six traces, at its own interval and at 1,000, and its exact counts"
                  + " when it is given the same random numbers, in runs of up to 500 updates. Its"
                  + " own generator draws unevenly where the size is a power of two, and its hit"
                  + " ratio was then up to 3 points away. For variant=paper, a naive model and no"
                  + " outside check.");

  private final LhdModel model;
  private final Suspects suspects = new Suspects();
  private final int earlySamples;
  private final int samples;
  private final int interval;
  private int explorersWanted;
  private float meanVictimRank;
  private int untilUpdate;
  private long now;

  private Lhd(
      PolicyHost host, int earlySamples, int samples, int interval, double decay, int explorers) {
    super(host);
    this.model = new LhdModel(decay);
    this.earlySamples = earlySamples;
    this.samples = samples;
    this.interval = interval;
    this.explorersWanted = explorers;
    this.untilUpdate = interval;
  }

  private static boolean isAsAuthors(Settings settings) {
    return Variant.isAuthors(settings, VARIANT);
  }

  private static int interval(Settings settings, int capacity) {
    int asked = settings.get(INTERVAL);
    if (asked < 0 && isAsAuthors(settings)) {
      return AUTHORS_INTERVAL;
    }
    return asked > 0 ? asked : (int) Math.max(1_000, Math.min(1_000_000, 10L * capacity));
  }

  private static Policy create(PolicyHost host, Settings settings) {
    int interval = interval(settings, host.capacity());
    // A size that is asked for holds from the start; few traces reach the 51st update.
    int asked = settings.get(SAMPLES);
    int earlySamples = asked == 0 ? EARLY_SAMPLES : asked;
    int samples = asked == 0 ? USUAL_SAMPLES : asked;
    double decay = settings.get(DECAY);
    int explorers = Decimals.floorShare(settings.get(EXPLORERS), host.capacity());
    return isAsAuthors(settings)
        ? new Lhd(host, earlySamples, samples, interval, decay, explorers)
        : new PaperLhd(host, samples, interval, decay, explorers);
  }

  @Override
  public void onHit(int page) {
    int slot = slotOf(page);
    int age = age(slot);
    model.recordHit(pageClass(slot), age);
    stopExploring(slot);
    int lastHitAge = (int) state(slot) >> HIT_AGE_SHIFT;
    store(slot, now, (age << HIT_AGE_SHIFT) | LhdModel.classOf(age + lastHitAge));
    if (winsLot()) {
      explore(slot);
    }
    tick();
  }

  @Override
  public void onAdmit(int page) {
    int slot = add(page);
    store(slot, now, 0);
    long key = host.key(page);
    suspects.onArrival(key, page);
    if (winsLot()) {
      explore(slot);
    } else if (rank(slot) < meanVictimRank) {
      suspects.add(key, page);
    }
    tick();
  }

  @Override
  int sample() {
    int lowest = lowestDrawn(model.updates() > EARLY_UPDATES ? samples : earlySamples);
    double lowestRank = lowest == NONE ? Double.POSITIVE_INFINITY : rank(lowest);
    for (int place = 0; place < Suspects.PLACES; place++) {
      int page = suspects.page(place);
      if (page != NONE && rank(slotOf(page)) < lowestRank && !host.isPinned(page)) {
        lowest = slotOf(page);
        lowestRank = rank(lowest);
      }
    }
    return lowest;
  }

  @Override
  void onEvict(int slot) {
    meanVictimRank = SMOOTHING * meanVictimRank + (1 - SMOOTHING) * (float) rank(slot);
    model.recordEviction(pageClass(slot), age(slot));
  }

  @Override
  public void onRemove(int page) {
    stopExploring(slotOf(page));
    suspects.onDeparture(page);
    super.onRemove(page);
  }

  @Override
  double rank(int slot) {
    int age = age(slot);
    if (age == AgeHistogram.OLDEST) {
      return -Float.MAX_VALUE;
    }
    float density = model.density(pageClass(slot), age);
    return explores(slot) ? density + 1 : density;
  }

  @Override
  public void describe(StateView view) {
    super.describe(view);
    view.value("Updates", (double) model.updates());
    view.value("Age step", model.step());
  }

  @Override
  String note(int slot) {
    String roles =
        (explores(slot) ? " explorer" : "") + (suspects.contains(page(slot)) ? " suspect" : "");
    return "class=" + pageClass(slot) + " age=" + (now - time(slot)) + roles;
  }

  private int age(int slot) {
    return model.age(now - time(slot));
  }

  private int pageClass(int slot) {
    return (int) state(slot) & (LhdModel.CLASSES - 1);
  }

  private boolean winsLot() {
    return random.nextInt(LOTS) == 0;
  }

  private boolean explores(int slot) {
    return (state(slot) & EXPLORER) != 0;
  }

  private void explore(int slot) {
    if (explorersWanted > 0 && model.updates() < EARLY_UPDATES) {
      explorersWanted--;
      store(slot, now, state(slot) | EXPLORER);
    }
  }

  private void stopExploring(int slot) {
    if (explores(slot)) {
      explorersWanted++;
    }
  }

  private void tick() {
    now++;
    if (--untilUpdate == 0) {
      untilUpdate = interval;
      model.update(size());
    }
  }
}
