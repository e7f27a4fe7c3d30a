package io.pagelab.analysis.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The layout of JMH's text table, learnt from its header. Lines are read from the right, since any
 * tool may have put something before them.
 */
public final class JmhTextTable {
  private static final Pattern HEADER =
      Pattern.compile(
          "Benchmark(?<params>(?:\\s++\\([^\\s()]++\\)){0,200}+)(?<mode>\\s++Mode)\\s++"
              + "(?:Cnt|Samples)\\s++(?:Score|Mean)\\s++(?:Error|(?:Score|Mean) error)\\s++Units$");
  private static final Pattern PARAM = Pattern.compile("\\((\\S+)\\)");
  private static final String MODE = "\\s(?<mode>" + String.join("|", JmhUnits.MODES) + ")";

  /** What people add to a line that they paste, as in "&lt;-- slow". */
  private static final String REMARK = "(?:\\s++[<(/*\u2190].*+)?";

  private static final Pattern FIGURES =
      Pattern.compile(
          MODE + "\\s++(?:(?<count>" + Printed.DIGITS + ")\\s++)?" + Printed.SCORE + REMARK + "$");
  private static final Pattern LIKE_A_ROW = Pattern.compile(MODE + "(\\s++\\p{Nd}|$)");
  private static final String ABSENT = "N/A";
  private static final int CLASS_AND_METHOD = 2;

  private final List<String> params = new ArrayList<>();

  /** Where each parameter's column ends, counted back from the end of the mode. */
  private final List<Integer> ends = new ArrayList<>();

  private final int wordsBefore;

  private JmhTextTable(String line, Matcher header) {
    Matcher param = PARAM.matcher(line).region(header.start("params"), header.end("params"));
    while (param.find()) {
      params.add(param.group(1));
      ends.add(header.end("mode") - param.end());
    }
    // The last word touches the name, as "//" may, unless it is empty.
    wordsBefore = line.substring(0, header.start()).stripLeading().split("\\s+", -1).length - 1;
  }

  static @Nullable JmhTextTable ofHeader(String line) {
    Matcher header = HEADER.matcher(line);
    return line.endsWith("Units") && header.find() ? new JmhTextTable(line, header) : null;
  }

  /** Whether a line that {@link #read} did not take was meant as a result. */
  static boolean isLikeARow(String line) {
    return LIKE_A_ROW.matcher(line).find();
  }

  /** Adds the line to {@code rows}, if it is one of this table. */
  boolean read(String position, String line, TableRows rows) {
    Matcher figures = FIGURES.matcher(line);
    if (!figures.find()) {
      return false;
    }
    List<String> cells = cells(line, figures);
    Printed score = Printed.of(figures);
    if (cells.isEmpty() || !(cells.get(0).contains(":") || JmhUnits.isScoreUnit(score.unit()))) {
      return false;
    }
    var values = new LinkedHashMap<String, String>();
    for (int i = 0; i < params.size(); i++) {
      if (!cells.get(i + 1).equals(ABSENT)) {
        values.put(params.get(i), cells.get(i + 1));
      }
    }
    String count = figures.group("count");
    JmhMetric metric = score.metric(count == null ? 1 : Long.parseLong(Printed.plain(count)));
    rows.add(position, cells.get(0), figures.group("mode"), 0, values, metric);
    return true;
  }

  /** The name and the parameters: by column, or else by gaps, which pasting may have narrowed. */
  private List<String> cells(String line, Matcher figures) {
    String start = line.substring(0, figures.start());
    List<String> cells = byColumn(line, figures);
    for (String gap : List.of("\\s{2,}|\t", "\\s+")) {
      if (cells.isEmpty()) {
        List<String> parts = Arrays.asList(start.strip().split(gap, -1));
        int first = parts.size() - params.size();
        if (first > 0) {
          cells =
              named(String.join(" ", parts.subList(0, first)), parts.subList(first, parts.size()));
        }
      }
    }
    return cells;
  }

  /** Values are flush right after two spaces or more, and may be empty or hold spaces. */
  private List<String> byColumn(String line, Matcher figures) {
    int modeEnd = figures.end("mode");
    if (params.isEmpty() || ends.get(0) >= modeEnd) {
      return List.of();
    }
    int from = modeEnd - ends.get(0);
    int last = modeEnd - ends.get(ends.size() - 1);
    if (last > figures.start() || !line.substring(last, figures.start()).isBlank()) {
      return List.of();
    }
    // Names are flush left, and hold single spaces at most.
    String nameAndFirst = withoutPrefix(line.substring(0, from));
    int gap = nameAndFirst.indexOf("  ");
    if (gap < 0 || !line.startsWith("  ", from)) {
      return List.of();
    }
    var cells =
        new ArrayList<>(
            List.of(nameAndFirst.substring(0, gap), nameAndFirst.substring(gap).strip()));
    for (int end : ends.subList(1, ends.size())) {
      if (!line.startsWith("  ", modeEnd - end)) {
        return List.of();
      }
      cells.add(line.substring(from, modeEnd - end).strip());
      from = modeEnd - end;
    }
    return isName(cells.get(0)) ? cells : List.of();
  }

  private List<String> named(String start, List<String> values) {
    var cells = new ArrayList<>(List.of(withoutPrefix(start)));
    cells.addAll(values);
    return isName(cells.get(0)) ? cells : List.of();
  }

  private String withoutPrefix(String start) {
    String[] words = start.stripLeading().split("\\s+", wordsBefore + 1);
    return words[words.length - 1].replaceFirst("^(\\S*?\\])?[^\\p{L}_$\\s]*", "");
  }

  private static boolean isName(String name) {
    return name.matches("[^\\s:]+(:.+)?");
  }

  /** The table drops the packages that all its lines share, or cuts them to their initials. */
  public static boolean abbreviates(String brief, String full) {
    String[] shown = brief.split("\\.", -1);
    String[] whole = full.split("\\.", -1);
    int dropped = whole.length - shown.length;
    for (int i = 0; dropped >= 0 && i < whole.length; i++) {
      boolean isPackage =
          i < whole.length - CLASS_AND_METHOD && whole[i].equals(whole[i].toLowerCase(Locale.ROOT));
      String part = i < dropped ? "" : shown[i - dropped];
      if (!part.equals(whole[i])
          && !(isPackage && part.length() < 2 && whole[i].startsWith(part))) {
        return false;
      }
    }
    return dropped >= 0;
  }
}
