package io.pagelab.bench.internal.derby;

import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.policies.PolicySpec;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A page cache in a version of Derby.
 *
 * @param policy null for that version's own cache
 */
public record Contender(Version version, @Nullable PolicySpec policy) {
  /** Derby 10.16.1.1 as it comes. */
  public static final String STOCK = "derby";

  /** Derby 10.1.2.1, the thesis's version, as it came. */
  public static final String THESIS_STOCK = "derby-10.1";

  /** No engine is named: a stock cache runs in its own, and a policy in the current one. */
  public static final String ANY_ENGINE = "-";

  /** The engines in the jar. */
  public enum Version {
    CURRENT("10.16"),
    THESIS("10.1"),

    /** The current one, reading each file under one monitor as the thesis's does. */
    SERIAL_READS("10.16-serial-reads");

    private final String text;

    Version(String text) {
      this.text = text;
    }

    private static Version parse(String typed) {
      return Arrays.stream(values())
          .filter(version -> version.text.equalsIgnoreCase(typed))
          .findFirst()
          .orElseThrow(
              () ->
                  Suggestions.unknown(
                      "engine", typed, Arrays.stream(values()).map(v -> v.text).toList()));
    }

    private String stock() {
      return this == THESIS ? THESIS_STOCK : STOCK;
    }
  }

  /** As {@link #parse(String, String)}, with no engine named. */
  public static Contender parse(String text) {
    return parse(text, ANY_ENGINE);
  }

  /** Reads one of the two stock names or the spec of an online policy, and where it is to run. */
  public static Contender parse(String text, String engine) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    Version version =
        !engine.strip().equals(ANY_ENGINE)
            ? Version.parse(engine.strip())
            : name.equals(THESIS_STOCK) ? Version.THESIS : Version.CURRENT;
    if (!name.equals(STOCK) && !name.equals(THESIS_STOCK)) {
      return new Contender(version, Plugins.registry().parse(text).requireOnline());
    }
    if (!name.equals(version.stock())) {
      throw new InputException(
          name + " is another engine's cache; that of " + version.text + " is " + version.stock());
    }
    return new Contender(version, null);
  }

  /** Returns the same engine with its own cache. */
  public Contender stock() {
    return new Contender(version, null);
  }
}
