package io.pagelab.bench.internal.provenance;

import io.pagelab.core.spi.IoErrors;
import io.pagelab.core.spi.ShellText;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Where a result came from: the command, the versions and the machine. */
public final class Provenance {
  private Provenance() {}

  public static Map<String, String> of(List<String> arguments, long seed) {
    var facts = new LinkedHashMap<String, String>();
    facts.put("command", "pagelab " + ShellText.command(arguments));
    facts.put("seed", Long.toString(seed));
    facts.put("pagelab", version());
    facts.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    facts.put("os", System.getProperty("os.name") + " " + System.getProperty("os.version"));
    facts.put("cpu", processor());
    facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    return facts;
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Tells builds of one version apart, so that an edited policy is not answered from a journal. */
  public static String build() {
    return Build.ID;
  }

  /** Whether the jar is no longer the one that this JVM started from, as a fork would find it. */
  public static boolean isRebuilt() {
    return !Build.ID.equals(Build.identify());
  }

  /** The length and CRC of a file's bytes. */
  public static String fingerprint(Path file) {
    try (InputStream in = Files.newInputStream(file);
        var checked = new CheckedInputStream(in, new CRC32C())) {
      return checked.transferTo(OutputStream.nullOutputStream())
          + "/"
          + checked.getChecksum().getValue();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** What a journal needs beside the checksum, which leaves out the hints that a file may hold. */
  public static String hintsFingerprint(WorkloadRef ref, Workload opened) {
    String file = ref.file();
    return file != null && opened.isRepeatable() && opened.hasHints()
        ? fingerprint(Path.of(file))
        : "";
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip() + ", " + architecture)
          .findFirst()
          .orElse(architecture);
    } catch (IOException | UncheckedIOException e) {
      return architecture;
    }
  }

  private static final class Build {
    static final String ID = identify();

    private static String identify() {
      try {
        Path code =
            Path.of(Provenance.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return Files.isRegularFile(code) ? fingerprint(code) : version();
      } catch (URISyntaxException e) {
        return version();
      }
    }
  }
}
