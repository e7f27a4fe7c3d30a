package io.pagelab.bench.internal.experiment;

import io.pagelab.analysis.spi.Node;
import io.pagelab.analysis.spi.ReportWriter;
import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.core.spi.Inputs;
import io.pagelab.simulator.spi.Grid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads an experiment file and checks all of it, so that a mistake shows before anything runs. */
public final class ExperimentFile {
  private static final int VERSION = 1;
  private static final int DEFAULT_REPETITIONS = 10;
  private static final long MAX_SEED = 1L << 53;
  private static final List<String> KEYS =
      List.of(
          "version",
          "name",
          "title",
          "description",
          "seed",
          "repetitions",
          "plugins",
          "quick",
          "runs",
          "figures",
          "tables",
          "claims",
          "labels");

  private ExperimentFile() {}

  public static Experiment read(Path file, boolean quick, Venue venue) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return parse(file.toString(), YamlFile.bytes(file), folder, quick, venue);
  }

  /** Parses a file's bytes and loads its plug-ins; {@code source} names the file in messages. */
  static Experiment parse(String source, byte[] bytes, Path folder, boolean quick, Venue venue) {
    Node root = YamlFile.parse(source, bytes);
    checkVersion(root);
    root.allowOnly(KEYS);
    ReportWriter.check(root);
    String name = name(root.get("name"));
    long seed = root.find("seed").map(node -> node.whole(-MAX_SEED, MAX_SEED)).orElse(1L);
    for (Node plugin : root.items("plugins")) {
      plugin.locate(() -> load(folder.resolve(plugin.text())));
    }
    var grids = new ArrayList<Grid>();
    var measurements = new ArrayList<Measurement>();
    var ids = new HashSet<String>();
    for (Node run : runs(root)) {
      String id = run.find("id").map(ExperimentFile::name).orElse("run" + (ids.size() + 1));
      if (!ids.add(id.toLowerCase(Locale.ROOT))) {
        throw run.error("two runs have the id '" + id + "'");
      }
      // Both forms are checked, so that a file that passes --quick will also run in full.
      for (boolean asQuick : new boolean[] {false, true}) {
        var reader = new RunReader(id, settings(root, run, asQuick), folder, seed, venue);
        reader.addTo(
            asQuick == quick ? grids : new ArrayList<>(),
            asQuick == quick ? measurements : new ArrayList<>());
      }
    }
    return new Experiment(name, text(bytes), folder, seed, quick, grids, measurements);
  }

  private static void checkVersion(Node root) {
    root.find("version")
        .filter(version -> version.whole(1, Integer.MAX_VALUE) > VERSION)
        .ifPresent(
            version -> {
              throw version.error(
                  "version "
                      + version.text()
                      + " is from a later Pagelab; this one reads "
                      + VERSION);
            });
  }

  private static List<Node> runs(Node root) {
    List<Node> runs = root.get("runs").items();
    if (runs.isEmpty()) {
      throw root.get("runs").error("runs is empty");
    }
    return runs;
  }

  /**
   * A run's keys over the file's; under --quick, over those the file's and the run's quick ones.
   */
  private static Node settings(Node root, Node run, boolean quick) {
    run.allowOnly(RunReader.keysAnd("id", "quick"));
    Node repetitions =
        root.find("repetitions")
            .orElse(
                Node.ofText(root.position(), "repetitions", Integer.toString(DEFAULT_REPETITIONS)));
    Node settings = Node.ofMap(run.position(), run.name(), List.of(repetitions)).overriddenBy(run);
    if (!quick) {
      return settings;
    }
    if (root.find("quick").isEmpty() && run.find("quick").isEmpty()) {
      return settings.overriddenBy(RunReader.quickDefaults(settings));
    }
    for (Node owner : List.of(root, run)) {
      if (owner.find("quick").isPresent()) {
        settings = settings.overriddenBy(owner.get("quick").allowOnly(RunReader.keysAnd()));
      }
    }
    return settings;
  }

  /** A name that is safe as a folder's, on any system. */
  private static String name(Node node) {
    if (!node.text().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}")) {
      throw node.error(
          node.name()
              + " must be up to 80 letters, digits, '.', '-' and '_', not '"
              + node.text()
              + "'");
    }
    return node.text();
  }

  private static Path load(Path plugin) {
    Plugins.load(List.of(plugin));
    return plugin;
  }

  private static String text(byte[] bytes) {
    try (InputStream in = Inputs.asUtf8(new ByteArrayInputStream(bytes))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
