package io.pagelab.analysis.internal.figure;

import io.pagelab.analysis.internal.text.FileNames;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes figures as SVG, PDF and PNG, each with its data as CSV. It needs no display. */
public final class FigureWriter {
  private static final List<String> DRAWINGS = List.of(".svg", ".pdf", ".png");

  /**
   * What was drawn.
   *
   * @param warnings for the user and the report: fonts to install, values that could not be drawn
   */
  public record Result(List<DrawnFigure> figures, List<String> warnings, List<Path> files) {}

  private record Job(Figure figure, String name, Map<String, Style> styles) {}

  private FigureWriter() {}

  /** Writes all figures of one folder; where fonts are missing, their data and a warning. */
  public static Result write(List<Figure> figures, Path folder) {
    if (figures.isEmpty()) {
      return new Result(List.of(), List.of(), List.of());
    }
    // Else a DISPLAY that is set but out of reach, as after ssh, stops AWT.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Optional<Typeface> typeface = Typeface.load();
    var names = new FileNames();
    var styles = new Styles();
    figures.forEach(figure -> styles.reserve(Layout.styleKeys(figure)));
    var jobs = new ArrayList<Job>();
    var files = new ArrayList<Path>();
    for (Figure whole : figures) {
      List<Figure> parts =
          typeface.map(face -> new PageBreaks(face).of(whole)).orElse(List.of(whole));
      // A part with one series of many may take its styles from its categories.
      List<String> keys =
          Stream.concat(Stream.of(whole), parts.stream())
              .flatMap(part -> Layout.styleKeys(part).stream())
              .distinct()
              .toList();
      Map<String, Style> chosen =
          whole.kind() == Figure.Kind.CURVES ? styles.assignToCurves(keys) : styles.assign(keys);
      for (Figure part : parts) {
        var job = new Job(part, names.unique(part.name()), chosen);
        Path data = folder.resolve(job.name() + ".csv");
        AtomicFiles.writeText(data, FigureCsv.of(part));
        files.add(data);
        jobs.add(job);
      }
    }
    if (typeface.isEmpty()) {
      jobs.forEach(job -> removeDrawings(folder, job.name()));
      return new Result(List.of(), List.of(fontAdvice(folder)), files);
    }
    List<Result> each =
        jobs.parallelStream().map(job -> draw(job, typeface.get(), folder)).toList();
    each.forEach(result -> files.addAll(result.files()));
    return new Result(
        each.stream().flatMap(result -> result.figures().stream()).toList(),
        each.stream().flatMap(result -> result.warnings().stream()).toList(),
        files);
  }

  private static Result draw(Job job, Typeface typeface, Path folder) {
    var layout = new Layout(job.figure(), typeface, job.styles());
    Scene scene = layout.scene();
    String name = job.name();
    String svg;
    try {
      svg = SvgFormat.of(scene);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot draw " + name + ": " + IoErrors.reason(e), e);
    }
    AtomicFiles.writeText(folder.resolve(name + ".svg"), svg);
    AtomicFiles.write(folder.resolve(name + ".pdf"), out -> PdfFormat.write(scene, typeface, out));
    AtomicFiles.write(
        folder.resolve(name + ".png"), out -> PngFormat.write(scene, layout.dotsPerInch(), out));

    var warnings = new ArrayList<String>();
    if (layout.hidden() > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Figure %1$s cannot show %2$d of its values: not finite, not above 0 on a log axis,"
                  + " or outside the range that was set. %1$s.csv has them all.",
              name,
              layout.hidden()));
    }
    if (!scene.labels.stream().allMatch(label -> typeface.canShow(label.text()))) {
      warnings.add(
          "No font here has all the characters of figure "
              + name
              + ", so its PDF and PNG show boxes for them. Install one that has"
              + " (Debian, Ubuntu: apt install fonts-noto).");
    }
    return new Result(
        List.of(new DrawnFigure(job.figure(), name, svg)),
        warnings,
        DRAWINGS.stream().map(extension -> folder.resolve(name + extension)).toList());
  }

  /** An earlier run's drawing must not pass for one of the new data beside it. */
  private static void removeDrawings(Path folder, String name) {
    for (String extension : DRAWINGS) {
      Path file = folder.resolve(name + extension);
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot remove " + file + ": " + IoErrors.reason(e), e);
      }
    }
  }

  private static String fontAdvice(Path folder) {
    return "No figures were drawn, because Java cannot load fonts on this machine. Install them"
        + " (Debian, Ubuntu: apt install fontconfig libfreetype6 libharfbuzz0b fonts-dejavu-core;"
        + " Fedora: dnf install fontconfig harfbuzz dejavu-sans-fonts;"
        + " Alpine: apk add fontconfig font-dejavu), then run 'pagelab report' on the results."
        + " The results are kept, and the figures' data is in "
        + folder
        + ".";
  }
}
