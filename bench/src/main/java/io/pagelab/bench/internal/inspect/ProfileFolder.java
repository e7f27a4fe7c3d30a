package io.pagelab.bench.internal.inspect;

import io.pagelab.analysis.spi.Page;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.CsvText;
import io.pagelab.core.spi.Decimals;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.ShellText;
import io.pagelab.workloads.spi.MissCurve;
import io.pagelab.workloads.spi.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@code inspect --out} writes. */
public final class ProfileFolder {
  private static final String PROFILE = "profile.csv";
  private static final String REPORT = "report.html";
  private static final int HEAD_BYTES = 1 << 14;

  private ProfileFolder() {}

  /** Refuses a folder whose report is of an experiment, or of another trace. */
  public static void requireFree(Path folder, String workload, boolean force) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; --out takes a folder");
    }
    if (!Files.exists(folder.resolve(PROFILE))) {
      if (Files.exists(folder.resolve(REPORT))) {
        throw new InputException(folder + " holds other results; give another --out");
      }
    } else if (!force
        && !head(folder.resolve(PROFILE)).contains(CsvText.row("workload", "", workload))) {
      throw new InputException(
          folder + " holds another trace's profile; give another --out, or --force");
    }
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Writes the numbers first, so that a failure to draw loses nothing; returns the warnings. */
  public static List<String> write(Path folder, ProfileTables tables, List<String> arguments) {
    var page = new Page(folder);
    AtomicFiles.writeText(folder.resolve(PROFILE), tables.csv());
    Profile.Exact exact = tables.profile().exact();
    if (exact != null) {
      AtomicFiles.write(folder.resolve("lru-curve.csv"), out -> writeCurve(exact.curve(), out));
    }
    ProfileFigures.addTo(page, tables);
    tables.addTo(page);
    return page.write(
        "Profile of " + tables.workload().name(),
        "Read as " + tables.workload().identity(),
        "pagelab inspect " + ShellText.command(arguments));
  }

  /** One row for each size at which the hits change; they stay level in between. */
  private static void writeCurve(MissCurve curve, OutputStream out) throws IOException {
    out.write("size,hits,misses,miss_ratio\n".getBytes(StandardCharsets.UTF_8));
    for (int size = 1; size <= curve.pages(); size++) {
      if (size == 1 || size == curve.pages() || curve.hits(size) > curve.hits(size - 1)) {
        String ratio = Decimals.plain(curve.missRatio(size));
        String row = CsvText.row(size, curve.hits(size), curve.misses(size), ratio);
        out.write(row.getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
