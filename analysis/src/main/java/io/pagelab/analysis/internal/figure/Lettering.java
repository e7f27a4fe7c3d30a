package io.pagelab.analysis.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A typeface at one size.
 *
 * @param em the size in points, and the measure of every gap, line and marker around it
 */
record Lettering(Typeface typeface, double em) {
  private static final int MAX_CHARACTERS = 300;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\s\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

  /**
   * From the best place to break a line to the worst: words but for "a = b", parts of names,
   * anywhere.
   */
  private static final List<Pattern> BREAKS =
      List.of(
          Pattern.compile("(?<= )(?<!= )(?!= )"),
          Pattern.compile("(?<= )"),
          Pattern.compile("(?<=[,:;/_=-])|(?<=\\.)(?!\\d)"),
          Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})"),
          Pattern.compile("\\b{g}"));

  Lettering scaled(double factor) {
    return new Lettering(typeface, em * factor);
  }

  double lineHeight() {
    return 1.18 * em;
  }

  /** The width of axes, ticks and outlines. */
  double hairline() {
    return em / 16;
  }

  double width(String text) {
    return typeface.width(printable(text), em);
  }

  double widest(List<String> lines) {
    return lines.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** Whether the text can be broken between words into so many lines. */
  boolean fits(String text, double width, int lines) {
    return widest(List.of(printable(text).split(" ", -1))) <= width
        && wrap(text, width).size() <= lines;
  }

  /** The text in lines no wider than given; none for a blank text. */
  List<String> wrap(String text, double width) {
    var pieces = new ArrayList<String>();
    split(printable(text), width, 0, pieces);
    var lines = new ArrayList<String>();
    String line = "";
    for (String piece : pieces) {
      if (!line.isBlank() && width(line + piece) > width) {
        lines.add(line.strip());
        line = "";
      }
      line += piece;
    }
    if (!line.isBlank()) {
      lines.add(line.strip());
    }
    return lines;
  }

  private void split(String text, double width, int level, List<String> pieces) {
    if (level == BREAKS.size() || width(text) <= width) {
      pieces.add(text);
    } else {
      BREAKS.get(level).splitAsStream(text).forEach(part -> split(part, width, level + 1, pieces));
    }
  }

  /** One line that XML can hold, with the middle of an endless name left out. */
  static String printable(String text) {
    String line = UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    if (line.codePointCount(0, line.length()) <= MAX_CHARACTERS) {
      return line;
    }
    int half = MAX_CHARACTERS / 2 - 1;
    return line.substring(0, line.offsetByCodePoints(0, half))
        + "…"
        + line.substring(line.offsetByCodePoints(line.length(), -half));
  }
}
