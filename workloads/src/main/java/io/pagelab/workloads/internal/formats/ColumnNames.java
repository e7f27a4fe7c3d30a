package io.pagelab.workloads.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What people call the columns of a trace. Case, punctuation and a unit in brackets are ignored.
 */
final class ColumnNames {
  /** Names of a key, in ranks: one of an earlier rank wins, and two of one rank are ambiguous. */
  static final List<Set<String>> KEYS =
      List.of(
          words("key keys cachekey anonymizedkey"),
          words(
              "page pageid pageno pagenumber block blockid blockno blocknumber lbn lba obj objid object objectid item itemid url uri"),
          words("id"));

  static final Set<String> OPERATIONS =
      words("op operation opcode optype iotype type rw readwrite method cmd command write iswrite");

  /** Operation columns that hold a truth value. */
  static final Set<String> WRITE_FLAGS = words("write iswrite");

  private ColumnNames() {}

  static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static String plain(String name) {
    var letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = Character.toLowerCase(name.charAt(i));
      if ((c == '(' || c == '[') && !letters.isEmpty()) {
        break;
      }
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  static boolean isKey(String plainName) {
    for (Set<String> rank : KEYS) {
      if (rank.contains(plainName)) {
        return true;
      }
    }
    return false;
  }

  /** A row with such a key counts once, for that block, as it does in libCacheSim. */
  static boolean isFirstBlock(String name) {
    return plain(name).matches("lbn|lba");
  }

  /** Returns the columns that have one of some names. */
  static List<Integer> find(List<String> names, Set<String> wanted) {
    var found = new ArrayList<Integer>();
    for (int column = 0; column < names.size(); column++) {
      if (wanted.contains(names.get(column))) {
        found.add(column);
      }
    }
    return found;
  }
}
