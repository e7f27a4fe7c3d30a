package io.pagelab.cluster.internal;

import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.TraceNames;
import io.pagelab.simulator.spi.WorkloadRef;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Finds traces in Hadoop's file systems. A trace keeps the name that a local run would give it, and
 * its {@link WorkloadRef#file} is a URI.
 */
final class TraceStore {
  // A scheme has two letters or more, which tells it from a drive.
  private static final Pattern HAS_SCHEME =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/.*", Pattern.DOTALL);

  private final Configuration hadoop;
  private final @Nullable String root;
  private final Consumer<String> notes;
  private final Map<String, Long> sizes = new HashMap<>();

  /** Relative names start from {@code root}, a URI or a folder; if null, from the experiment's. */
  TraceStore(Configuration hadoop, @Nullable String root, Consumer<String> notes) {
    this.notes = notes;
    this.hadoop = hadoop;
    this.root = root;
  }

  static java.nio.file.Path localFolder(String out) {
    if (HAS_SCHEME.matcher(out).matches()) {
      throw new InputException("--out is a folder on the driver's machine, not a URI: " + out);
    }
    return java.nio.file.Path.of(out);
  }

  static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    // The checksumming layer trips on a colon in a name, and on a .crc file that an edit outdated.
    return system instanceof LocalFileSystem local ? local.getRaw() : system;
  }

  List<WorkloadRef> traces(String name, java.nio.file.Path folder, String format) {
    if (name.equals("-")) {
      throw new InputException("a cluster cannot read standard input; save it as a file");
    }
    try {
      Path path = locate(name, folder);
      FileSystem system = fileSystem(path, hadoop);
      try {
        FileStatus status = system.getFileStatus(path);
        return status.isDirectory()
            ? chosen(name, true, system.listStatus(path), format)
            : List.of(found(name, status, format));
      } catch (FileNotFoundException e) {
        // As in a local run, a missing trace fails its own cells only.
        return TraceNames.hasWildcards(name)
            ? chosen(name, false, system.listStatus(path.getParent()), format)
            : List.of(new WorkloadRef.Trace(name, path.toUri().toString(), format));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("cannot look for " + name + ": " + firstLine(e), e);
    }
  }

  /** The bytes of a trace that was found, else 0. */
  long size(String uri) {
    return sizes.getOrDefault(uri, 0L);
  }

  static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    return (message == null ? failure.toString() : message).lines().findFirst().orElse("");
  }

  private Path locate(String name, java.nio.file.Path folder) throws IOException {
    if (HAS_SCHEME.matcher(name).matches()) {
      return new Path(name);
    }
    if (root != null && HAS_SCHEME.matcher(root).matches()) {
      return new Path(new Path(root), new Path(null, null, name));
    }
    java.nio.file.Path file =
        (root == null ? folder : java.nio.file.Path.of(root)).resolve(name).toAbsolutePath();
    // Hadoop drops ".." by the text alone, which after a link is another file than a local run's.
    for (int i = file.getNameCount(); i > 0; i--) {
      if (file.getName(i - 1).toString().equals("..") && i < file.getNameCount()) {
        java.nio.file.Path real = file.getRoot().resolve(file.subpath(0, i)).toRealPath();
        return new Path(real.resolve(file.subpath(i, file.getNameCount())).toUri());
      }
    }
    return new Path(file.toUri());
  }

  private List<WorkloadRef> chosen(
      String name, boolean isFolder, FileStatus[] listing, String format) {
    var entries = new HashMap<String, FileStatus>();
    for (FileStatus file : listing) {
      entries.put(file.getPath().getName() + (file.isDirectory() ? "/" : ""), file);
    }
    var traces = new ArrayList<WorkloadRef>();
    for (String each : TraceNames.choose(name, isFolder, List.copyOf(entries.keySet()), notes)) {
      FileStatus file = entries.get(each.substring(each.lastIndexOf('/') + 1));
      traces.add(found(each, Objects.requireNonNull(file), format));
    }
    return traces;
  }

  private WorkloadRef found(String name, FileStatus file, String format) {
    URI uri = file.getPath().toUri();
    sizes.put(uri.toString(), file.getLen());
    return new WorkloadRef.Trace(name, uri.toString(), format);
  }
}
