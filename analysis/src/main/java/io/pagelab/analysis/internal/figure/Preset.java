package io.pagelab.analysis.internal.figure;

import io.pagelab.core.InputException;
import java.util.Locale;

/** A figure's true size: included without scaling, it has type of the stated size. */
public enum Preset {
  /** One column of a two-column paper: 3.33 inches wide, 8-point type. */
  COLUMN(240, 648, 132, 8, 300),
  /** Both columns: 7 inches wide, 9-point type. */
  WIDE(504, 648, 180, 9, 300),
  /** A 16:9 slide: 12 inches wide, 18-point type. */
  SLIDE(864, 486, 330, 18, 160);

  /** In points of 1/72 inch, like every length of a figure. */
  final double width;

  /** No figure is taller: the 9 inches of a page's text, or the slide. */
  final double pageHeight;

  final double plotHeight;
  final double fontSize;
  final int dotsPerInch;

  Preset(double width, double pageHeight, double plotHeight, double fontSize, int dotsPerInch) {
    this.width = width;
    this.pageHeight = pageHeight;
    this.plotHeight = plotHeight;
    this.fontSize = fontSize;
    this.dotsPerInch = dotsPerInch;
  }

  /** Reads a preset's name as a user gives it. */
  public static Preset parse(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "column", "one-column" -> COLUMN;
      case "wide", "two-column", "two-columns" -> WIDE;
      case "slide", "slides" -> SLIDE;
      default ->
          throw new InputException("unknown preset '" + name + "'; use column, wide or slide");
    };
  }
}
