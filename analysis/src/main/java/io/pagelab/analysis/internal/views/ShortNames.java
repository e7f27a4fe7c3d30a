package io.pagelab.analysis.internal.views;

import io.pagelab.analysis.internal.data.Groups;
import io.pagelab.analysis.internal.data.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Short forms of one column's values that still differ: of paths, classes and long texts. */
final class ShortNames {
  private static final int LONGEST = 60;
  private static final int END = 24;
  private static final String GAP = "\u2026";
  private static final Set<String> OF_FILES = Set.of(Row.WORKLOAD, "trace", "file");
  private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]+");
  private static final Pattern DOT = Pattern.compile("\\.");
  private static final Pattern PATH =
      Pattern.compile(
          "(~|\\.{0,2}|[A-Za-z]:|[a-z]+:/)[/\\\\][^\\s/\\\\].*[/\\\\].*|[^\\s<{]*[/\\\\][^/\\\\]*\\.[A-Za-z]\\w{0,12}");
  private static final Pattern CLASS = Pattern.compile("([a-z_]\\w*+\\.){2,12}[A-Z][\\w$.]*");
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?<=[^.])(\\.[A-Za-z][A-Za-z0-9]{0,12})?\\.(gz|xz|zst|bz2|lz4|zip)$|(?<=[^.])\\.[A-Za-z]{1,13}$");

  private ShortNames() {}

  /** By value. A value for which every short form would be another's too stays whole. */
  static Map<String, String> of(String column, List<String> values) {
    var names = new HashMap<String, String>();
    for (List<String> namesakes : Groups.by(values, value -> last(column, value)).values()) {
      names.putAll(toldApart(column, namesakes));
    }
    // Every part of a spec is a setting that the reader needs.
    if (!column.equals(Row.POLICY) && !column.equals(Row.WORKLOAD)) {
      for (List<String> alike :
          Groups.by(values, value -> ends(names.getOrDefault(value, value))).values()) {
        int shared =
            sharedStart(alike.stream().map(value -> names.getOrDefault(value, value)).toList());
        alike.forEach(
            value ->
                names.computeIfPresent(
                    value, (key, name) -> alike.size() == 1 ? ends(name) : around(name, shared)));
      }
    }
    for (List<String> clashing :
        Groups.by(values, value -> names.getOrDefault(value, value)).values()) {
      if (clashing.size() > 1) {
        clashing.forEach(names::remove);
      }
    }
    return names;
  }

  private static boolean isPath(String column, String value) {
    return OF_FILES.contains(column)
        ? SEPARATOR.matcher(value).find()
        : value.length() < 4096 && PATH.matcher(value).matches();
  }

  /** The folders and file, or the packages and class; any other value is one part. */
  private static List<String> parts(String column, String value) {
    Pattern separator =
        isPath(column, value) ? SEPARATOR : CLASS.matcher(value).matches() ? DOT : null;
    List<String> parts =
        separator == null
            ? List.of()
            : separator.splitAsStream(value).filter(part -> !part.isEmpty()).toList();
    return parts.isEmpty() ? List.of(value) : parts;
  }

  private static String part(String column, String value, int fromEnd) {
    List<String> parts = parts(column, value);
    return fromEnd < parts.size() ? parts.get(parts.size() - 1 - fromEnd) : "";
  }

  private static String last(String column, String value) {
    String last = part(column, value, 0);
    return isPath(column, value) ? EXTENSION.matcher(last).replaceFirst("") : last;
  }

  /** Adds to a shared last part those before it, nearest first, that tell some values apart. */
  private static Map<String, String> toldApart(String column, List<String> namesakes) {
    Map<String, String> names = new HashMap<>();
    namesakes.forEach(value -> names.put(value, last(column, value)));
    int depth = namesakes.stream().mapToInt(value -> parts(column, value).size()).max().orElse(0);
    for (int fromEnd = 0; fromEnd < depth && distinct(names) < namesakes.size(); fromEnd++) {
      var longer = new HashMap<String, String>();
      for (String value : namesakes) {
        String part = part(column, value, fromEnd);
        String joint = part.isEmpty() ? "" : isPath(column, value) ? "/" : ".";
        longer.put(value, fromEnd == 0 ? part : part + joint + names.get(value));
      }
      if (distinct(longer) > distinct(names)) {
        names.putAll(longer);
      }
    }
    return names;
  }

  private static long distinct(Map<String, String> names) {
    return names.values().stream().distinct().count();
  }

  private static String ends(String name) {
    return name.length() <= LONGEST
        ? name
        : piece(name, 0, END) + GAP + piece(name, name.length() - END, name.length());
  }

  /** The start, and the stretch in which names with the same ends begin to differ. */
  private static String around(String name, int shared) {
    int from = Math.max(END / 2, shared - END / 2);
    int to = from + 3 * END / 2;
    return name.length() <= LONGEST
        ? name
        : piece(name, 0, END / 2) + GAP + piece(name, from, to) + (to < name.length() ? GAP : "");
  }

  /** Never half of a surrogate pair. */
  private static String piece(String name, int from, int to) {
    return name.substring(Math.min(from, name.length()), Math.min(to, name.length()))
        .replaceAll("\\p{Cs}", "");
  }

  private static int sharedStart(List<String> names) {
    char[] first = names.get(0).toCharArray();
    return names.stream()
        .mapToInt(name -> Arrays.mismatch(first, name.toCharArray()))
        .filter(at -> at >= 0)
        .min()
        .orElse(0);
  }
}
