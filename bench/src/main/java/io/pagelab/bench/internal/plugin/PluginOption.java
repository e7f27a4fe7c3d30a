package io.pagelab.bench.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} flag, a mixin for every command that names policies. */
public final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "Load policies of your own from a .java or .jar file; can be repeated.")
  private List<Path> files = new ArrayList<>();

  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Adds the files' policies to {@link Plugins#registry}. */
  public void load() {
    Plugins.load(files);
  }
}
