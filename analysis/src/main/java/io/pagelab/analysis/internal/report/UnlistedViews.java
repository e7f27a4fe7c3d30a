package io.pagelab.analysis.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the figures and tables of release 0.1.0, which kept no list, by its report page. */
final class UnlistedViews {
  private static final Pattern FIGURE =
      Pattern.compile("id=\"figure-([\\w.-]+)\".*?;base64,([\\w+/=]+)\"", Pattern.DOTALL);
  private static final String TABLE_HEAD = "\n% Needs booktabs. With graphicx,";
  private static final long LARGEST_PAGE = 1 << 28;

  private UnlistedViews() {}

  /** When the folder's report was begun: its numbers are written first, and its page last. */
  private static Optional<FileTime> begun(Path folder) throws IOException {
    for (String first : List.of("summary.csv", "profile.csv")) {
      if (Files.exists(folder.resolve(first))) {
        return Optional.of(Files.getLastModifiedTime(folder.resolve(first)));
      }
    }
    return Optional.empty();
  }

  /** Those of the files that go with the folder's page, and were last written along with it. */
  static Set<Path> of(Path folder, List<Path> files) throws IOException {
    Path page = folder.resolve("report.html");
    Optional<FileTime> begun = begun(folder);
    if (begun.isEmpty() || !Files.isRegularFile(page) || Files.size(page) > LARGEST_PAGE) {
      return Set.of();
    }
    String html = text(page);
    var stems = new HashSet<Path>();
    for (Matcher figure = FIGURE.matcher(html); figure.find(); ) {
      Path svg = folder.resolve("figures").resolve(figure.group(1) + ".svg");
      if (files.contains(svg)
          && Base64.getEncoder().encodeToString(Files.readAllBytes(svg)).equals(figure.group(2))) {
        stems.add(stem(svg));
      }
    }
    for (Path file : files) {
      // A table comes as a pair; a user's copy of one of the two does not.
      if (file.toString().endsWith(".tex")
          && files.contains(Path.of(stem(file) + ".md"))
          && html.contains("<section id=\"tables\">")
          && text(file).contains(TABLE_HEAD)) {
        stems.add(stem(file));
      }
    }
    FileTime written = Files.getLastModifiedTime(page);
    var ours = new HashSet<Path>();
    for (Path file : files) {
      boolean inItsFolder =
          file.toString().matches(".*\\.(tex|md)") == file.startsWith(folder.resolve("tables"));
      FileTime changed = Files.getLastModifiedTime(file);
      boolean inTime = changed.compareTo(begun.get()) >= 0 && changed.compareTo(written) <= 0;
      if (inItsFolder && inTime && stems.contains(stem(file))) {
        ours.add(file);
      }
    }
    return ours;
  }

  private static Path stem(Path file) {
    return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
