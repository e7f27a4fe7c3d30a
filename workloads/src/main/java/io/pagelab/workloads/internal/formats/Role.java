package io.pagelab.workloads.internal.formats;

import static io.pagelab.workloads.internal.formats.NameWords.ASIDES;
import static io.pagelab.workloads.internal.formats.NameWords.COUNTS;
import static io.pagelab.workloads.internal.formats.NameWords.FILLERS;
import static io.pagelab.workloads.internal.formats.NameWords.MEDIA;
import static io.pagelab.workloads.internal.formats.NameWords.OFFSETS;
import static io.pagelab.workloads.internal.formats.NameWords.PAGES;
import static io.pagelab.workloads.internal.formats.NameWords.POSITIONS;
import static io.pagelab.workloads.internal.formats.NameWords.PROCESSES;
import static io.pagelab.workloads.internal.formats.NameWords.SCOPES;
import static io.pagelab.workloads.internal.formats.NameWords.TAGS;
import static io.pagelab.workloads.internal.formats.NameWords.TIMES;
import static io.pagelab.workloads.internal.formats.NameWords.UNITS;

import java.util.ArrayList;
import java.util.List;

/**
 * What a column's name says of its bearing on a request. A name can only clear a column or sharpen
 * advice: one that says nothing leaves the column in doubt.
 */
enum Role {
  /** When, by whom or how a request was made, or how it ended. */
  ASIDE,

  /** A device, file, process or the like, which may number pages of its own. */
  SCOPE,

  /** A page or an object. */
  PAGE,
  OFFSET,
  END,
  LENGTH,

  /** A length in bytes, or an object's size. */
  SIZE,
  COUNT,
  UNKNOWN;

  static Role of(String name) {
    String plain = ColumnNames.plain(name);
    if (name.equals("#") || ColumnNames.OPERATIONS.contains(plain) || ASIDES.contains(plain)) {
      return ASIDE;
    }
    List<String> all = NameWords.of(name.replaceFirst("(?<=\\S)\\s*[(\\[].*", ""));
    while (!all.isEmpty() && TAGS.contains(last(all))) {
      all.remove(all.size() - 1);
    }
    if (all.isEmpty()) {
      return UNKNOWN;
    }
    if (SCOPES.contains(last(all)) || PROCESSES.contains(last(all))) {
      return SCOPE;
    }
    if (all.size() > 1 && all.get(0).matches("time|latency|next|prev|evicted|victim|http")) {
      return ASIDE;
    }
    var words = new ArrayList<>(all);
    words.removeAll(FILLERS);
    if (all.get(0).matches("n|nr|num|number")) {
      return all.size() == 1 ? UNKNOWN : ofNumberOf(words.isEmpty() ? "" : last(words));
    }
    // A number sign makes an identifier of any word, as in Oracle's ts#.
    Role role = words.isEmpty() ? ASIDE : ofWords(words, all.size() > words.size());
    return role == ASIDE && name.endsWith("#") && TIMES.contains(last(all)) ? UNKNOWN : role;
  }

  /** Of a column that says how many of something there are. */
  private static Role ofNumberOf(String what) {
    if (what.isEmpty() || what.equals("hit") || COUNTS.contains(what)) {
      return COUNT;
    }
    if (UNITS.contains(what) || UNITS.contains(what + "s")) {
      return what.startsWith("byte") ? SIZE : LENGTH;
    }
    return ASIDES.contains(what) && !what.equals("miss") ? ASIDE : UNKNOWN;
  }

  /** The last word decides, with the one before it. */
  private static Role ofWords(List<String> words, boolean ofRequest) {
    String head = last(words);
    String before = words.size() > 1 ? words.get(words.size() - 2) : "";
    boolean ofAside = ASIDES.contains(before) || TIMES.contains(before);
    if (UNITS.contains(head) && !before.isEmpty()) {
      // As in size_bytes, or in dirty_pages, which is some tally.
      Role measured = ofWords(words.subList(0, words.size() - 1), false);
      return List.of(OFFSET, LENGTH, SIZE).contains(measured)
          ? measured
          : head.equals("bytes") ? SIZE : UNKNOWN;
    }
    if (UNITS.contains(before) && !TIMES.contains(head)) {
      return before.equals("bytes") ? SIZE : UNKNOWN;
    }
    boolean placed = PAGES.contains(head) || OFFSETS.contains(head) || head.equals("byte");
    boolean ofRange =
        before.equals("range") || POSITIONS.contains(before) || OFFSETS.contains(before);
    if ((placed && before.matches("end|last")) || (head.equals("end") && ofRange)) {
      return END;
    }
    if (COUNTS.contains(head)) {
      return ofNumberOf(before);
    }
    if (OFFSETS.contains(head) || (head.equals("start") && before.equals("range"))) {
      boolean caller = head.startsWith("addr") && ofAside && !before.equals("data");
      return caller || TIMES.contains(before) ? ASIDE : OFFSET;
    }
    return switch (head) {
      case "size", "sz" ->
          before.matches("key|id|queue|cache") || SCOPES.contains(before) ? ASIDE : SIZE;
      case "bytes", "kb", "kib" -> SIZE;
      case "length", "len" -> before.matches("key|id|queue|content") ? ASIDE : LENGTH;
      case "sectors", "blocks", "blks", "pages" -> LENGTH;
      case "type", "kind" -> ofAside || MEDIA.contains(before) || ofRequest ? ASIDE : UNKNOWN;
      case "status", "flags", "mode", "depth" -> ASIDE;
      case "ns" -> ofAside ? ASIDE : UNKNOWN;
      case "ip", "port" -> ofAside || before.matches("src|source|") ? ASIDE : UNKNOWN;
      default -> {
        // A volume's label names it as well as its number does.
        boolean aside = TIMES.contains(head) || (ASIDES.contains(head) && !SCOPES.contains(before));
        yield PAGES.contains(head) ? PAGE : aside ? ASIDE : UNKNOWN;
      }
    };
  }

  /** Whether a key of this name is a position among pages or blocks. */
  static boolean isPosition(String name) {
    return NameWords.of(name).stream().anyMatch(POSITIONS::contains);
  }

  static boolean isProcess(String name) {
    return NameWords.of(name).stream().anyMatch(PROCESSES::contains);
  }

  /** The bytes in a unit that the name states, in brackets or not; 0 if it states none. */
  static int unitOf(String name, int pageSize) {
    List<String> words = NameWords.of(name);
    if (words.contains("size")) {
      // A block's size is not in blocks.
      words.retainAll(UNITS);
    }
    for (int i = words.size() - 1; i >= 0; i--) {
      int unit =
          switch (words.get(i)) {
            case "byte", "bytes", "addr", "address", "vaddr", "paddr" -> 1;
            case "sector", "sectors", "lba", "lbn", "slba" -> RunReader.SECTOR_BYTES;
            case "kb", "kib" -> 1024;
            case "page", "pages", "block", "blocks", "blk", "blks", "lpn", "vpn" -> pageSize;
            default -> 0;
          };
      if (unit > 0) {
        return unit;
      }
    }
    return 0;
  }

  private static String last(List<String> words) {
    return words.get(words.size() - 1);
  }
}
