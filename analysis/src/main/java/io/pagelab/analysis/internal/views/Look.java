package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.figure.Axis;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.Preset;
import io.pagelab.analysis.spi.Node;
import java.util.List;
import java.util.Optional;

/** What a user says about a figure's axes and size; it applies to a figure of any kind. */
public record Look(
    Optional<List<String>> log,
    Optional<String> xLabel,
    Optional<String> yLabel,
    double yMin,
    double yMax,
    Optional<Preset> preset) {
  public static final List<String> KEYS =
      List.of("log", "x_label", "y_label", "y_min", "y_max", "preset");

  public static Look parse(Node node) {
    return new Look(
        node.find("log")
            .map(
                list ->
                    list.items().stream().map(a -> a.choice("x", "y", "both", "none")).toList()),
        node.find("x_label").map(Node::text),
        node.find("y_label").map(Node::text),
        node.find("y_min").map(Node::number).orElse(Double.NaN),
        node.find("y_max").map(Node::number).orElse(Double.NaN),
        node.find("preset").map(name -> parsePreset(name, name.text())));
  }

  private static Preset parsePreset(Node node, String name) {
    return node.locate(() -> Preset.parse(name));
  }

  public Figure apply(Figure figure) {
    Axis y = adjust(figure.y(), "y", yLabel);
    boolean percent = y.unit().equals("%") || figure.y().unit().matches("%|points");
    // A share can be written 0.5 or 50%; a bare 50 can only mean what the axis shows.
    double factor =
        percent && !(Math.abs(yMin) > 1 || Math.abs(yMax) > 1) ? Display.PERCENT.factor() : 1;
    return figure.withLook(
        adjust(figure.x(), "x", xLabel),
        y.withRange(
            Double.isNaN(yMin) ? y.min() : yMin * factor,
            Double.isNaN(yMax) ? y.max() : yMax * factor),
        preset.orElse(figure.preset()));
  }

  private Axis adjust(Axis axis, String name, Optional<String> label) {
    Axis.Scale scale = axis.scale();
    if (log.isPresent() && scale != Axis.Scale.CATEGORY) {
      boolean wanted = log.get().contains(name) || log.get().contains("both");
      scale = wanted ? Axis.Scale.LOG : Axis.Scale.LINEAR;
    }
    // A label that ends in brackets brings its own unit.
    String unit = label.filter(text -> text.strip().endsWith(")")).isPresent() ? "" : axis.unit();
    return axis.withWords(label.orElse(axis.label()), unit).withScale(scale);
  }
}
