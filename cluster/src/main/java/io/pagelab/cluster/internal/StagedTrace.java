package io.pagelab.cluster.internal;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.Sha256;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/**
 * A trace copied to an executor's scratch disk. It crosses the network once however many passes a
 * replay takes, and what is replayed is exactly what was hashed.
 *
 * @param file has the trace's own last name, which format detection reads
 * @param digest the SHA-256 of its bytes
 */
record StagedTrace(Path file, String digest) implements AutoCloseable {
  static StagedTrace copy(String uri, Configuration hadoop, Path scratch) throws IOException {
    var source = new org.apache.hadoop.fs.Path(URI.create(uri));
    FileSystem system = TraceStore.fileSystem(source, hadoop);
    try {
      if (system.getFileStatus(source).isDirectory()) {
        throw new InputException(source + " is a folder, not a file");
      }
    } catch (FileNotFoundException e) {
      throw new InputException("cannot read " + source + ": no such file on the executor", e);
    }
    Path file = Files.createTempDirectory(scratch, "pagelab").resolve(source.getName());
    MessageDigest digest = Sha256.start();
    try (InputStream in = new DigestInputStream(system.open(source), digest)) {
      Files.copy(in, file);
    } catch (IOException | RuntimeException e) {
      new StagedTrace(file, "").close();
      throw e;
    }
    return new StagedTrace(file, HexFormat.of().formatHex(digest.digest()));
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(file.getParent());
  }
}
