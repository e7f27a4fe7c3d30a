package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;

/** A figure as an experiment file, the flags or the automatic choice describes it. */
public final class FigureSpec {
  private static final String[] KINDS = {
    "curves", "bars", "heatmap", "box", "percentiles", "timeline", "pareto"
  };

  private final Node node;
  private final String kind;
  private final Subject subject;
  private final Placement named;
  private final Look look;

  public FigureSpec(Node node) {
    var keys = new ArrayList<>(Subject.KEYS);
    keys.addAll(List.of("kind", "x", "series", "facet", "over"));
    keys.addAll(Look.KEYS);
    this.node = node.allowOnly(keys);
    this.subject = Subject.parse(node);
    this.kind = node.find("kind").map(word -> word.choice(KINDS)).orElse("");
    this.named =
        new Placement(
            node.find("x").map(x -> List.of(x.text())).orElse(List.of()),
            node.texts("series"),
            node.texts("facet"),
            node.texts("over"));
    this.look = Look.parse(node);
    if (!named.over().isEmpty() && !kind.equals("box")) {
      throw node.get("over").error("only a figure of kind 'box' has 'over'; nothing is averaged");
    }
    if (!named.x().isEmpty() && !hasX()) {
      throw node.get("x").error("a figure of kind '" + kind + "' has its own x axis");
    }
  }

  private boolean hasX() {
    return !List.of("percentiles", "timeline", "pareto").contains(kind);
  }

  /** Draws the rows of {@code where}. Once {@code x} is named, every column that varies must be. */
  public Figure draw(Dataset data, Labels labels) {
    return node.locate(() -> draw(data, subject.where().select(data), labels, named.x().isEmpty()));
  }

  Figure draw(Dataset data, List<Row> rows, Labels labels, boolean complete) {
    List<Row> drawn = kind.equals("pareto") ? ParetoPlot.timedRows(rows) : rows;
    List<Observation> observations = subject.observe(data, drawn, labels);
    boolean box = kind.equals("box");
    var placement =
        new Placement(
            subject.columns(data, named.x()),
            subject.columns(data, named.series()),
            subject.columns(data, named.facet()),
            subject.columns(
                data, box && named.over().isEmpty() ? List.of(Row.WORKLOAD) : named.over()));
    if (complete) {
      placement = placement.completed(observations, hasX());
    }
    placement.requireDistinct(observations, "name that in 'where', 'series' or 'facet'");
    var draft = new Draft(subject, subject.sort(observations, placement.all()), placement, labels);
    // The order of an experiment's own figure, or of a list in 'where', is the user's.
    boolean free = complete && hasX() && subject.where().values(placement.x().get(0)).isEmpty();
    return look.apply(
        switch (kind) {
          case "curves" -> draft.means(Figure.Kind.CURVES, free);
          case "bars" -> draft.means(Figure.Kind.BARS, free);
          case "heatmap" -> draft.means(Figure.Kind.HEAT_MAP, free);
          case "box" -> draft.means(Figure.Kind.BOXES, free);
          case "percentiles" -> DetailPlots.percentiles(draft);
          case "timeline" -> DetailPlots.timeline(draft);
          case "pareto" -> ParetoPlot.draw(draft, data);
          default -> draft.means(draft.fittingKind(complete), free);
        });
  }
}
