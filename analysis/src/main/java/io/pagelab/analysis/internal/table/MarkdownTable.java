package io.pagelab.analysis.internal.table;

import io.pagelab.core.spi.Columns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Sets a table as GitHub-flavoured Markdown, padded so that it also reads well as plain text. */
public final class MarkdownTable {
  /** An underscore inside a word is no emphasis, and is common in names. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])");

  private static final int MAX_PADDING = 60;

  private MarkdownTable() {}

  /** The title in bold, the table and its note. */
  public static String of(Table table) {

    var lines = new ArrayList<List<String>>();
    lines.add(table.columns().stream().map(MarkdownTable::escape).toList());
    lines.add(Collections.nCopies(table.columns().size(), "---"));
    table.rows().forEach(row -> lines.add(row.stream().map(MarkdownTable::cell).toList()));
    List<List<String>> padded = Columns.padded(lines, table::isNumeric, MAX_PADDING);
    List<String> rule = padded.get(1);
    for (int column = 0; column < rule.size(); column++) {
      rule.set(
          column,
          "-".repeat(rule.get(column).length() - 1) + (table.isNumeric(column) ? ":" : "-"));
    }

    var out = new StringBuilder();
    if (!table.title().isBlank()) {
      out.append("**").append(escape(table.title().strip())).append("**\n\n");
    }
    padded.forEach(line -> out.append("| ").append(String.join(" | ", line)).append(" |\n"));
    if (!table.note().isBlank()) {
      out.append("\n*").append(escape(table.note().strip())).append("*\n");
    }
    return out.toString();
  }

  /** Users' text, safe inside a line or a cell. */
  public static String escape(String text) {
    return MARKUP
        .matcher(text.replaceAll("\\R|\\p{Cc}", " "))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  private static String cell(TableCell cell) {
    String text = escape(cell.text());
    // An interval's brackets are no link, and read better unescaped.
    if (cell.numeric() && !text.contains("(")) {
      text = text.replace("\\[", "[").replace("\\]", "]");
    }
    return cell.bold() && !text.isBlank() ? "**" + text.strip() + "**" : text;
  }
}
