package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.figure.Cut;
import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects the figures and tables of a report, and what must be said about them. */
public record Views(List<Figure> figures, List<Table> tables, List<String> warnings) {
  private static final int MOST_PANELS = 6;
  private static final int MOST_CURVES = 14;

  public Views() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  public void add(Table table) {
    tables.add(table);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Adds a figure, as several if it has more panels or curves than can be read at once. */
  void addInPages(Figure figure) {
    boolean curves =
        figure.kind() == Figure.Kind.CURVES || figure.kind() == Figure.Kind.PERCENTILES;
    // Policies are there to be compared with each other, and each has a style of its own.
    boolean crowded = curves && !figure.hasPolicies();
    List<Figure> pages =
        cut(Cut.PANELS, MOST_PANELS, figure).stream()
            .flatMap(
                page -> crowded ? cut(Cut.SERIES, MOST_CURVES, page).stream() : Stream.of(page))
            .toList();
    for (int page = 1; page <= pages.size(); page++) {
      figures.add(
          pages.size() == 1
              ? figure
              : pages
                  .get(page - 1)
                  .withWords(
                      figure.name() + "-" + page,
                      figure.title() + " (" + page + " of " + pages.size() + ")",
                      figure.note()));
    }
  }

  private static List<Figure> cut(Cut cut, int most, Figure figure) {
    return cut.into((cut.most(figure) + most - 1) / most, figure);
  }

  /** Describes a figure or table by keys and values in turn; an empty value is left out. */
  static Node spec(String... keysAndValues) {
    var fields = new ArrayList<Node>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (!keysAndValues[i + 1].isEmpty()) {
        fields.add(Node.ofText("report", keysAndValues[i], keysAndValues[i + 1]));
      }
    }
    return Node.ofMap("report", "figure", fields);
  }
}
