package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;
import io.pagelab.core.Parameter;
import io.pagelab.core.spi.Inputs;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.PeekedStream;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.spi.FileWorkload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trace file as a workload. Its format is settled once, on first use, from its first bytes. */
public final class TraceFile implements FileWorkload {

  private final Path path;
  private final FormatOptions options;
  private final @Nullable Consumer<String> notes;
  private final boolean repeatable;
  private @Nullable Resolved resolved;
  private @Nullable InputException refusal;

  /** A pipe's stream, kept from detection for its only pass. */
  private @Nullable PeekedStream unread;

  /** Whether a whole pass has been described. */
  private volatile boolean described;

  /** The last whole pass that left its pages to the caller. */
  private volatile @Nullable Census uncounted;

  private record Resolved(Source source, TraceFormat format, Decoder decoder) {}

  public TraceFile(Path path, String formatSpec, @Nullable Consumer<String> notes) {
    this.path = path;
    this.options = new FormatOptions(formatSpec);
    this.notes = notes;
    Inputs.requireFile(path);
    repeatable = !Inputs.isStandardInput(path) && Files.isRegularFile(path);
  }

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public String identity() {
    return options.identity(resolve().format());
  }

  @Override
  public OptionalLong length(long seed) {
    int width = resolve().decoder().recordBytes();
    if (width == 0
        || !repeatable
        || !options.is(FormatOptions.OPS, "all")
        || Inputs.isCompressed(path)) {
      return OptionalLong.empty();
    }
    try {
      long kept =
          Math.max(
              0,
              (Files.size(path) - resolve().decoder().headerBytes()) / width
                  - options.get(FormatOptions.SKIP));
      return OptionalLong.of(Math.min(kept, options.get(FormatOptions.LIMIT)));
    } catch (IOException e) {
      throw new InputException("cannot read " + path + ": " + IoErrors.reason(e), e);
    }
  }

  @Override
  public boolean isSeeded() {
    return false;
  }

  @Override
  public boolean hasHints() {
    return resolve().decoder().hasHints();
  }

  @Override
  public boolean isRepeatable() {
    return repeatable;
  }

  @Override
  public RequestReader open(long seed) {
    return open(true);
  }

  @Override
  public RequestReader openUncounted() {
    // A pipe gets no second pass if the caller gives up numbering.
    return open(!repeatable);
  }

  @Override
  public void describeWith(long pages) {
    Census census = uncounted;
    if (census != null) {
      describe(census.counts(pages), true);
    }
  }

  private void onEnd(@Nullable Census census, boolean whole) {
    if (census != null && census.countsPages()) {
      describe(census.counts(), whole);
    } else if (whole) {
      uncounted = census;
    }
  }

  private void describe(Census.Counts counts, boolean whole) {
    if (described) {
      return;
    }
    described = whole;
    Resolved file = resolve();
    var parts = new ArrayList<>(List.of("format " + file.format()));
    if (options.parametersInForce(file.format()).contains(FormatOptions.PAGE_SIZE)) {
      parts.add("in pages of " + options.get(FormatOptions.PAGE_SIZE) + " bytes");
    }
    parts.add(file.decoder().keying());
    for (Parameter<?> cut : List.of(FormatOptions.OPS, FormatOptions.SKIP, FormatOptions.LIMIT)) {
      if (options.has(cut)) {
        parts.add(cut.name() + "=" + options.get(cut));
      }
    }
    file.source().note(String.join(", ", parts) + (whole ? ": " : "; read in part: ") + counts);
    counts.doubts().forEach(file.source()::warn);
  }

  private RequestReader open(boolean countsPages) {
    Resolved file = resolve();
    Census census = notes == null || described ? null : new Census(countsPages);
    PeekedStream bytes = repeatable ? start(0) : takeUnread();
    try {
      return new Selection(
          file.decoder(), bytes, file.source(), census, whole -> onEnd(census, whole));
    } catch (RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private PeekedStream start(int headBytes) {
    return new PeekedStream(Inputs.open(path), headBytes, Inputs.name(path));
  }

  private synchronized PeekedStream takeUnread() {
    PeekedStream bytes = unread;
    if (bytes == null) {
      throw new InputException(Inputs.name(path) + " can be read only once; save it as a file");
    }
    unread = null;
    return bytes;
  }

  private synchronized Resolved resolve() {
    if (refusal != null) {
      throw refusal;
    }
    if (resolved == null) {
      try {
        PeekedStream bytes = start(Source.HEAD_BYTES);
        if (repeatable) {
          bytes.close();
        } else {
          unread = bytes;
        }
        resolved = resolve(new Source(path, options, notes, bytes));
      } catch (InputException e) {
        // A second try on a pipe would start in its middle.
        refusal = e;
        throw e;
      }
    }
    return resolved;
  }

  private Resolved resolve(Source source) {
    TraceFormat format = Detection.formatOf(source);
    for (String key : options.unusedBy(format)) {
      source.note(key + " does not apply to the " + format + " format, and is ignored");
    }
    return new Resolved(source, format, format.decoder(source));
  }
}
