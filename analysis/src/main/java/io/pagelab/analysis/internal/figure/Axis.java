package io.pagelab.analysis.internal.figure;

import io.pagelab.core.InputException;
import java.util.List;

/**
 * What one direction of a figure measures.
 *
 * @param unit shown in brackets after the label; may be empty
 * @param min the lower end, or NaN to fit the data
 * @param max the upper end, or NaN to fit the data
 * @param held values that the axis has room for, as if they were drawn
 */
public record Axis(
    String label, String unit, Scale scale, double min, double max, List<Double> held) {
  /** How values map to positions. */
  public enum Scale {
    /** Logarithmic where the values are positive and spread over decades, else linear. */
    AUTO,
    LINEAR,
    LOG,
    /** The points' categories, evenly spaced in order of first use. */
    CATEGORY
  }

  public Axis {
    if (min >= max) {
      throw new InputException(
          "the axis '" + label + "' runs from " + min + " to " + max + "; its min must be lower");
    }
  }

  public static Axis auto(String label, String unit) {
    return new Axis(label, unit, Scale.AUTO, Double.NaN, Double.NaN, List.of());
  }

  public static Axis linear(String label, String unit) {
    return auto(label, unit).withScale(Scale.LINEAR);
  }

  public static Axis log(String label, String unit) {
    return auto(label, unit).withScale(Scale.LOG);
  }

  public static Axis category(String label) {
    return auto(label, "").withScale(Scale.CATEGORY);
  }

  public Axis withScale(Scale scale) {
    return new Axis(label, unit, scale, min, max, held);
  }

  /** Fixes one end or both; NaN leaves an end to the data. */
  public Axis withRange(double min, double max) {
    return new Axis(label, unit, scale, min, max, held);
  }

  public Axis withWords(String label, String unit) {
    return new Axis(label, unit, scale, min, max, held);
  }

  Axis holding(double least, double most) {
    return new Axis(label, unit, scale, min, max, List.of(least, most));
  }

  /** The label with its unit, as in {@code Hit ratio (%)}. */
  public String title() {
    return unit.isEmpty() ? label : (label + " (" + unit + ")").strip();
  }
}
