package io.pagelab.core.spi;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes CSV rows (RFC 4180, with {@code \n} line ends) in which users' text stays text.
 *
 * <p>A spreadsheet runs a field that starts with {@code = + - @} as a formula, quoted or not, so
 * such a field gets a leading apostrophe. {@link #restore} takes it off again.
 */
public final class CsvText {
  /** What starts like a formula and is none: a signed number, or a lone dash for "nothing". */
  private static final Pattern HARMLESS =
      Pattern.compile("-|[-+](Infinity|(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?)");

  private CsvText() {}

  /** One row with its line end; each field is written by {@code String.valueOf}. */
  public static String row(Object... fields) {
    return row(Arrays.asList(fields));
  }

  /** One row with its line end; each field is written by {@code String.valueOf}. */
  public static String row(List<?> fields) {
    var row = new StringBuilder();
    String separator = "";
    for (Object field : fields) {
      row.append(separator).append(field(String.valueOf(field)));
      separator = ",";
    }
    // Readers skip an empty line, which would lose a row of one empty field.
    return row.isEmpty() ? "\"\"\n" : row.append('\n').toString();
  }

  /** One field, defused and quoted as needed. */
  public static String field(String text) {
    String safe = needsApostrophe(text) ? "'" + text : text;
    return needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** The original text of a field that a CSV parser has already unquoted. */
  public static String restore(String field) {
    return field.startsWith("'") && needsApostrophe(field.substring(1))
        ? field.substring(1)
        : field;
  }

  /** Looks past apostrophes, so that a user's own {@code '=x} is told from a defused {@code =x}. */
  private static boolean needsApostrophe(String text) {
    int start = 0;
    while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
      start++;
    }
    return start < text.length()
        && "=+-@\t\r\n".indexOf(text.charAt(start)) >= 0
        && !HARMLESS.matcher(text).region(start, text.length()).matches();
  }

  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      // Many spreadsheets also split at semicolons and tabs.
      if (",\"\r\n;\t".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return text.startsWith(" ") || text.endsWith(" ");
  }
}
