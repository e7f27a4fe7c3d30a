package io.pagelab.simulator.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What a typed name stands for: a trace, the traces of a folder, or those that wildcards match. */
public final class TraceNames {
  private static final String NO_TRACE =
      "(?is)(readme|licen[sc]e|copying|notice|citation|makefile|(md5|sha\\d*)sums?)(\\.txt)?"
          + "|thumbs\\.db|desktop\\.ini|_success|.*~|.*\\.(part|partial|crdownload|tmp|bak)"
          + "|.*\\.(md|rst|html?|pdf|png|svg|tex|bib|ya?ml|sh|py|ipynb|java|jar|md5|sha\\d*)";

  private TraceNames() {}

  /**
   * Returns the traces on this machine, in the order of their names. A missing file is one of them,
   * and fails its own cells only.
   *
   * @param base where a relative name starts
   * @param notes hears what was passed over in a folder
   */
  public static List<WorkloadRef> find(
      String name, Path base, String format, Consumer<String> notes) {
    var literal = WorkloadRef.Trace.of(name, base, format);
    Path path = Path.of(literal.file());
    boolean isFolder = !name.equals("-") && !name.isEmpty() && Files.isDirectory(path);
    if (!isFolder && (!hasWildcards(name) || Files.exists(path))) {
      return List.of(literal);
    }
    String parent = isFolder ? name : name.substring(0, name.lastIndexOf('/') + 1);
    var entries = new ArrayList<String>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(base.resolve(parent))) {
      for (Path file : files) {
        entries.add(file.getFileName() + (Files.isDirectory(file) ? "/" : ""));
      }
    } catch (IOException e) {
      throw new InputException(name + ": " + IoErrors.reason(e), e);
    }
    return choose(name, isFolder, entries, notes).stream()
        .<WorkloadRef>map(each -> WorkloadRef.Trace.of(each, base, format))
        .toList();
  }

  /** Whether the last part of a name is a pattern. */
  public static boolean hasWildcards(String name) {
    return Math.max(name.lastIndexOf('*'), name.lastIndexOf('?')) > name.lastIndexOf('/');
  }

  /**
   * Returns the names that a folder or a pattern stands for, on any file system. Hidden files never
   * count, and a folder's documents, scripts, backups, unfinished copies and subfolders do not.
   *
   * @param entries of the folder, or of the pattern's; a subfolder's ends in a slash
   */
  public static List<String> choose(
      String name, boolean isFolder, List<String> entries, Consumer<String> notes) {
    String prefix =
        isFolder
            ? name + (name.endsWith("/") ? "" : "/")
            : name.substring(0, name.lastIndexOf('/') + 1);
    Predicate<String> wanted =
        isFolder
            ? Pattern.compile(NO_TRACE).asMatchPredicate().negate()
            : matcher(name, name.substring(prefix.length()));
    var chosen = new ArrayList<String>();
    var others = new ArrayList<String>();
    for (String entry : new TreeSet<>(entries)) {
      if (!entry.startsWith(".")) {
        (!entry.endsWith("/") && wanted.test(entry) ? chosen : others).add(entry);
      }
    }
    String passedOver = others.isEmpty() ? "" : "; passed over " + some(others);
    if (chosen.isEmpty()) {
      throw new InputException(
          isFolder
              ? "the folder " + name + " has no traces" + passedOver
              : "no file matches " + name);
    }
    if (isFolder && !others.isEmpty()) {
      notes.accept(
          name
              + " has "
              + chosen.size()
              + (chosen.size() == 1 ? " trace" : " traces")
              + passedOver);
    }
    return chosen.stream().map(prefix::concat).toList();
  }

  private static Predicate<String> matcher(String name, String pattern) {
    try {
      PathMatcher glob = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
      return entry -> glob.matches(Path.of(entry));
    } catch (PatternSyntaxException e) {
      throw new InputException(name + ": " + e.getDescription(), e);
    }
  }

  private static String some(List<String> names) {
    int shown = Math.min(5, names.size());
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
