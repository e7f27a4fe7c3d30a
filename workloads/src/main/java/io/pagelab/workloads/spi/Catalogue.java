package io.pagelab.workloads.spi;

import io.pagelab.core.Parameter;
import io.pagelab.workloads.internal.formats.FormatOptions;
import io.pagelab.workloads.internal.formats.TraceFormat;
import io.pagelab.workloads.internal.generators.Generators;
import java.util.List;

/** The generators and trace formats that there are. */
public final class Catalogue {
  private Catalogue() {}

  public static List<Listing> generators() {
    return Generators.listings();
  }

  public static List<Listing> formats() {
    return TraceFormat.listings();
  }

  /** Returns a key that format specs take, whichever formats heed it. */
  public static Parameter<?> formatParameter(String name) {
    for (Parameter<?> parameter : FormatOptions.ALL) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    throw new IllegalArgumentException("no format has the parameter " + name);
  }

  /** Whether a text starts with a generator's name, whatever is wrong with the rest of it. */
  public static boolean namesGenerator(String text) {
    String name = text.split(":", -1)[0].strip();
    for (Listing known : generators()) {
      if (known.name().equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text if it is a format spec, and else throws an {@code InputException}. */
  public static String checkFormat(String formatSpec) {
    new FormatOptions(formatSpec);
    return formatSpec;
  }
}
