package io.pagelab.workloads.internal.generators;

import io.pagelab.core.Settings;
import io.pagelab.core.spi.Spec;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.internal.queries.QuerySettings;
import io.pagelab.workloads.internal.queries.QueryWorkload;
import io.pagelab.workloads.spi.Listing;
import java.util.ArrayList;
import java.util.List;

/** The generators by name. */
public final class Generators {
  private static final List<PagePattern> PATTERNS =
      List.of(
          new HotSet(),
          new Even(),
          new Scan(),
          Loop.adversary(),
          Loop.loop(),
          Localized.localized(),
          Localized.mixed(),
          new Zipf(),
          new SelfSimilar(),
          new TwoPools(),
          new Phases());

  private Generators() {}

  public static Workload create(String spec) {
    String name = Spec.parse(spec).name();
    if (name.equals(QuerySettings.NAME)) {
      return new QueryWorkload(spec.strip(), QuerySettings.parse(spec));
    }
    for (PagePattern pattern : PATTERNS) {
      if (pattern.listing().name().equals(name)) {
        Settings settings = pattern.settings(spec);
        return new GeneratedWorkload(spec.strip(), pattern, settings);
      }
    }
    throw Suggestions.unknown("workload", name, listings().stream().map(Listing::name).toList());
  }

  public static List<Listing> listings() {
    var listings = new ArrayList<Listing>();
    listings.add(QuerySettings.listing());
    for (PagePattern pattern : PATTERNS) {
      listings.add(pattern.listing());
    }
    return List.copyOf(listings);
  }
}
