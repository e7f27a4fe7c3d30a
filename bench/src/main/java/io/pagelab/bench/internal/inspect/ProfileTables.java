package io.pagelab.bench.internal.inspect;

import io.pagelab.analysis.spi.Page;
import io.pagelab.core.spi.CsvText;
import io.pagelab.core.spi.Decimals;
import io.pagelab.simulator.spi.CacheSize;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Popularity;
import io.pagelab.workloads.spi.Profile;
import io.pagelab.workloads.spi.SampledCurve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A profile's numbers, for the terminal, for CSV and for the report. */
public final class ProfileTables {
  private final Workload workload;
  private final Profile profile;
  private final int[] sizes;
  private final List<Fact> facts = new ArrayList<>();

  /** One number: its name and full value for programs, its label and rounded value for people. */
  private record Fact(String name, String value, String label, String shown) {}

  public ProfileTables(Workload workload, Profile profile, List<CacheSize> wanted) {
    this.workload = workload;
    this.profile = profile;
    Profile.Exact exact = profile.exact();
    SampledCurve sampled = profile.sampled();
    long pages = exact == null ? sampled.estimatedPages() : exact.curve().pages();
    sizes = wanted.stream().mapToInt(size -> size.pages(pages)).distinct().sorted().toArray();
    count("requests", "requests", profile.requests());
    if (exact == null) {
      count("estimated_distinct_pages", "distinct pages, estimated", pages);
    } else {
      count("distinct_pages", "distinct pages", pages);
      share("one_hit_share", "one-hit share of pages", exact.popularity().oneHitPages(), pages);
    }
    share("write_share", "write share", profile.writes(), profile.requests());
    share("sequential_share", "sequential share", profile.sequential(), profile.requests());
    if (exact != null) {
      addFit(exact.popularity().zipfFit());
    }
    String rate = Decimals.plain(sampled.rate());
    facts.add(new Fact("shards_rate", rate, "SHARDS rate", rate));
    count("shards_pages", "SHARDS pages", sampled.sample().pages());
    if (exact != null && hasSample()) {
      SampledCurve.Deviation error = sampled.deviationFrom(exact.curve());
      points("shards_mean_error", "SHARDS mean error", error.mean());
      points("shards_max_error", "SHARDS largest error", error.largest());
    }
  }

  Workload workload() {
    return workload;
  }

  Profile profile() {
    return profile;
  }

  /** A sample of no pages estimates nothing. */
  boolean hasSample() {
    return profile.sampled().sample().pages() > 0;
  }

  private void addFit(Popularity.@Nullable ZipfFit fit) {
    if (fit == null) {
      facts.add(new Fact("zipf_alpha", "", "Zipf alpha", "too few repeats to fit"));
      return;
    }
    real("zipf_alpha", "Zipf alpha", fit.alpha());
    real("zipf_r_squared", "Zipf fit, R squared", fit.rSquared());
    count("zipf_ranks", "Zipf fit, pages", fit.ranks());
  }

  private void count(String name, String label, long count) {
    facts.add(new Fact(name, Long.toString(count), label, Long.toString(count)));
  }

  private void share(String name, String label, long part, long whole) {
    double share = (double) part / whole;
    facts.add(new Fact(name, Decimals.plain(share), label, percent(share) + "%"));
  }

  private void points(String name, String label, double difference) {
    facts.add(new Fact(name, Decimals.plain(difference), label, percent(difference) + " points"));
  }

  private void real(String name, String label, double value) {
    String shown = String.format(Locale.ROOT, "%.3f", value);
    facts.add(new Fact(name, Decimals.plain(value), label, shown));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f", 100 * share);
  }

  /** One row a number; the size is empty but for the curves. */
  public String csv() {
    var csv = new StringBuilder(CsvText.row("metric", "size", "value"));
    csv.append(CsvText.row("workload", "", workload.name()));
    csv.append(CsvText.row("settings", "", workload.identity()));
    for (Fact fact : facts) {
      csv.append(CsvText.row(fact.name(), "", fact.value()));
    }
    Profile.Exact exact = profile.exact();
    for (int size : sizes) {
      if (exact != null) {
        csv.append(CsvText.row("lru_hits", size, exact.curve().hits(size)));
        csv.append(
            CsvText.row("lru_miss_ratio", size, Decimals.plain(exact.curve().missRatio(size))));
      }
      if (hasSample()) {
        String ratio = Decimals.plain(profile.sampled().missRatio(size));
        csv.append(CsvText.row("shards_miss_ratio", size, ratio));
      }
    }
    return csv.toString();
  }

  public String text() {
    var text = new StringBuilder(workload.name()).append('\n');
    for (Fact fact : facts) {
      text.append(String.format(Locale.ROOT, "  %-26s %s\n", fact.label(), fact.shown()));
    }
    text.append('\n');
    curveTable().forEach(row -> text.append(aligned(row)));
    return text.toString();
  }

  private static String aligned(List<Object> cells) {
    var line = new StringBuilder();
    for (Object value : cells) {
      String cell = value.toString();
      line.append(" ".repeat(Math.max(1, (line.isEmpty() ? 12 : 18) - cell.length()))).append(cell);
    }
    return line.append('\n').toString();
  }

  void addTo(Page page) {
    var lines = new ArrayList<>(List.of(List.of("Measure", "Value")));
    facts.forEach(fact -> lines.add(List.of(fact.label(), fact.shown())));
    page.table("profile", "Profile", lines);
    page.table("miss-ratio", "LRU's miss ratio by cache size, in pages", curveTable());
  }

  /** The headings, then a row for each size. */
  private List<List<Object>> curveTable() {
    Profile.Exact exact = profile.exact();
    var columns = new ArrayList<Object>(List.of("size"));
    if (exact != null) {
      columns.addAll(List.of("LRU hits", "LRU misses (%)"));
    }
    if (hasSample()) {
      columns.add("SHARDS (%)");
    }
    var rows = new ArrayList<List<Object>>(List.of(columns));
    for (int size : sizes) {
      var row = new ArrayList<Object>(List.of(BigDecimal.valueOf(size)));
      if (exact != null) {
        row.add(BigDecimal.valueOf(exact.curve().hits(size)));
        row.add(ratio(exact.curve().missRatio(size)));
      }
      if (hasSample()) {
        row.add(ratio(profile.sampled().missRatio(size)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static BigDecimal ratio(double ratio) {
    return new BigDecimal(percent(ratio));
  }
}
