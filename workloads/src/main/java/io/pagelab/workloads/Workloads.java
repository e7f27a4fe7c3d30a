package io.pagelab.workloads;

import io.pagelab.workloads.internal.formats.TraceFile;
import io.pagelab.workloads.internal.generators.Generators;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Makes workloads from specs and from trace files. */
public final class Workloads {
  private Workloads() {}

  /**
   * Returns the generator that a spec such as {@code zipf:alpha=0.9:pages=1e6} describes.
   *
   * @throws io.pagelab.core.InputException if the name, a key or a value is wrong
   */
  public static Workload generator(String spec) {
    return Generators.create(spec);
  }

  /** As {@link #file(Path, String, Consumer)}, with the notes dropped. */
  public static Workload file(Path path, String formatSpec) {
    return new TraceFile(path, formatSpec, null);
  }

  /**
   * Returns the requests of a trace file, which is first read when the workload is first used.
   *
   * @param path the file, plain or compressed, or {@code -} for standard input
   * @param formatSpec {@code auto} or a format's name, with options: {@code msr:ops=reads}
   * @param notes told, once each, what a user should know: skipped lines, warnings, and at the end
   *     of the first pass what was read
   * @throws io.pagelab.core.InputException if the spec is wrong or the file is missing
   */
  public static Workload file(Path path, String formatSpec, Consumer<String> notes) {
    return new TraceFile(path, formatSpec, notes);
  }
}
