package io.pagelab.bench.internal.experiment;

import io.pagelab.bench.spi.Venue;
import io.pagelab.core.spi.Bundled;
import io.pagelab.core.spi.Suggestions;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The experiment files that the jar carries: one for each folder of {@code papers/}. */
public final class Papers {
  private static final String FOLDER = "io/pagelab/papers";

  private Papers() {}

  public static List<String> names() {
    try {
      Path code = Path.of(Papers.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(code)) {
        return list(code.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(code)) {
        return list(jar.getPath(FOLDER));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the bundled papers: " + e, e);
    }
  }

  private static List<String> list(Path folder) throws IOException {
    try (Stream<Path> papers = Files.list(folder)) {
      return papers.map(paper -> paper.getFileName().toString()).sorted().toList();
    }
  }

  /** Reads a paper's experiment; traces that it names start from the working folder. */
  public static Experiment read(String typed, boolean quick, Venue venue) {
    String name = typed.toLowerCase(Locale.ROOT);
    if (!names().contains(name)) {
      throw Suggestions.unknown("paper", typed, names());
    }
    return bundled("papers/" + name + "/experiment.yaml", quick, venue);
  }

  /** What the jar runs when it is given no arguments. */
  public static Experiment defaultMatrix(boolean quick, Venue venue) {
    return bundled("bench/default-matrix.yaml", quick, venue);
  }

  private static Experiment bundled(String path, boolean quick, Venue venue) {
    byte[] file = Bundled.bytes(Papers.class, "/io/pagelab/" + path);
    return ExperimentFile.parse(path, file, Path.of(""), quick, venue);
  }
}
