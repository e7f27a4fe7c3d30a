package io.pagelab.policies.spi;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sha256;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.internal.plugin.PluginLoader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A plug-in's classes and resources, held in memory: a user who edits or rebuilds it during a run
 * does not change what the rest of that run measures.
 */
public final class Plugin {

  private final Path file;
  private final SortedMap<String, byte[]> entries;

  private Plugin(Path file, SortedMap<String, byte[]> entries) {
    this.file = file;
    this.entries = entries;
  }

  /**
   * Reads a jar, or compiles a source file. None of its code runs yet.
   *
   * @throws InputException if the file cannot be read or compiled
   */
  public static Plugin read(Path file) {
    return new Plugin(file, PluginLoader.read(file));
  }

  /**
   * Loads the classes afresh, and returns the policies that they declare, at least one.
   *
   * @throws InputException if a class cannot be initialised, or there is no policy
   */
  public List<PolicyType> types() {
    return PluginLoader.typesIn(file, entries);
  }

  /** The file as the user named it. */
  public Path file() {
    return file;
  }

  /** A hash that changes when any class or resource does. */
  public String fingerprint() {
    MessageDigest digest = Sha256.start();
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      digest.update(entry.getKey().getBytes(StandardCharsets.UTF_8));
      digest.update(ByteBuffer.allocate(Long.BYTES).putLong(entry.getValue().length).array());
      digest.update(entry.getValue());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  /** Writes a jar that loads to the same policies and fingerprint. */
  public void writeJar(OutputStream out) throws IOException {
    try (var jar = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
