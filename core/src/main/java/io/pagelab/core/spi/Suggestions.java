package io.pagelab.core.spi;

import io.pagelab.core.InputException;
import java.util.Collection;
import java.util.Locale;

/** The "did you mean" of error messages. */
public final class Suggestions {
  private static final int LONGEST_TYPO = 100;

  private Suggestions() {}

  /** An error such as "unknown policy 'lur'; did you mean 'lru'?". */
  public static InputException unknown(String kind, String typed, Collection<String> known) {
    return new InputException("unknown " + kind + " '" + typed + "'; " + mend(typed, known));
  }

  /** Names the nearest known word, or all of them when none is near. */
  public static String mend(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    String nearest = null;
    int limit = word.length() > LONGEST_TYPO ? 0 : Math.max(1, word.length() / 3) + 1;
    for (String candidate : known) {
      int edits = limit == 0 ? 0 : edits(word, candidate.toLowerCase(Locale.ROOT));
      if (edits < limit) {
        limit = edits;
        nearest = candidate;
      }
    }
    return nearest == null
        ? "choose from " + String.join(", ", known)
        : "did you mean '" + nearest + "'?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    var cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
