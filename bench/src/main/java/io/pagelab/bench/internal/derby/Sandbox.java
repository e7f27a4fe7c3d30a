package io.pagelab.bench.internal.derby;

import io.pagelab.storage.spi.DerbyModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** This JVM's temporary folder for databases and Derby's logs. It is removed at exit. */
final class Sandbox {
  private static final List<String> SETTINGS =
      List.of(
          "derby.module.pagelabMeter=" + DerbyModule.CLASS_NAME,
          "derby.storage.pageSize=4096",
          // The measured queries only read, so this shortens nothing but booting and loading.
          "derby.system.durability=test",
          // Derby would otherwise scan indexes in the background, through the measured cache.
          "derby.storage.indexStats.auto=false");

  private static @Nullable Path root;

  private Sandbox() {}

  /** Makes a folder that is fit to be {@code derby.system.home}. */
  static synchronized Path newHome(String name, List<String> moreSettings) {
    try {
      if (root == null) {
        Path created = Files.createTempDirectory("pagelab-derby-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(created), "derby-cleanup"));
        root = created;
      }
      Path home = Files.createDirectories(root.resolve(name));
      Files.write(
          home.resolve("derby.properties"),
          Stream.concat(SETTINGS.stream(), moreSettings.stream()).toList());
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a temporary folder for Derby: " + e, e);
    }
  }

  private static void delete(Path folder) {
    // After Ctrl-C, Derby can still be adding and removing files.
    for (int attempt = 0; attempt < 5; attempt++) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
        return;
      } catch (IOException | UncheckedIOException e) {
        if (!Files.exists(folder)) {
          return;
        }
      }
    }
    System.err.println("could not remove " + folder);
  }
}
