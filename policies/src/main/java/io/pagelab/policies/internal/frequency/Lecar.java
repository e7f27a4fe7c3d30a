package io.pagelab.policies.internal.frequency;

import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.StateView;
import io.pagelab.policies.blocks.PageLongs;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import io.pagelab.policies.internal.blocks.Variant;

/**
 * LeCaR: each victim is chosen by LRU or by LFU, at random by their weights. A miss on a page that
 * one of them evicted is that one's regret, and raises the other's weight.
 */
public final class Lecar implements Policy {
  /** The authors hold each weight within 0.01 to 0.99. */
  private static final double MOST_LOG_ODDS = StrictMath.log(99);

  private static final Parameter<String> VARIANT =
      Variant.parameter("Follow the authors' code, or the paper alone as release 0.1.0 did.");
  private static final Parameter<Double> RATE =
      Parameter.real("rate", 0.45, 0, 100, "The learning rate.");
  private static final Parameter<Double> DISCOUNT =
      Parameter.real("discount", 0.005, 1e-9, 1, "What is left of a regret after c requests.");
  private static final Parameter<Double> HISTORY =
      Parameter.real("history", 0.5, 0, 100, "The length of each history, in cache sizes.");

  public static final PolicyType TYPE =
      PolicyType.of("lecar", Lecar::new)
          .withParameters(VARIANT, RATE, DISCOUNT, HISTORY)
          .withRevision(2)
          .withPaper("Vietri et al., \"Driving Cache Replacement with ML-based LeCaR\" (2018)")
          .withVariant(
              "As in the authors' code. Seeded. The weights start equal and stay within 0.01 to"
                  + " 0.99; a regret is discounted by the requests since the eviction. Each history"
                  + " is rounded down and holds at least one page. A page that returns from a"
                  + " history keeps its count, and a victim that both experts name enters no"
                  + " history. Among equal counts the LFU expert takes the smallest key, as an"
                  + " unsigned number, so renumbering a trace's keys changes the hits; a key that"
                  + " is text is ordered by the number that Pagelab makes of it. With"
                  + " variant=paper the weights have no bounds, every victim enters the history of"
                  + " the expert that was drawn, and the LFU expert is lfu.")
          .withVerification(
              "The authors' code (sylab/cacheus at 1eec63c): within bands around its hit"
                  + " counts on six traces, and its exact counts when it is given the same random"
                  + " numbers. A naive model of each variant; variant=paper has no outside check.");

  private final PolicyHost host;
  private final SeededRandom random;
  private final PageQueue recency;
  private final boolean asAuthors;
  private final FrequencyOrder frequency;
  private final PageQueue evictedByLru;
  private final PageQueue evictedByLfu;
  private final int historyLimit;
  private final double rate;
  private final double logDiscountPerRequest;
  private final PageLongs evictedAt;
  private long now;
  private boolean missedInHistory;

  /** ln(LRU's weight / LFU's weight); a weight itself could round to 0 and never recover. */
  private double logOdds;

  private double lruWeight = 0.5;

  Lecar(PolicyHost host, Settings settings) {
    var table = new PageTable(host);
    this.host = host;
    this.random = new SeededRandom(host.seed());
    this.recency = table.newQueue("LRU");
    this.asAuthors = Variant.isAuthors(settings, VARIANT);
    this.frequency = asAuthors ? new CountKeyHeap(host) : new CountOrder(host);
    this.evictedByLru = table.newQueue("Evicted by LRU");
    this.evictedByLfu = table.newQueue("Evicted by LFU");
    this.historyLimit = Math.max(1, Decimals.floorShare(settings.get(HISTORY), host.capacity()));
    this.rate = settings.get(RATE);
    this.logDiscountPerRequest = StrictMath.log(settings.get(DISCOUNT)) / host.capacity();
    this.evictedAt = new PageLongs(host);
  }

  @Override
  public void onHit(int page) {
    now++;
    recency.moveToBack(page);
    frequency.increment(page);
  }

  @Override
  public void onMiss(int page) {
    now++;
    missedInHistory = evictedByLru.contains(page) || evictedByLfu.contains(page);
    if (evictedByLru.contains(page)) {
      evictedByLru.remove(page);
      learn(page, -rate);
    } else if (evictedByLfu.contains(page)) {
      evictedByLfu.remove(page);
      learn(page, rate);
    }
  }

  private void learn(int page, double towardsLru) {
    // StrictMath gives the same bits, and so the same hits, on every machine.
    logOdds += towardsLru * StrictMath.exp(logDiscountPerRequest * (now - evictedAt.get(page)));
    if (asAuthors) {
      logOdds = Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, logOdds));
    }
    lruWeight = 1 / (1 + StrictMath.exp(-logOdds));
  }

  @Override
  public int evict() {
    boolean byLru = random.nextDouble() < lruWeight;
    int victim = byLru ? recency.firstUnpinned() : frequency.victim();
    if (victim == NONE) {
      return NONE;
    }
    boolean blameless =
        asAuthors && victim == (byLru ? frequency.victim() : recency.firstUnpinned());
    onRemove(victim);
    if (blameless) {
      host.forget(victim);
    } else {
      evictedAt.set(victim, now);
      PageQueue history = byLru ? evictedByLru : evictedByLfu;
      history.addBack(victim);
      if (history.size() > historyLimit) {
        host.forget(history.poll());
      }
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    recency.addBack(page);
    if (missedInHistory) {
      frequency.addAgain(page);
    } else {
      frequency.add(page);
    }
  }

  @Override
  public void onRemove(int page) {
    recency.remove(page);
    frequency.remove(page);
  }

  @Override
  public void describe(StateView view) {
    recency.describe(view);
    frequency.describe(view);
    evictedByLru.describe(view);
    evictedByLfu.describe(view);
    view.value("LRU weight", lruWeight);
  }
}
