package io.pagelab.workloads.internal.generators;

import io.pagelab.core.Parameter;
import io.pagelab.core.SeededRandom;
import io.pagelab.core.Settings;
import io.pagelab.workloads.spi.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** A rule that gives page numbers without end, in constant memory. */
abstract class PagePattern {
  /** Up to here a double still tells neighbouring pages apart with bits to spare. */
  static final long MAX_PAGES = 1L << 40;

  static final Parameter<Long> REQUESTS =
      Parameter.count("requests", 100_000, 1, Long.MAX_VALUE, "how many requests");
  static final Parameter<Double> WRITES =
      Parameter.real("writes", 0, 0, 1, "the chance that a request is a write");
  static final Parameter<Long> PAGES = pages(1000);

  private final Listing listing;

  PagePattern(String name, String summary, Parameter<?>... own) {
    var parameters = new ArrayList<Parameter<?>>(List.of(own));
    parameters.add(REQUESTS);
    parameters.add(WRITES);
    listing = new Listing(name, summary, List.copyOf(parameters));
  }

  static Parameter<Long> pages(long byDefault) {
    return Parameter.count("pages", byDefault, 1, MAX_PAGES, "how many pages there are");
  }

  final Listing listing() {
    return listing;
  }

  Settings settings(String spec) {
    return Settings.parse(spec, listing.parameters());
  }

  boolean isRandom(Settings settings) {
    return true;
  }

  /** Starts a sequence; throws an InputException if the settings contradict one another. */
  abstract LongSupplier start(Settings settings, SeededRandom random);
}
