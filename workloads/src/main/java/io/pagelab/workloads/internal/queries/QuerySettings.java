package io.pagelab.workloads.internal.queries;

import io.pagelab.core.InputException;
import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.Spec;
import io.pagelab.workloads.spi.Listing;
import java.util.List;

/** The checked keys of a {@code queries} spec. The defaults are the thesis's first test. */
public final class QuerySettings {
  public static final String NAME = "queries";

  public static final Parameter<Integer> ROWS =
      Parameter.integer("rows", 400, 1, 10_000_000, "rows in the table");
  public static final Parameter<Integer> ROWS_PER_PAGE =
      Parameter.integer("rows-per-page", 1, 1, 10_000, "rows on a heap page");
  public static final Parameter<Integer> ROWS_PER_LEAF =
      Parameter.integer("rows-per-leaf", 190, 2, 10_000, "entries on an index page");
  public static final Parameter<Integer> CLIENTS =
      Parameter.integer("clients", 20, 1, 10_000, "clients that run at the same time");
  public static final Parameter<Integer> QUERIES =
      Parameter.integer("queries", 200, 1, 10_000_000, "queries of each client");
  public static final Parameter<Double> SCANS =
      Parameter.real("scans", 0.05, 0, 1, "the chance that a query scans the table");
  public static final Parameter<Double> HOT =
      Parameter.real("hot", 0.2, 0, 1, "the share of the rows that is hot");
  public static final Parameter<Double> HOT_SHARE =
      Parameter.real("hot-share", 0.8, 0, 1, "the share of the lookups that goes to hot rows");
  public static final Parameter<String> LOOKUPS =
      Parameter.choice("lookups", List.of("hot-set", "even"), "how a lookup picks its row");
  public static final Parameter<String> DRIVER =
      Parameter.choice(
          "driver", List.of("prose", "printed"), "follow the thesis's text, or its appendix");
  public static final Parameter<Double> BURST =
      Parameter.real(
          "burst", 100, 0, 1e9, "mean references in a client's turn; 0 for one after another");
  public static final Parameter<String> STATEMENTS =
      Parameter.choice(
          "statements",
          List.of("literal", "prepared"),
          "whether each row's lookup is a statement of its own to compile");

  private static final long MAX_QUERIES = 20_000_000;
  private static final List<Parameter<?>> ALL =
      List.of(
          ROWS,
          ROWS_PER_PAGE,
          ROWS_PER_LEAF,
          CLIENTS,
          QUERIES,
          SCANS,
          HOT,
          HOT_SHARE,
          LOOKUPS,
          DRIVER,
          BURST,
          STATEMENTS);

  private final Settings settings;

  private QuerySettings(Settings settings) {
    this.settings = settings;
  }

  public static Listing listing() {
    return new Listing(NAME, "clients that look up rows and scan a table, as in the thesis", ALL);
  }

  public static QuerySettings parse(String spec) {
    if (!Spec.parse(spec).name().equals(NAME)) {
      throw new InputException("'" + spec + "' is not a " + NAME + " workload");
    }
    var parsed = new QuerySettings(Settings.parse(spec, ALL));
    if ((long) parsed.get(CLIENTS) * parsed.get(QUERIES) > MAX_QUERIES) {
      throw new InputException(spec + ": clients times queries must be at most " + MAX_QUERIES);
    }
    if (parsed.get(BURST) > 0 && parsed.get(BURST) < 1) {
      throw new InputException(spec + ": burst must be 0, or at least 1");
    }
    int hot = parsed.hotRows();
    double share = parsed.get(HOT_SHARE);
    if (!parsed.isEven() && ((hot == 0 && share > 0) || (hot == parsed.get(ROWS) && share < 1))) {
      throw new InputException(
          spec + " leaves no " + (hot == 0 ? "hot" : "cold") + " row; change hot or rows");
    }
    return parsed;
  }

  public <T> T get(Parameter<T> parameter) {
    return settings.get(parameter);
  }

  public boolean isEven() {
    return get(LOOKUPS).equals("even");
  }

  public boolean isPrinted() {
    return get(DRIVER).equals("printed");
  }

  int hotRows() {
    return Decimals.floorShare(get(HOT), get(ROWS));
  }

  /** Returns the spec with every default written out. */
  @Override
  public String toString() {
    return settings.toString();
  }
}
