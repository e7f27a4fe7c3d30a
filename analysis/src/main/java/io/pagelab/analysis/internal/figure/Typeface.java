package io.pagelab.analysis.internal.figure;

import io.pagelab.core.spi.Bundled;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The figures' font: Liberation Sans as PDFBox carries it, so that a figure is laid out alike on
 * every machine. It has the widths of Arial and Helvetica. Characters that it lacks come from the
 * machine's fonts.
 */
final class Typeface {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** Text is measured and outlined large, where rounding to pixels does not matter. */
  private static final float REFERENCE_SIZE = 100;

  private final byte[] file;
  private final Font font;
  private final Map<String, Double> widths = new ConcurrentHashMap<>();
  private final Map<Integer, Optional<Font>> fallbacks = new ConcurrentHashMap<>();

  private Typeface() throws IOException, FontFormatException {
    file = Bundled.bytes(Typeface.class, RESOURCE);
    font =
        Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
            .deriveFont(REFERENCE_SIZE);
    outline("0", 1);
  }

  /** Empty where Java's font system does not start, which it says in one of many ways. */
  static Optional<Typeface> load() {
    try {
      return Optional.of(new Typeface());
    } catch (Exception | LinkageError | InternalError failure) {
      return Optional.empty();
    }
  }

  InputStream open() {
    return new ByteArrayInputStream(file);
  }

  Font font(double size) {
    return font.deriveFont((float) size);
  }

  double width(String text, double size) {
    if (text.isEmpty()) {
      return 0;
    }
    return widths.computeIfAbsent(text, key -> (double) layout(key).getAdvance())
        * size
        / REFERENCE_SIZE;
  }

  /** The text's shape, starting on its baseline at the origin. */
  Shape outline(String text, double size) {
    double scale = size / REFERENCE_SIZE;
    return layout(text).getOutline(AffineTransform.getScaleInstance(scale, scale));
  }

  /** Whether the text is set glyph by glyph, left to right, in this font alone. */
  boolean isPlain(String text) {
    return text.chars().allMatch(c -> isPlain(c) && font.canDisplay(c));
  }

  private static boolean isPlain(int c) {
    return Character.getType(c) != Character.NON_SPACING_MARK
        && Character.getDirectionality(c) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
  }

  /** Whether some font of this machine has each of the text's characters. */
  boolean canShow(String text) {
    return text.codePoints().allMatch(c -> font.canDisplay(c) || fallback(c).isPresent());
  }

  private TextLayout layout(String text) {
    var styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      if (!font.canDisplay(c)) {
        styled.addAttribute(
            TextAttribute.FONT, fallback(c).orElse(font), at, at + Character.charCount(c));
      }
    }
    return new TextLayout(styled.getIterator(), EXACT);
  }

  private Optional<Font> fallback(int codePoint) {
    return fallbacks.computeIfAbsent(
        codePoint,
        c ->
            Stream.concat(
                    Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                    Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()))
                .filter(candidate -> candidate.canDisplay(c.intValue()))
                .findFirst()
                .map(found -> found.deriveFont(REFERENCE_SIZE)));
  }
}
