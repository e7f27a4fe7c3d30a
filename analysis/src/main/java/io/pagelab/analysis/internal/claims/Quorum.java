package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.spi.Node;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** How many of a claim's points must hold: its {@code at}. */
enum Quorum {
  ALL("at every "),
  MOST("at more than half of the values of "),
  ANY("at some "),
  MEAN("on the mean over ");

  private final String words;

  Quorum(String words) {
    this.words = words;
  }

  static Quorum parse(Node claim, String... allowed) {
    return valueOf(
        claim.find("at").map(at -> at.choice(allowed)).orElse("all").toUpperCase(Locale.ROOT));
  }

  Outcome decide(List<Outcome> points) {
    int needed =
        switch (this) {
          case ALL, MEAN -> points.size();
          case MOST -> points.size() / 2 + 1;
          case ANY -> 1;
        };
    if (Collections.frequency(points, Outcome.REPRODUCED) >= needed) {
      return Outcome.REPRODUCED;
    }
    return points.size() - Collections.frequency(points, Outcome.NOT_REPRODUCED) < needed
        ? Outcome.NOT_REPRODUCED
        : Outcome.INCONCLUSIVE;
  }

  /** As in " at every size"; empty where there is one point. */
  String words(List<String> over) {
    return over.isEmpty() ? "" : " " + words + String.join(" and ", over);
  }
}
