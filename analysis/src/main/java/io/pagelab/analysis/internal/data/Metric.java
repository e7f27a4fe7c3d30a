package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.spi.Node;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import java.util.List;
import java.util.Optional;

/**
 * What to take from a row.
 *
 * @param name a metric, two with a slash between them, or empty for the row's main one
 * @param unit with a scale of 1, a unit to convert to if that is possible; else just its name
 */
public record Metric(String name, double scale, String unit) {
  public static final Metric MAIN = named("");

  /** The keys that say what to take. */
  public static final List<String> KEYS = List.of("metric", "scale", "unit");

  public static Metric named(String name) {
    return new Metric(name, 1, "");
  }

  /** Applies a map's own keys; one that names another metric starts afresh. */
  public Metric refine(Node node) {
    return node.find("metric").map(metric -> named(metric.text())).orElse(this).scaledAs(node);
  }

  /** Applies a map's {@code scale} and {@code unit}. */
  public Metric scaledAs(Node node) {
    double factor = node.find("scale").map(Node::number).orElse(scale);
    if (factor <= 0) {
      throw node.get("scale").error("'scale' must be above 0");
    }
    return new Metric(name, factor, node.text("unit", unit));
  }

  public boolean isIn(Row row) {
    return name.isEmpty()
        || find(row, name).isPresent()
        || List.of(name.split("/", 2)).stream().allMatch(part -> find(row, part).isPresent());
  }

  public Measure of(Row row) {
    Measure measure = name.isEmpty() ? row.main() : find(row, name).orElseGet(() -> quotient(row));
    if (scale == 1 && unit.isEmpty()) {
      return measure;
    }
    // Shares are shown in percent anyway.
    if (scale == 1 && unit.equals("%") && measure.unit().equals(Measure.SHARE)) {
      return measure;
    }
    Optional<Measure> converted = scale == 1 ? measure.in(unit) : Optional.empty();
    boolean timeOrRate = Units.better(measure.unit()) != 0 || Units.better(unit) != 0;
    if (scale == 1 && converted.isEmpty() && !measure.unit().isEmpty() && timeOrRate) {
      throw new InputException(row + ": " + measure.unit() + " does not convert to " + unit);
    }
    return converted.orElseGet(() -> measure.times(scale, unit));
  }

  private Measure quotient(Row row) {
    String[] parts = name.split("/", 2);
    Measure top = require(row, parts[0]);
    Measure bottom = require(row, parts[1]);
    boolean perCount = bottom.unit().isEmpty();
    String quotientUnit =
        top.unit().equals(bottom.unit()) ? "" : top.unit() + " per " + bottom.unit();
    return top.with(bottom, name, perCount ? top.unit() : quotientUnit, 0, (a, b) -> a / b)
        .orElseThrow(
            () -> new InputException(name + ": the two have different iterations in " + row));
  }

  private static Measure require(Row row, String name) {
    return find(row, name)
        .orElseThrow(
            () ->
                new InputException(
                    "no metric '%s' in %s; %s"
                        .formatted(
                            name.strip(),
                            row,
                            Suggestions.mend(name.strip(), row.measures().keySet()))));
  }

  private static Optional<Measure> find(Row row, String name) {
    String bare = name.strip().replace("\u00b7", "");
    return Optional.ofNullable(row.measures().get(bare))
        .or(
            () ->
                row.measures().values().stream()
                    .filter(measure -> measure.name().equalsIgnoreCase(bare))
                    .findFirst());
  }
}
