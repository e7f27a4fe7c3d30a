package io.pagelab.analysis.internal.figure;

import java.util.List;

/** Lays figures out without writing them. */
final class Scenes {
  static final Typeface TYPEFACE = Typeface.load().orElseThrow();

  private Scenes() {}

  static Scene scene(Figure figure) {
    return Layout.alone(figure, TYPEFACE).scene();
  }

  static List<PlotArea> areas(Scene scene) {
    return scene.drawings.stream()
        .filter(PlotArea.class::isInstance)
        .map(PlotArea.class::cast)
        .toList();
  }
}
