package io.pagelab.peers.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/**
 * A trace from the jar of Caffeine's simulator, as an uncompressed oracleGeneral file.
 *
 * @param size the cache size at which single policies are timed
 * @param passes how many replays of it are over 20 million requests, enough to warm a JVM
 */
record PeerTrace(String name, Path file, int size, int passes) {
  private static final String PARSERS = "/com/github/benmanes/caffeine/cache/simulator/parser/";

  static List<PeerTrace> unpack(Commands commands) throws IOException {
    return List.of(
        unpack(commands, "prods", "scarab/prods.trace.20160808T073231Z.xz", "scarab", 100_000, 1),
        unpack(commands, "w106", "cloud_physics/w106.trace.xz", "cache2k", 10_000, 4));
  }

  private static PeerTrace unpack(
      Commands commands, String name, String resource, String format, int size, int passes)
      throws IOException {
    Path file = commands.work().resolve(name + ".oracleGeneral.bin");
    if (!Files.exists(file)) {
      Path packed = commands.work().resolve(name + ".xz");
      try (InputStream in = PeerTrace.class.getResourceAsStream(PARSERS + resource)) {
        Files.copy(Objects.requireNonNull(in), packed, StandardCopyOption.REPLACE_EXISTING);
      }
      commands.pagelab(
          "convert",
          "--trace",
          packed.toString(),
          "--format",
          format,
          "--out",
          file.toString(),
          "--to",
          "oracleGeneral");
    }
    return new PeerTrace(name, file, size, passes);
  }
}
