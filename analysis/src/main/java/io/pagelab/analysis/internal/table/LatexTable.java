package io.pagelab.analysis.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets a table as a booktabs {@code tabular} for {@code \input}; the float and its caption are the
 * paper's. A long table comes in parts, between which a page can break.
 */
final class LatexTable {
  private static final int ROWS_PER_PART = 40;
  private static final Pattern EXPONENT = Pattern.compile("(?<=\\d)e(-?\\d+)");
  private static final Pattern INTERVAL = Pattern.compile(" [±\\[].*");
  private static final Pattern FRACTION = Pattern.compile("(?<=\\d)(\\.\\d+)?%?$");
  private static final String SHRINK =
      """
      \\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox
        \\setbox0=\\hbox{\\resizebox{\\linewidth}{!}{\\copy0}}\\fi\\fi
      """;

  private LatexTable() {}

  static String of(Table table) {
    var alignment = new StringBuilder();
    var columns = new ArrayList<List<String>>();
    for (int column = 0; column < table.columns().size(); column++) {
      alignment.append(table.isNumeric(column) ? 'r' : 'l');
      columns.add(column(table, column));
    }
    int rows = table.rows().size();
    int parts = Math.max(1, (rows + ROWS_PER_PART - 1) / ROWS_PER_PART);
    var body = new StringBuilder();
    for (int part = 0; part < parts; part++) {
      body.append(part == 0 ? "" : "\\par\\medskip\n");
      body.append("\\noindent\\begingroup\\setbox0=\\hbox{%\n");
      body.append("\\begin{tabular}{@{}").append(alignment).append("@{}}\n\\toprule\n");
      body.append(line(table.columns().stream().map(LatexText::escape))).append("\\midrule\n");
      for (int row = part * rows / parts; row < (part + 1) * rows / parts; row++) {
        int index = row;
        body.append(line(columns.stream().map(cells -> cells.get(index))));
      }
      body.append("\\bottomrule\n\\end{tabular}}%\n").append(SHRINK);
      body.append(placed(part + 1 < parts ? "" : table.note()));
      body.append("\\endgroup\n");
    }
    return "% "
        + table.title().replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")
        + "\n% Needs booktabs. With graphicx, a table wider than the line shrinks to fit.\n"
        + (body.indexOf("\\pagelabchar") >= 0 ? LatexText.CHARACTER_MACRO : "")
        + body;
  }

  /** The box, clear of a caption above it, with the note under it at its width. */
  private static String placed(String note) {
    String below =
        note.isBlank()
            ? ""
            : " \\smallskip\\footnotesize\\raggedright\\noindent\n  "
                + LatexText.escape(note.strip())
                + "\\par";
    return "\\vbox{\\hsize=\\wd0 \\kern4pt\\box0" + below + "}";
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** A column's cells, its numbers padded so that their intervals, or else their points, align. */
  private static List<String> column(Table table, int column) {
    List<TableCell> cells = table.rows().stream().map(row -> row.get(column)).toList();
    boolean intervals = cells.stream().anyMatch(c -> c.numeric() && c.text().contains(" ± "));
    Pattern tails = intervals ? INTERVAL : FRACTION;
    String longest =
        cells.stream()
            .map(cell -> tail(cell, tails))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    var set = new ArrayList<String>();
    for (TableCell cell : cells) {
      String text = cell.numeric() ? number(cell.text()) : LatexText.escape(cell.text());
      if (cell.bold()) {
        text = "{\\bfseries\\boldmath " + text + "}";
      }
      boolean aligned = cell.numeric() && (intervals || FRACTION.matcher(cell.text()).find());
      set.add(aligned ? text + padding(tail(cell, tails), longest) : text);
    }
    return set;
  }

  private static String tail(TableCell cell, Pattern tails) {
    Matcher match = tails.matcher(cell.text());
    return cell.numeric() && match.find() ? match.group() : "";
  }

  /** As wide as the characters that the longest tail has and this one lacks. */
  private static String padding(String tail, String longest) {
    var missing = new StringBuilder(longest.replaceAll("\\d", "0"));
    for (char c : tail.replaceAll("\\d", "0").toCharArray()) {
      int at = missing.indexOf(String.valueOf(c));
      if (at >= 0) {
        missing.deleteCharAt(at);
      }
    }
    return missing.isEmpty() ? "" : "\\hphantom{" + LatexText.escape(missing.toString()) + "}";
  }

  /** With true minus signs and powers of ten. */
  private static String number(String text) {
    String signed = text.replaceAll("(?<![\\w-])-(?=[\\d.∞])", "−");
    return EXPONENT.matcher(LatexText.escape(signed)).replaceAll("\\${}\\\\times10^{$1}\\$");
  }
}
