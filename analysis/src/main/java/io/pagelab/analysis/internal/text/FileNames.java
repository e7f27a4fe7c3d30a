package io.pagelab.analysis.internal.text;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Makes the names of one folder's files from users' text. They hold ASCII letters, digits, dashes,
 * underscores and inner dots only, so they stay in the folder and suit every file system, a URL and
 * LaTeX. No two are equal, even where case is ignored.
 */
public final class FileNames {
  private static final int MAX_LENGTH = 100;
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final Set<String> taken = new HashSet<>();

  /** A name without an extension that this object has not given before. */
  public String unique(String text) {
    String base = safe(text);
    String name = base;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = base + "-" + copy;
    }
    return name;
  }

  private static String safe(String text) {
    String name =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("\\.{2,}", "-")
            .replaceAll("[^A-Za-z0-9_.]+", "-");
    if (name.length() > MAX_LENGTH) {
      // Long names tend to differ at their ends.
      name = name.substring(0, MAX_LENGTH / 2) + name.substring(name.length() - MAX_LENGTH / 2);
    }
    name = name.replaceAll("^[-.]+|[-.]+$", "");
    if (name.isEmpty()) {
      return "unnamed";
    }
    return WINDOWS_DEVICE.matcher(name).matches() ? "_" + name : name;
  }
}
