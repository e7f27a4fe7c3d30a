package io.pagelab.analysis.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The revisions of each policy among some results, beside those that this Pagelab has. */
public final class PolicyRevisions {
  private static final Comparator<Revision> UNKNOWN_FIRST =
      Comparator.comparingInt(revision -> Objects.requireNonNullElse(revision.number(), 0));

  private final Map<String, NavigableSet<Revision>> found = new TreeMap<>();
  private final Map<String, Integer> current;

  PolicyRevisions(List<Row> rows, Map<String, Integer> current) {
    this.current = current;
    for (Row row : rows) {
      found
          .computeIfAbsent(row.revision().policy(), first -> new TreeSet<>(UNKNOWN_FIRST))
          .add(row.revision());
    }
  }

  /** Whether a policy is known to have a second revision. If not, an unknown one is the first. */
  public boolean isRevised(String policy) {
    NavigableSet<Revision> all = found.get(policy);
    return current.getOrDefault(policy, 1) > 1
        || (all != null && Objects.requireNonNullElse(all.last().number(), 1) > 1);
  }

  /** Whether the results have a policy in several revisions. */
  boolean isMixed(String policy) {
    NavigableSet<Revision> all = found.get(policy);
    return all != null && all.size() > 1 && isRevised(policy);
  }

  /** The known revisions, as in "lecar 1, lecar 2, lru 1". */
  String known() {
    return found.values().stream()
        .flatMap(NavigableSet::stream)
        .filter(revision -> revision.number() != null)
        .map(revision -> revision.policy() + " " + revision.text())
        .collect(Collectors.joining(", "));
  }

  /** Sentences on the policies whose results are mixed, or not those of this Pagelab. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    var apart = new ArrayList<String>();
    var others = new ArrayList<Revision>();
    found.forEach(
        (policy, all) -> {
          if (isMixed(policy)) {
            all.forEach(revision -> apart.add(revision.mark(policy)));
          }
          if (isRevised(policy) && current.containsKey(policy)) {
            all.stream()
                .filter(one -> !Objects.equals(one.number(), current.get(policy)))
                .forEach(others::add);
          }
        });
    if (!apart.isEmpty()) {
      warnings.add(
          "The revisions of a policy count differently, so each is shown as a policy of its own: "
              + String.join(", ", apart)
              + ".");
    }
    Groups.by(others, this::againstCurrent)
        .forEach(
            (how, alike) ->
                warnings.add(
                    "Results of "
                        + String.join(", ", alike.stream().map(Revision::policy).toList())
                        + how));
    return warnings;
  }

  private String againstCurrent(Revision revision) {
    int now = current.getOrDefault(revision.policy(), 1);
    Integer then = revision.number();
    if (then == null) {
      return " do not say which revision made them; this Pagelab has revision "
          + now
          + ", and earlier ones count differently.";
    }
    return " are of revision %s%s than this Pagelab's revision %s, which counts differently."
        .formatted(then, then < now ? ", older" : ", newer", now);
  }
}
