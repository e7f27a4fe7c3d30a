package io.pagelab.bench.spi;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.spi.Plugin;
import io.pagelab.simulator.spi.Watchdog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The policies that this JVM knows: Pagelab's own, and those of the plug-ins loaded so far. */
public final class Plugins {
  /** The {@link #fingerprint} of Pagelab's own policies. */
  public static final String BUILT_IN = "built-in";

  /** Numbered from 0; each value is a file's URI, which has no space for a launcher to split at. */
  private static final String PROPERTY = "pagelab.plugin.";

  private static final List<Loaded> LOADED = new ArrayList<>();
  private static PolicyRegistry registry = PolicyRegistry.builtIn();
  private static boolean inherited;

  private Plugins() {}

  public static synchronized PolicyRegistry registry() {
    inherit();
    return registry;
  }

  /** Returns each policy's revision, by name. */
  public static Map<String, Integer> revisions() {
    var revisions = new TreeMap<String, Integer>();
    registry().types().forEach(type -> revisions.put(type.name(), type.revision()));
    return revisions;
  }

  /** Returns the revisions of these specs' policies; what is no policy is passed over. */
  public static Map<String, Integer> revisions(Stream<String> specs) {
    Map<String, Integer> revisions = revisions();
    revisions.keySet().retainAll(specs.map(Revisions::policyName).collect(Collectors.toSet()));
    return revisions;
  }

  /**
   * Adds the policies of jars and source files. Code that is loaded already is passed over.
   *
   * @throws InputException if a file is no plug-in, or a policy's name is taken
   */
  public static synchronized void load(List<Path> files) {
    inherit();
    files.forEach(Plugins::add);
  }

  /** Drops every plug-in, for a JVM that runs more than one command. */
  public static synchronized void unloadAll() {
    LOADED.clear();
    registry = PolicyRegistry.builtIn();
  }

  /**
   * Returns the options with which another JVM on this machine sees the same plug-ins, already
   * compiled. They hold until this JVM exits.
   */
  public static synchronized List<String> forkJvmArgs() {
    inherit();
    var arguments = new ArrayList<String>();
    for (Loaded plugin : LOADED) {
      arguments.add("-D" + PROPERTY + arguments.size() + "=" + plugin.jar().toUri());
    }
    return arguments;
  }

  /** Returns the loaded plug-ins as compiled jars, which last until this JVM exits. */
  public static synchronized List<Path> jars() {
    inherit();
    return LOADED.stream().map(Loaded::jar).toList();
  }

  /** Returns a text that changes when a plug-in's code does. */
  public static synchronized String fingerprint(PolicyType type) {
    for (Loaded plugin : LOADED) {
      if (plugin.types.contains(type)) {
        return plugin.fingerprint;
      }
    }
    return BUILT_IN;
  }

  private static void inherit() {
    if (!inherited) {
      for (int i = 0; System.getProperty(PROPERTY + i) != null; i++) {
        add(Path.of(URI.create(System.getProperty(PROPERTY + i))));
      }
      inherited = true;
    }
  }

  private static void add(Path file) {
    Plugin code = Plugin.read(file);
    String fingerprint = code.fingerprint();
    if (LOADED.stream().anyMatch(plugin -> plugin.fingerprint.equals(fingerprint))) {
      return;
    }
    List<PolicyType> types = Watchdog.load(file, code::types);
    PolicyRegistry wider = registry;
    for (PolicyType type : types) {
      try {
        wider = wider.with(type);
      } catch (InputException e) {
        throw new InputException(file + ": " + e.getMessage(), e);
      }
    }
    registry = wider;
    LOADED.add(new Loaded(code, fingerprint, types));
  }

  private static final class Loaded {
    final Plugin code;
    final String fingerprint;
    final List<PolicyType> types;
    private @Nullable Path jar;

    Loaded(Plugin code, String fingerprint, List<PolicyType> types) {
      this.code = code;
      this.fingerprint = fingerprint;
      this.types = types;
    }

    Path jar() {
      if (jar == null) {
        try {
          Path file = Files.createTempFile("pagelab-plugin", ".jar");
          file.toFile().deleteOnExit();
          code.writeJar(Files.newOutputStream(file));
          jar = file;
        } catch (IOException e) {
          throw new UncheckedIOException(
              "cannot copy " + code.file() + " to the temporary folder: " + IoErrors.reason(e), e);
        }
      }
      return jar;
    }
  }
}
