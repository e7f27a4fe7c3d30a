package io.pagelab.storage.internal.derby;

import io.pagelab.core.InputException;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.spi.Plugin;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.derby.iapi.services.property.PropertyUtil;
import org.jspecify.annotations.Nullable;

/**
 * How a database's page cache is to run.
 *
 * @param trace where its references are recorded, if at all
 */
public record CacheSettings(PolicySpec policy, long seed, @Nullable Path trace) {
  public static final String POLICY = "pagelab.derby.policy";
  public static final String PLUGINS = "pagelab.derby.plugins";
  public static final String SEED = "pagelab.derby.seed";
  public static final String RECORD = "pagelab.derby.record";

  /** Reads those properties; empty if they leave Derby its own cache. */
  static Optional<CacheSettings> fromProperties() {
    String policy = property(POLICY);
    String trace = property(RECORD);
    if (policy == null) {
      if (trace != null) {
        throw new InputException(RECORD + " needs a policy; set " + POLICY + "=clock");
      }
      return Optional.empty();
    }
    PolicyRegistry registry = withPlugins();
    PolicySpec spec;
    try {
      spec = registry.parse(policy).requireOnline();
    } catch (InputException e) {
      throw new InputException(POLICY + ": " + e.getMessage(), e);
    }
    return Optional.of(new CacheSettings(spec, readSeed(), trace == null ? null : Path.of(trace)));
  }

  /** Returns a system property or else a line of {@code derby.properties}; null if blank. */
  static @Nullable String property(String name) {
    String value = PropertyUtil.getSystemProperty(name);
    return value == null || value.isBlank() ? null : value.strip();
  }

  private static PolicyRegistry withPlugins() {
    PolicyRegistry registry = PolicyRegistry.builtIn();
    String files = property(PLUGINS);
    for (String file : files == null ? new String[0] : files.split(File.pathSeparator, -1)) {
      if (!file.isBlank()) {
        for (PolicyType type : Plugin.read(Path.of(file.strip())).types()) {
          registry = registry.with(type);
        }
      }
    }
    return registry;
  }

  private static long readSeed() {
    String seed = property(SEED);
    try {
      return seed == null ? 1 : Long.parseLong(seed);
    } catch (NumberFormatException e) {
      throw new InputException(SEED + " must be a whole number, not " + seed, e);
    }
  }
}
