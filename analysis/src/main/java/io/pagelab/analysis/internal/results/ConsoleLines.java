package io.pagelab.analysis.internal.results;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;

/** The lines that a terminal would have shown, without colours, with their numbers. */
final class ConsoleLines {
  private static final int BUFFER = 1 << 16;

  /** The rest of a longer line is passed over. */
  private static final int LONGEST = 100_000;

  /** The escape character, and what editors and CI tools show in its place. */
  private static final String ESCAPE = "(?:\u001b|\\^\\[|\u241b)\\[";

  private static final List<String> CODE_STARTS = List.of("\u001b", "^[", "\u241b", "\ufeff");

  /** A progress bar is drawn between a line's parts by moving the cursor. */
  private static final Pattern MOVE = Pattern.compile(ESCAPE + "[0-9;]*+[A-H]");

  /** Jenkins hides its notes in the style 8. */
  private static final Pattern STYLE =
      Pattern.compile(ESCAPE + "(?:8mha:[\\w+/=]*+|[0-9;?]*+[a-zA-Z])|\ufeff");

  private ConsoleLines() {}

  static void read(Reader text, ObjLongConsumer<String> each) throws IOException {
    var line = new StringBuilder();
    var buffer = new char[BUFFER];
    long number = 1;
    char previous = 0;
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || (c == '\n' && previous != '\r')) {
          show(line.toString(), number++, each);
          line.setLength(0);
        } else if (c != '\n' && line.length() < LONGEST) {
          line.append(c == '\u00a0' ? ' ' : c);
        }
        previous = c;
      }
    }
    show(line.toString(), number, each);
  }

  private static void show(String line, long number, ObjLongConsumer<String> each) {
    boolean coded = CODE_STARTS.stream().anyMatch(line::contains);
    for (String part : coded ? MOVE.split(line, -1) : new String[] {line}) {
      String plain = (coded ? STYLE.matcher(part).replaceAll("") : part).stripTrailing();
      if (!plain.isEmpty()) {
        each.accept(plain, number);
      }
    }
  }
}
