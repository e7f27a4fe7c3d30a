package io.pagelab.workloads.internal.convert;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.CompactFormat;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.RequestReader;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.Workloads;
import io.pagelab.workloads.internal.formats.TraceFormat;
import io.pagelab.workloads.spi.KeyTable;
import io.pagelab.workloads.spi.Requests;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes a workload as a trace file, whole or not at all. The other formats are written from a
 * scratch copy in Pagelab's own, because whether their keys must be renumbered shows only at the
 * end.
 */
public final class Converter {
  public static final List<TraceFormat> TARGETS =
      List.of(TraceFormat.PAGELAB, TraceFormat.LIRS, TraceFormat.CSV, TraceFormat.ORACLE_GENERAL);

  private final Workload workload;
  private final long seed;
  private final Consumer<String> notes;
  private long requests;
  private boolean hasNames;
  private boolean hasWrites;

  private Converter(Workload workload, long seed, Consumer<String> notes) {
    this.workload = workload;
    this.seed = seed;
    this.notes = notes;
  }

  /** Returns the number of requests written; the notes say what the format could not keep. */
  public static long convert(
      Workload workload, long seed, TraceFormat target, Path file, Consumer<String> notes) {
    if (!TARGETS.contains(target)) {
      throw new InputException("cannot write " + target + "; choose from " + targetNames());
    }
    var converter = new Converter(workload, seed, notes);
    AtomicFiles.write(
        file,
        raw -> {
          try (OutputStream out = Packing.of(file, raw)) {
            if (target == TraceFormat.PAGELAB) {
              converter.writeCompact(out);
            } else {
              converter.writeForeign(target, out, file.toAbsolutePath().resolveSibling(""));
            }
          }
        });
    return converter.requests;
  }

  /** The format that a file's extension stands for. */
  public static TraceFormat targetOf(Path output) {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    String plain = name.replaceFirst("(\\.bin)?(\\.(gz|zst|xz|bz2))?$", "");
    return switch (plain.substring(plain.lastIndexOf('.') + 1)) {
      case "plt", "pagelab" -> TraceFormat.PAGELAB;
      case "txt", "lirs", "trace", "trc" -> TraceFormat.LIRS;
      case "csv" -> TraceFormat.CSV;
      case "oraclegeneral" -> TraceFormat.ORACLE_GENERAL;
      default ->
          throw new InputException(
              "cannot tell the format from the name "
                  + output
                  + "; give --to, one of "
                  + targetNames());
    };
  }

  private static String targetNames() {
    return TARGETS.stream().map(TraceFormat::toString).collect(Collectors.joining(", "));
  }

  private void writeCompact(OutputStream out) throws IOException {
    boolean hinted = workload.hasHints();
    var writer = new CompactFormat.Writer(out, hinted);
    var batch = new RequestBatch();
    try (RequestReader reader = workload.open(seed)) {
      while (reader.read(batch)) {
        for (int i = 0; i < batch.size(); i++) {
          hasNames |= batch.isNamed(i);
          hasWrites |= batch.isWrite(i);
          writer.add(
              batch.key(i), batch.isWrite(i), batch.isNamed(i), hinted ? batch.hint(i) : null);
        }
        requests += batch.size();
      }
    }
    writer.finish();
  }

  private void writeForeign(TraceFormat target, OutputStream out, Path folder) throws IOException {
    Path copy = Files.createTempFile(folder, ".pagelab-", ".tmp");
    copy.toFile().deleteOnExit();
    try {
      try (OutputStream scratch = Files.newOutputStream(copy)) {
        writeCompact(scratch);
      }
      noteLosses(target);
      try (RequestReader reader = Workloads.file(copy, "pagelab").open(seed)) {
        if (target == TraceFormat.ORACLE_GENERAL) {
          OracleWriter.write(reader, hasNames, out, folder);
        } else {
          writeText(reader, target == TraceFormat.CSV, out);
        }
      }
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private void noteLosses(TraceFormat target) {
    if (hasNames) {
      notes.accept("some keys are text, so all pages are numbered from 0 in order of first use");
    }
    if (hasWrites && target != TraceFormat.CSV) {
      notes.accept(target + " has no operations, so the writes become reads");
    }
    if (workload.hasHints()) {
      notes.accept(target + " has no access hints, so they are left out");
    }
  }

  private void writeText(RequestReader reader, boolean table, OutputStream out) throws IOException {
    var batch = new RequestBatch();
    var keys = new KeyTable();
    var numbered = new int[RequestBatch.CAPACITY];
    var text = new StringBuilder(table ? "key,op\n" : "");
    while (reader.read(batch)) {
      if (hasNames) {
        keys.number(batch, numbered, 0);
      }
      for (int i = 0; i < batch.size(); i++) {
        long key = hasNames ? Requests.page(numbered[i]) : batch.key(i);
        if (key >= 0) {
          text.append(key);
        } else {
          text.append(Long.toUnsignedString(key));
        }
        text.append(!table ? "\n" : batch.isWrite(i) ? ",write\n" : ",read\n");
      }
      out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
      text.setLength(0);
    }
  }
}
