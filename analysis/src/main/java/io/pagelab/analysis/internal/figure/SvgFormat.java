package io.pagelab.analysis.internal.figure;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import io.pagelab.core.spi.Decimals;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scene as SVG at its true size, with its text as text, and the same bytes every time. */
final class SvgFormat {
  private static final String FONTS = "'Liberation Sans',Arial,Helvetica,sans-serif";

  /** Text has its {@code <} escaped, so this never matches what a user wrote. */
  private static final Pattern TAG = Pattern.compile("\\s*<(?!/text)([^>]*)>");

  private static final Pattern EXCESS_DIGITS = Pattern.compile("(\\.\\d{3})\\d+");
  private static final Pattern CLIP_ID = Pattern.compile("(?<=[\"#])clip-?\\d+");
  private static final Pattern FONT_FAMILY = Pattern.compile("font-family:&quot;.*?&quot;;");

  private SvgFormat() {}

  static String of(Scene scene) throws IOException {
    var g = new VectorGraphics2D();
    scene.paintDrawings(g);
    for (Scene.Label label : scene.labels) {
      g.setColor(label.colour());
      g.setFont(label.lettering().typeface().font(label.lettering().em()));
      if (label.degrees() == 0) {
        g.drawString(label.text(), (float) label.x(), (float) label.y());
      } else {
        g.setTransform(label.placement());
        g.drawString(label.text(), 0, 0);
        g.setTransform(new AffineTransform());
      }
    }
    var out = new ByteArrayOutputStream();
    // VectorGraphics2D formats all numbers with one DecimalFormat, which threads would corrupt.
    synchronized (SvgFormat.class) {
      new SVGProcessor()
          .getDocument(g.getCommands(), new PageSize(scene.width, scene.height))
          .writeTo(out);
    }
    return tidy(out.toString(StandardCharsets.UTF_8), scene);
  }

  /**
   * VectorGraphics2D gives the size in pixels, names one font, writes 15 decimals, and numbers its
   * clips by hash codes that change from run to run.
   */
  private static String tidy(String svg, Scene scene) {
    var clips = new HashMap<String, String>();
    String body =
        TAG.matcher(svg.substring(svg.indexOf('>', svg.indexOf("<svg")) + 1))
            .replaceAll(
                match -> {
                  String tag = EXCESS_DIGITS.matcher(match.group(1)).replaceAll("$1");
                  tag = FONT_FAMILY.matcher(tag).replaceAll("");
                  tag =
                      CLIP_ID
                          .matcher(tag)
                          .replaceAll(
                              id -> clips.computeIfAbsent(id.group(), k -> "clip" + clips.size()));
                  return Matcher.quoteReplacement("\n<" + tag + ">");
                });
    return String.format(
        Locale.ROOT,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" \
        viewBox="0 0 %1$s %2$s" font-family="%3$s" font-size="12" \
        text-rendering="geometricPrecision">%4$s
        """,
        Decimals.plain(scene.width),
        Decimals.plain(scene.height),
        FONTS,
        body.stripTrailing());
  }
}
