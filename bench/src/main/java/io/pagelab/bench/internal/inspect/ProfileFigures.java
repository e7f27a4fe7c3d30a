package io.pagelab.bench.internal.inspect;

import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Figure.Kind;
import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.core.spi.Decimals;
import io.pagelab.workloads.spi.MissCurve;
import io.pagelab.workloads.spi.Popularity;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.SampledCurve;
import java.util.List;
import java.util.Locale;

/** A profile's figures. */
final class ProfileFigures {
  /** Fine enough that a cliff in a curve is drawn as one. */
  private static final double STEP = 1.02;

  private ProfileFigures() {}

  static List<Figure> of(ProfileTables tables) {
    Profile.Exact exact = tables.profile().exact();
    if (exact == null) {
      return List.of(missRatio(tables));
    }
    return List.of(
        missRatio(tables), popularity(exact.popularity()), reuse(exact.curve()), visits(exact));
  }

  private static Figure missRatio(ProfileTables tables) {
    Profile.Exact exact = tables.profile().exact();
    SampledCurve sampled = tables.profile().sampled();
    Axis ratio = Axis.linear("Miss ratio", "%").withRange(0, 100);
    Figure.Builder figure =
        Figure.builder(Kind.CURVES, "miss-ratio", Axis.log("Cache size", "pages"), ratio)
            .title("LRU's miss ratio at every size")
            .caption("From a cold start. SHARDS cannot resolve sizes below one sampled page.")
            .label("lru", "LRU, exact")
            .label("shards", "SHARDS, rate " + Decimals.plain(sampled.rate()));
    long pages = exact == null ? sampled.estimatedPages() : exact.curve().pages();
    for (int size : Popularity.logSpaced((int) Math.min(Integer.MAX_VALUE, pages), STEP)) {
      if (exact != null) {
        figure.add("lru", Point.at(size, 100 * exact.curve().missRatio(size)));
      }
      if (tables.hasSample() && size * sampled.rate() >= 1) {
        figure.add("shards", Point.at(size, 100 * sampled.missRatio(size)));
      }
    }
    return figure.build();
  }

  private static Figure popularity(Popularity popularity) {
    Figure.Builder figure =
        Figure.builder(
                Kind.CURVES, "popularity", Axis.log("Rank of page", ""), Axis.log("Requests", ""))
            .title("Popularity")
            .caption("Requests for each page, most popular first. Zipf's law is a straight line.");
    for (int rank : Popularity.logSpaced(popularity.pages(), STEP)) {
      figure.add("Pages", Point.at(rank, (double) popularity.count(rank)));
    }
    Popularity.ZipfFit fit = popularity.zipfFit();
    if (fit != null) {
      String name = String.format(Locale.ROOT, "Zipf fit, alpha %.2f", fit.alpha());
      for (int rank : Popularity.logSpaced(fit.ranks(), STEP)) {
        figure.add(name, Point.at(rank, fit.count(rank)));
      }
    }
    return figure.build();
  }

  private static Figure reuse(MissCurve curve) {
    Axis share = Axis.linear("Reuses within it", "%").withRange(0, 100);
    Figure.Builder figure =
        Figure.builder(Kind.CURVES, "reuse-distance", Axis.log("Reuse distance", "pages"), share)
            .title("Reuse distance")
            .caption(
                "The distinct pages from one request for a page to the next, that page included."
                    + " First requests have no distance and are left out.");
    long reuses = Math.max(1, curve.hits(curve.pages()));
    for (int distance : Popularity.logSpaced(curve.pages(), STEP)) {
      figure.add("Reuses", Point.at(distance, 100.0 * curve.hits(distance) / reuses));
    }
    return figure.build();
  }

  private static Figure visits(Profile.Exact exact) {
    Axis page = Axis.linear("Page, by first use", "");
    Figure.Builder figure =
        Figure.builder(Kind.SCATTER, "pages-over-time", Axis.linear("Request", ""), page)
            .title("Pages over time")
            .caption(
                exact.visits().size()
                    + " of the requests, picked at random. Scans and loops show as slopes.");
    for (Profile.Visit visit : exact.visits()) {
      figure.add("Requests", Point.at((double) visit.request(), visit.page()));
    }
    return figure.build();
  }
}
