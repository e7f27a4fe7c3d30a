package io.pagelab.core.spi;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands that a POSIX shell gives back word for word. */
public final class ShellText {
  private ShellText() {}

  public static String command(List<String> words) {
    return words.stream().map(ShellText::word).collect(Collectors.joining(" "));
  }

  public static String word(String text) {
    return text.matches("[\\w./:=,%@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
