package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.figure.Figure.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Made-up figures of every kind, ordinary and awkward. */
final class Gallery {
  static final List<String> POLICIES =
      List.of(
          ("clock lru 2q-thesis 2q car cart opt fifo arc lirs s3fifo sieve w-tinylfu mru random lfu"
                  + " second-chance enhanced-second-chance lru-k dbmin slru mq lirs2 clock-pro"
                  + " clock2q-plus lecar lhd hyperbolic derby-clock")
              .split(" "));
  static final List<String> HOSTILE =
      List.of("<script>alert(1)</script>", "=1+1", "a_b%&", "../x", "кэш 缓存", "nul\0 0.123456789");

  private static final Axis SIZE = Axis.auto("Cache size", "pages");
  private static final Axis HITS = Axis.linear("Hit ratio", "%");
  private static final Axis TIME = Axis.auto("Time", "ns/op");
  private static final String LONG_NAME =
      "org.example.collections.ConcurrentHashMapBenchmark.computeIfAbsentContended";

  private Gallery() {}

  /** Draws all into the folder named, to be looked at. */
  public static void main(String[] args) {
    FigureWriter.write(all(), Path.of(args[0])).warnings().forEach(System.out::println);
  }

  static List<Figure> all() {
    return List.of(
        curves("curves", 7, 1).build(),
        curves("all-policies", 28, 1).build(),
        curves("facets", 4, 5).build(),
        sized(Preset.COLUMN, curves("narrow-facets", 3, 4).sharedY(false)),
        sized(Preset.SLIDE, curves("slide", 7, 1).title("Hit ratio by cache size")),
        grouped(Kind.BARS, "bars", POLICIES.subList(0, 7), List.of("random", "local", "mixed")),
        grouped(Kind.BARS, "long-bars", List.of("10", "1000"), List.of(LONG_NAME, "get", "put")),
        grouped(Kind.BARS, "policy-bars", List.of(""), POLICIES.subList(0, 12)),
        grouped(Kind.BOXES, "boxes", List.of(""), POLICIES.subList(0, 6)),
        grouped(Kind.HEAT_MAP, "heat", POLICIES.subList(0, 7), List.of("1%", "5%", "10%", "20%")),
        grouped(Kind.CURVES, "categories", List.of(LONG_NAME, "b"), POLICIES.subList(12, 19)),
        hostile(),
        dense(Kind.CURVES, "dense"),
        dense(Kind.SCATTER, "scatter"),
        percentiles(),
        pareto(),
        gaps(Kind.CURVES, "gaps"),
        gaps(Kind.BARS, "bar-gaps"));
  }

  static Figure.Builder curves(String name, int policies, int facets) {
    var figure = Figure.builder(Kind.CURVES, name, SIZE, HITS).intervals("95% CI over 10 seeds");
    for (int facet = 0; facet < facets; facet++) {
      for (int i = 0; i < policies; i++) {
        for (int size = 40; size <= 400; size += 40) {
          double y = 97 * Math.pow(size / 400.0, 1.5 / (1 + 0.35 * i + facet));
          Point point = Point.at(size, y).withInterval(y - 2, y + 2);
          figure.add(facets == 1 ? "" : "scans = " + facet + "%", POLICIES.get(i), point);
        }
      }
    }
    return figure;
  }

  static Figure sized(Preset preset, Figure.Builder builder) {
    Figure figure = builder.build();
    return figure.withLook(figure.x(), figure.y(), preset);
  }

  static Figure hostile() {
    return grouped(Kind.BARS, "../<hostile>", HOSTILE, HOSTILE.subList(0, 3));
  }

  private static Figure grouped(Kind kind, String name, List<String> series, List<String> groups) {
    var random = new Random(1);
    var figure = Figure.builder(kind, name, Axis.category("Workload"), TIME);
    for (String key : series) {
      for (String group : groups) {
        double mean = 10 + 40 * random.nextDouble();
        for (int i = 0; i < (kind == Kind.BOXES ? 40 : 1); i++) {
          double y = mean + (kind == Kind.BOXES ? 8 * random.nextGaussian() : 0);
          figure.add(key, Point.in(group, y).withInterval(0.9 * y, 1.15 * y));
        }
      }
    }
    return figure.seriesTitle("Variant").intervals("95% CI over 5 forks").build();
  }

  private static Figure dense(Kind kind, String name) {
    var random = new Random(2);
    var figure = Figure.builder(kind, name, Axis.auto("Requests", ""), HITS).intervals("range");
    for (int i = 0; i < 3; i++) {
      for (int x = 1; x <= (kind == Kind.CURVES ? 3000 : 300); x++) {
        double y = 30 + 15 * i + 12 * Math.sin(x / 300.0 + i) + random.nextGaussian() / 4;
        Point point = Point.at(1000.0 * x, kind == Kind.CURVES ? y : y + 5 * random.nextGaussian());
        figure.add(POLICIES.get(i), kind == Kind.CURVES ? point.withInterval(y - 3, y + 3) : point);
      }
    }
    return figure.build();
  }

  private static Figure percentiles() {
    var figure = Figure.builder(Kind.PERCENTILES, "latency", Axis.auto("Percentile", ""), TIME);
    double[] percentiles = {0, 50, 90, 95, 99, 99.9, 99.99, 99.999, 99.9999, 100};
    for (int i = 1; i <= 4; i++) {
      for (int p = 0; p < percentiles.length; p++) {
        figure.add("2q:kin=0." + i, Point.at(percentiles[p], 20 * i * Math.pow(1.6 + i / 4.0, p)));
      }
    }
    return figure.build();
  }

  private static Figure pareto() {
    var random = new Random(3);
    var figure = Figure.builder(Kind.PARETO, "pareto", TIME, HITS).intervals("95% CI");
    for (String policy : POLICIES.subList(0, 13)) {
      double x = 5 + 60 * random.nextDouble();
      double y = 30 + x / 4 + 12 * random.nextDouble();
      figure.add(policy, Point.at(x, y).withXInterval(0.95 * x, 1.05 * x));
    }
    return figure.build();
  }

  static Figure gaps(Kind kind, String name) {
    double[] values = {2e-3, 0.5, Double.NaN, 40, 90, Double.POSITIVE_INFINITY, 0, 7e3};
    var figure = Figure.builder(kind, name, SIZE, Axis.log("Time", "ms")).intervals("99.9% CI");
    for (int i = 0; i < values.length; i++) {
      Point point = Point.at(1 << (3 * i), values[i]);
      figure.add("lru", i == 3 ? point.withInterval(-5, 85) : point);
    }
    return figure.build();
  }
}
