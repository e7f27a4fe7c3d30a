package io.pagelab.analysis.internal.figure;

import java.util.List;

/**
 * One curve, one colour of bars, or one row of a heat map.
 *
 * @param key picks the colour, marker and dash: a policy's spec as typed, or any other name
 * @param label what the legend says
 */
public record Series(String key, String label, List<Point> points) {
  public Series {
    points = List.copyOf(points);
  }

  Series withPoints(List<Point> others) {
    return new Series(key, label, others);
  }
}
