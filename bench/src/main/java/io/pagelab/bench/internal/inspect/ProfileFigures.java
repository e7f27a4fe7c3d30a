package io.pagelab.bench.internal.inspect;

import io.pagelab.analysis.spi.Page;
import io.pagelab.analysis.spi.Page.Chart;
import io.pagelab.analysis.spi.Page.Dimension;
import io.pagelab.analysis.spi.Page.Scale;
import io.pagelab.core.spi.Decimals;
import io.pagelab.workloads.spi.MissCurve;
import io.pagelab.workloads.spi.Popularity;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.SampledCurve;
import java.util.Locale;

/** A profile's figures. */
final class ProfileFigures {
  /** Fine enough that a cliff in a curve is drawn as one. */
  private static final double STEP = 1.02;

  private ProfileFigures() {}

  static void addTo(Page page, ProfileTables tables) {
    missRatio(page, tables);
    Profile.Exact exact = tables.profile().exact();
    if (exact != null) {
      popularity(page, exact.popularity());
      reuse(page, exact.curve());
      visits(page, exact);
    }
  }

  private static void missRatio(Page page, ProfileTables tables) {
    Profile.Exact exact = tables.profile().exact();
    SampledCurve sampled = tables.profile().sampled();
    var ratio = new Dimension("Miss ratio", "%", Scale.PERCENT);
    Chart figure =
        page.curves("miss-ratio", new Dimension("Cache size", "pages", Scale.LOG), ratio)
            .titled(
                "LRU's miss ratio at every size",
                "From a cold start. SHARDS cannot resolve sizes below one sampled page.")
            .label("lru", "LRU, exact")
            .label("shards", "SHARDS, rate " + Decimals.plain(sampled.rate()));
    long pages = exact == null ? sampled.estimatedPages() : exact.curve().pages();
    for (int size : Popularity.logSpaced((int) Math.min(Integer.MAX_VALUE, pages), STEP)) {
      if (exact != null) {
        figure.add("lru", size, 100 * exact.curve().missRatio(size));
      }
      if (tables.hasSample() && size * sampled.rate() >= 1) {
        figure.add("shards", size, 100 * sampled.missRatio(size));
      }
    }
  }

  private static void popularity(Page page, Popularity popularity) {
    var ranks = new Dimension("Rank of page", "", Scale.LOG);
    Chart figure =
        page.curves("popularity", ranks, new Dimension("Requests", "", Scale.LOG))
            .titled(
                "Popularity",
                "Requests for each page, most popular first. Zipf's law is a straight line.");
    for (int rank : Popularity.logSpaced(popularity.pages(), STEP)) {
      figure.add("Pages", rank, (double) popularity.count(rank));
    }
    Popularity.ZipfFit fit = popularity.zipfFit();
    if (fit != null) {
      String name = String.format(Locale.ROOT, "Zipf fit, alpha %.2f", fit.alpha());
      for (int rank : Popularity.logSpaced(fit.ranks(), STEP)) {
        figure.add(name, rank, fit.count(rank));
      }
    }
  }

  private static void reuse(Page page, MissCurve curve) {
    var share = new Dimension("Reuses within it", "%", Scale.PERCENT);
    Chart figure =
        page.curves("reuse-distance", new Dimension("Reuse distance", "pages", Scale.LOG), share)
            .titled(
                "Reuse distance",
                "The distinct pages from one request for a page to the next, that page included."
                    + " First requests have no distance and are left out.");
    long reuses = Math.max(1, curve.hits(curve.pages()));
    for (int distance : Popularity.logSpaced(curve.pages(), STEP)) {
      figure.add("Reuses", distance, 100.0 * curve.hits(distance) / reuses);
    }
  }

  private static void visits(Page page, Profile.Exact exact) {
    var pages = new Dimension("Page, by first use", "", Scale.LINEAR);
    Chart figure =
        page.scatter("pages-over-time", new Dimension("Request", "", Scale.LINEAR), pages)
            .titled(
                "Pages over time",
                exact.visits().size()
                    + " of the requests, picked at random. Scans and loops show as slopes.");
    for (Profile.Visit visit : exact.visits()) {
      figure.add("Requests", (double) visit.request(), visit.page());
    }
  }
}
