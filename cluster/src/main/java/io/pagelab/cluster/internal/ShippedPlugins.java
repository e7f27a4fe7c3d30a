package io.pagelab.cluster.internal;

import io.pagelab.bench.spi.Plugins;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The driver's plug-ins as compiled jars, so that executors need neither the files nor a JDK. */
final class ShippedPlugins implements Serializable {
  private final List<byte[]> jars = new ArrayList<>();

  /** An executor's tasks share one copy of a broadcast value. */
  private transient boolean installed;

  private ShippedPlugins() {}

  static ShippedPlugins loaded() {
    var shipped = new ShippedPlugins();
    for (Path jar : Plugins.jars()) {
      try {
        shipped.jars.add(Files.readAllBytes(jar));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the compiled plug-in " + jar, e);
      }
    }
    return shipped;
  }

  synchronized void install(Path scratch) throws IOException {
    if (installed) {
      return;
    }
    for (byte[] jar : jars) {
      Path file = Files.createTempFile(scratch, "pagelab-plugin", ".jar");
      try {
        Plugins.load(List.of(Files.write(file, jar)));
      } finally {
        Files.delete(file);
      }
    }
    installed = true;
  }
}
