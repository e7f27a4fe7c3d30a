package io.pagelab.analysis.internal.table;

import java.util.ArrayList;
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
    int columns = table.columns().size();
    var lines = new ArrayList<List<String>>();
    lines.add(table.columns().stream().map(MarkdownTable::escape).toList());
    table.rows().forEach(row -> lines.add(row.stream().map(MarkdownTable::cell).toList()));
    int[] widths = new int[columns];
    boolean[] right = new boolean[columns];
    var rule = new ArrayList<String>();
    for (int column = 0; column < columns; column++) {
      for (List<String> line : lines) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
      widths[column] = Math.max(3, Math.min(widths[column], MAX_PADDING));
      right[column] = table.isNumeric(column);
      rule.add("-".repeat(widths[column] - 1) + (right[column] ? ":" : "-"));
    }
    lines.add(1, rule);

    var out = new StringBuilder();
    if (!table.title().isBlank()) {
      out.append("**").append(escape(table.title().strip())).append("**\n\n");
    }
    for (List<String> line : lines) {
      for (int column = 0; column < columns; column++) {
        String text = line.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - text.length()));
        out.append("| ").append(right[column] ? padding + text : text + padding).append(' ');
      }
      out.append("|\n");
    }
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

  private static String cell(Entry cell) {
    String text = escape(cell.text());
    // An interval's brackets are no link, and read better unescaped.
    if (cell.numeric() && !text.contains("(")) {
      text = text.replace("\\[", "[").replace("\\]", "]");
    }
    return cell.bold() && !text.isBlank() ? "**" + text.strip() + "**" : text;
  }
}
