package io.pagelab.workloads.spi;

import io.pagelab.workloads.Workload;
import io.pagelab.workloads.internal.convert.Converter;
import io.pagelab.workloads.internal.formats.Names;
import io.pagelab.workloads.internal.formats.TraceFormat;
import io.pagelab.workloads.internal.profile.Profiler;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a workload's requests to a file, profiles them, and names their pages. */
public final class Traces {
  private Traces() {}

  /** What {@link #convert} wrote, with the format's name as the catalogue spells it. */
  public record Written(long requests, String format) {}

  /**
   * Writes a trace file, whole or not at all, and compressed if its name says so.
   *
   * @param format null to go by the file's extension
   * @param notes told what the format could not keep
   */
  public static Written convert(
      Workload workload, long seed, @Nullable String format, Path file, Consumer<String> notes) {
    TraceFormat target = format == null ? Converter.targetOf(file) : TraceFormat.named(format);
    return new Written(Converter.convert(workload, seed, target, file, notes), target.toString());
  }

  /**
   * Profiles a workload in one pass.
   *
   * @param seed drives a generator and picks the sampled pages
   * @param exact whether to follow every page, and not only the sample
   */
  public static Profile profile(Workload workload, long seed, double sampleRate, boolean exact) {
    return Profiler.profile(workload, seed, sampleRate, exact);
  }

  /**
   * Returns a named page's name, with {@code +} between joined fields. Only a name of up to seven
   * bytes can be read back from its key.
   */
  public static Optional<String> nameOf(long key) {
    return Names.shortName(key);
  }
}
