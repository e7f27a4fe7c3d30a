package io.pagelab.analysis.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts a figure that is taller than a page into parts that fit and share one scale. */
record PageBreaks(Typeface typeface) {
  /** How many more parts than the height suggests are tried, as each repeats legend and axis. */
  private static final int SPARE_PARTS = 2;

  private static final double MUCH_LOWER = 0.8;

  /** The first part keeps the figure's name, so that a paper that includes it still builds. */
  List<Figure> of(Figure figure) {
    if (overflow(figure) <= 1) {
      return List.of(figure);
    }
    // The placeholder takes the room of the note that each part gets.
    List<Figure> parts = fitting(part(settled(Contents.withoutRepeats(figure)), figure, 999, 999));
    return parts.size() == 1
        ? List.of(figure)
        : IntStream.range(0, parts.size())
            .mapToObj(i -> part(parts.get(i), figure, i + 1, parts.size()))
            .toList();
  }

  private static Figure part(Figure part, Figure whole, int number, int count) {
    String which = number + " of " + count;
    return part.withWords(
        whole.name() + (number == 1 ? "" : "-part" + number),
        whole.title().isBlank() ? "" : whole.title() + " (part " + which + ")",
        (whole.note() + " Part " + which + ".").strip());
  }

  /** Fixes what each part would else choose for itself. */
  private static Figure settled(Figure figure) {
    List<Point> points = Contents.points(figure).toList();
    var values =
        new ValueScale(
            figure.y(),
            ValueScale.Role.ofValues(figure.kind()),
            Arrays.stream(Contents.ys(points)));
    Axis y =
        figure.sharedY()
            ? values.settled(Contents.ys(points), Contents.intervalEnds(points))
            : figure.y();
    return figure.withLook(figure.x(), y, Layout.presetFor(figure));
  }

  private List<Figure> fitting(Figure figure) {
    double overflow = overflow(figure);
    if (overflow <= 1) {
      return List.of(figure);
    }
    Optional<Cut> best = bestCut(figure, overflow);
    if (best.isEmpty()) {
      return List.of(figure);
    }
    Cut cut = best.get();
    int fewest = Math.min((int) Math.ceil(overflow), cut.most(figure));
    for (int count = fewest; count <= Math.min(fewest + SPARE_PARTS, cut.most(figure)); count++) {
      List<Figure> parts = cut.into(count, figure);
      if (overflow(parts) <= 1) {
        return parts;
      }
    }
    return cut.into(fewest, figure).stream().flatMap(part -> fitting(part).stream()).toList();
  }

  /** The first that helps: whole panels are best kept together, and the series of a group. */
  private Optional<Cut> bestCut(Figure figure, double overflow) {
    List<Cut> possible = Arrays.stream(Cut.values()).filter(cut -> cut.most(figure) > 1).toList();
    return possible.stream()
        .filter(cut -> overflow(cut.into(2, figure)) < MUCH_LOWER * overflow)
        .findFirst()
        .or(() -> possible.stream().findFirst());
  }

  private double overflow(List<Figure> parts) {
    return parts.stream().mapToDouble(this::overflow).max().orElse(0);
  }

  /** The figure's height in pages. */
  private double overflow(Figure figure) {
    return Layout.alone(figure, typeface).scene().height / Layout.presetFor(figure).pageHeight;
  }
}
