package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.figure.Point;
import io.pagelab.analysis.internal.stats.Estimate;
import io.pagelab.analysis.internal.table.TableCell;
import io.pagelab.analysis.internal.text.Numbers;
import io.pagelab.core.spi.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;

/** How a quantity is shown: shares in percent, their differences in points. */
public record Display(double factor, String unit) {
  public static final Display PERCENT = new Display(100, "%");
  public static final Display RATIO = new Display(1, "\u00d7");

  private static final double SMALLEST_P = 0.001;
  private static final int MOST_P_DIGITS = 6;

  public static Display of(Measure measure) {
    return measure.unit().equals(Measure.SHARE) ? PERCENT : new Display(1, measure.unit());
  }

  public Display ofDifference() {
    return equals(PERCENT) ? new Display(factor, "points") : this;
  }

  /** A number that a user wrote, with the unit. */
  public String given(double value) {
    double shown = value * factor;
    return withUnit(
        Double.isFinite(shown)
            ? Decimals.plain(BigDecimal.valueOf(shown).round(new MathContext(12)))
            : Numbers.significant(shown));
  }

  public String measured(double value) {
    return withUnit(Numbers.significant(value * factor));
  }

  public String text(Estimate estimate) {
    return withUnit(cell(estimate).text());
  }

  private String withUnit(String number) {
    boolean tight = unit.isEmpty() || equals(PERCENT) || equals(RATIO);
    return number + (tight ? "" : " ") + unit;
  }

  /** A heading with the unit in brackets. */
  public String heading(String label) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  public TableCell cell(Estimate estimate) {
    return TableCell.estimate(
        estimate.value() * factor, estimate.low() * factor, estimate.high() * factor);
  }

  public Point at(double x, Estimate estimate) {
    return Point.at(x, estimate.value() * factor)
        .withInterval(estimate.low() * factor, estimate.high() * factor);
  }

  public Point in(String category, Estimate estimate) {
    return Point.in(category, estimate.value() * factor)
        .withInterval(estimate.low() * factor, estimate.high() * factor);
  }

  public static TableCell pCell(double p) {
    return TableCell.number(p < SMALLEST_P ? "<" + SMALLEST_P : digits(p), p);
  }

  /** As in "p = 0.034" or "p < 0.001". */
  public static String p(double p) {
    return p < SMALLEST_P ? "p < " + SMALLEST_P : "p = " + digits(p);
  }

  /** Two, or as many as show on which side of the level it lies. */
  private static String digits(double p) {
    int digits = 2;
    while (digits < MOST_P_DIGITS
        && p < Estimate.LEVEL
        && Double.parseDouble(Numbers.significant(p, digits)) >= Estimate.LEVEL) {
      digits++;
    }
    return Numbers.significant(p, digits);
  }
}
