package io.pagelab.workloads.internal.formats;

import java.util.List;
import java.util.regex.Pattern;

/** Flags as a user would type or paste them, turned into format specs. */
final class Flags {
  private static final Pattern ADVISED =
      Pattern.compile("(?:give|or) (--[a-z-]+ [^ ;]+(?: --[a-z-]+ [^ ;]+)*)");

  private Flags() {}

  static String spec(String flags) {
    String name = "auto";
    var options = new StringBuilder();
    String[] words = flags.strip().split("[ =]", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      if (words[i].equals("--format")) {
        name = words[i + 1];
      } else {
        options.append(':').append(words[i].substring(2)).append('=').append(words[i + 1]);
      }
    }
    return name + options;
  }

  /** Each set of flags that a message offers. */
  static List<String> advisedBy(String message) {
    return ADVISED.matcher(message).results().map(match -> match.group(1)).toList();
  }
}
