package io.pagelab.bench.internal.sweep;

import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.output.Provenance;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Inputs;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.spi.Catalogue;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Names a workload without opening it.
 *
 * @param name the spec or path as typed, which results carry
 * @param file where the trace is, or null for a generator
 * @param format the trace's format spec
 */
public record WorkloadRef(String name, @Nullable String file, String format)
    implements Serializable {
  public static final String AUTO = "auto";

  /** A generator, whose spec is checked at once. */
  public static WorkloadRef generator(String spec) {
    Workloads.generator(spec);
    return new WorkloadRef(spec, null, AUTO);
  }

  /** A trace file, or "-" for standard input; a relative name starts from {@code folder}. */
  public static WorkloadRef trace(String name, Path folder, String format) {
    try {
      return new WorkloadRef(
          name, name.equals("-") ? name : folder.resolve(name).toString(), format);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is not a file name here: " + e.getReason(), e);
    }
  }

  /** As {@link #trace}, but a name with wildcards stands for the files that match it, in order. */
  public static List<WorkloadRef> traces(String name, Path folder, String format) {
    WorkloadRef literal = trace(name, folder, format);
    String pattern = name.substring(name.lastIndexOf('/') + 1);
    if (!(pattern.contains("*") || pattern.contains("?")) || literal.exists()) {
      return List.of(literal);
    }
    String prefix = name.substring(0, name.length() - pattern.length());
    var names = new TreeSet<String>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(prefix), pattern)) {
      for (Path file : files) {
        if (Files.isRegularFile(file) && !Files.isHidden(file)) {
          names.add(prefix + file.getFileName());
        }
      }
    } catch (IOException e) {
      throw new InputException(name + ": " + IoErrors.reason(e), e);
    } catch (PatternSyntaxException e) {
      throw new InputException(name + ": " + e.getDescription(), e);
    }
    if (names.isEmpty()) {
      throw new InputException("no file matches " + name);
    }
    return names.stream().map(match -> trace(match, folder, format)).toList();
  }

  /** Returns a format spec if it is a legal one. */
  public static String checkFormat(String format) {
    return Catalogue.checkFormat(format);
  }

  public static boolean namesGenerator(String text) {
    return Catalogue.namesGenerator(text);
  }

  /** What a journal needs beside the checksum, which leaves out the hints that a file may hold. */
  public String hintsFingerprint(Workload resolved) {
    boolean hintedFile = file != null && resolved.isRepeatable() && resolved.hasHints();
    return hintedFile ? Provenance.fingerprint(Path.of(Objects.requireNonNull(file))) : "";
  }

  public boolean exists() {
    return file == null || Files.exists(Path.of(file));
  }

  public boolean isSeeded() {
    return file == null && Workloads.generator(name).isSeeded();
  }

  /** Opens the workload, with its notes said and kept. */
  public Workload resolve(Progress progress) {
    return resolve(progress.onTrace(name, file == null ? name : Inputs.name(Path.of(file))));
  }

  /** Opens the workload; {@code notes} hears what was detected about a trace. */
  public Workload resolve(Consumer<String> notes) {
    return file == null ? Workloads.generator(name) : Workloads.file(Path.of(file), format, notes);
  }
}
