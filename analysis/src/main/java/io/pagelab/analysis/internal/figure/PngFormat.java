package io.pagelab.analysis.internal.figure;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A scene as a PNG that states its resolution, so that it too is placed at its true size. */
final class PngFormat {
  /** A figure that cannot be cut to a page gets a lower resolution, not all the memory. */
  private static final double MAX_PIXELS = 16e6;

  private static final double POINTS_PER_INCH = 72;
  private static final double INCHES_PER_METRE = 1 / 0.0254;
  private static final String METADATA = "javax_imageio_png_1.0";

  private PngFormat() {}

  static void write(Scene scene, int dotsPerInch, OutputStream out) throws IOException {
    double scale =
        Math.min(dotsPerInch / POINTS_PER_INCH, Math.sqrt(MAX_PIXELS / scene.width / scene.height));
    var image =
        new BufferedImage(
            (int) (scene.width * scale + 1e-6),
            (int) (scene.height * scale + 1e-6),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(scale, scale);
    scene.paintDrawings(g);
    scene.labels.forEach(label -> Ink.fill(label.outline(), label.colour()).paint(g));
    g.dispose();

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    metadata.mergeTree(METADATA, resolution(scale * POINTS_PER_INCH));
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode resolution(double dotsPerInch) {
    String perMetre = Long.toString(Math.round(dotsPerInch * INCHES_PER_METRE));
    var physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", perMetre);
    physical.setAttribute("pixelsPerUnitYAxis", perMetre);
    physical.setAttribute("unitSpecifier", "meter");
    var root = new IIOMetadataNode(METADATA);
    root.appendChild(physical);
    return root;
  }
}
