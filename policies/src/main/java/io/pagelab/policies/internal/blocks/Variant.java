package io.pagelab.policies.internal.blocks;

import io.pagelab.core.Parameter;
import io.pagelab.core.Settings;
import java.util.List;

/** The choice between a policy's authors' code, which is the default, and their paper. */
public final class Variant {
  private static final String AUTHORS = "authors";

  private Variant() {}

  public static Parameter<String> parameter(String meaning) {
    return Parameter.choice("variant", List.of(AUTHORS, "paper"), meaning);
  }

  public static boolean isAuthors(Settings settings, Parameter<String> variant) {
    return settings.get(variant).equals(AUTHORS);
  }
}
