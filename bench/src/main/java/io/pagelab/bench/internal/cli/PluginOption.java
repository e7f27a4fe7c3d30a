package io.pagelab.bench.internal.cli;

import io.pagelab.bench.spi.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} flag, a mixin for every command that names policies. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "Load policies of your own from a .java or .jar file; can be repeated.")
  private List<Path> files = new ArrayList<>();

  List<Path> files() {
    return List.copyOf(files);
  }

  /** Adds the files' policies to {@link Plugins#registry}. */
  void load() {
    Plugins.load(files);
  }
}
