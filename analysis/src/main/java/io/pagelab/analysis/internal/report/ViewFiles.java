package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.figure.Figure;
import io.pagelab.analysis.internal.figure.FigureWriter;
import io.pagelab.analysis.internal.table.Table;
import io.pagelab.analysis.internal.table.TableWriter;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folders {@code figures} and {@code tables} of a report. What an earlier report wrote there is
 * removed, but only if it is still as it was written: all else may be the user's.
 */
public final class ViewFiles {
  /** Lists each written file with its SHA-256, as {@code sha256sum} does. */
  private static final String LIST = ".pagelab-files";

  private static final Pattern VIEW = Pattern.compile("[^.].*\\.(svg|pdf|png|csv|tex|md)");
  private static final int MOST_NAMED = 4;

  private final Path folder;
  private final List<Path> before;
  private final Set<Path> ours;

  /** Takes stock of a folder, before anything in it is replaced. */
  public ViewFiles(Path folder) {
    this.folder = folder;
    try {
      before = views(folder);
      ours =
          Files.isRegularFile(folder.resolve(LIST))
              ? listed(folder, before)
              : UnlistedViews.of(folder, before);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException e) {
    return new UncheckedIOException(
        "cannot clear the earlier figures and tables of " + folder + ": " + IoErrors.reason(e), e);
  }

  public FigureWriter.Result replaceWith(List<Table> tables, List<Figure> figures) {
    try {
      var written = new TreeSet<>(TableWriter.write(tables, folder.resolve("tables")));
      FigureWriter.Result drawn = FigureWriter.write(figures, folder.resolve("figures"));
      written.addAll(drawn.files());
      var kept = new ArrayList<String>();
      for (Path file : before) {
        if (isAmong(file, written)) {
          continue;
        }
        if (ours.contains(file)) {
          Files.deleteIfExists(file);
        } else if (Files.exists(file)) {
          kept.add(name(folder, file));
        }
      }
      var list = new StringBuilder();
      for (Path file : written) {
        list.append(line(folder, file)).append('\n');
      }
      AtomicFiles.writeText(folder.resolve(LIST), list.toString());
      var warnings = new ArrayList<>(drawn.warnings());
      if (!kept.isEmpty()) {
        warnings.add(keptWarning(kept));
      }
      return new FigureWriter.Result(drawn.figures(), warnings, List.copyOf(written));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Where the file system ignores case, an old name may now be that of a new file. */
  private static boolean isAmong(Path file, Set<Path> written) throws IOException {
    for (Path other : written) {
      if (other.toString().equalsIgnoreCase(file.toString())
          && Files.exists(file)
          && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  private static List<Path> views(Path folder) throws IOException {
    var files = new ArrayList<Path>();
    for (Path part : List.of(folder.resolve("figures"), folder.resolve("tables"))) {
      if (Files.isDirectory(part)) {
        try (Stream<Path> all = Files.list(part)) {
          all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .filter(file -> VIEW.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .forEach(files::add);
        }
      }
    }
    return files;
  }

  private static Set<Path> listed(Path folder, List<Path> files) throws IOException {
    String list = Files.readString(folder.resolve(LIST), StandardCharsets.ISO_8859_1);
    var unchanged = new HashSet<Path>();
    for (Path file : files) {
      if (list.contains(name(folder, file)) && list.contains(line(folder, file))) {
        unchanged.add(file);
      }
    }
    return unchanged;
  }

  private static String line(Path folder, Path file) throws IOException {
    return HexFormat.of().formatHex(Sha256.of(Files.readAllBytes(file)))
        + "  "
        + name(folder, file);
  }

  private static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  private static String keptWarning(List<String> kept) {
    return "These files are not part of this report, and are kept since they may be yours: "
        + String.join(", ", kept.subList(0, Math.min(kept.size(), MOST_NAMED)))
        + (kept.size() > MOST_NAMED ? " and " + (kept.size() - MOST_NAMED) + " more." : ".");
  }
}
