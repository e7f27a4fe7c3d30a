package io.pagelab.analysis.internal.compare;

import io.pagelab.analysis.internal.data.Display;
import io.pagelab.analysis.internal.data.Measure;
import io.pagelab.analysis.internal.data.Row;
import io.pagelab.analysis.internal.data.Setting;
import io.pagelab.analysis.internal.data.Sources;
import io.pagelab.analysis.internal.results.JmhResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Warnings of what else than the code may have changed between two sets of results. */
final class Confounders {
  private static final List<String> MACHINE =
      List.of("java", "os", "cpu", "cores", "JMH", "JDK", "VM", "VM version");

  private static final int FEWEST_TOGETHER = 4;
  private static final double TOGETHER = 0.05;

  private Confounders() {}

  static List<String> warnings(Sources base, Sources next, List<Delta> changes) {
    var warnings = new ArrayList<>(revisions(changes));
    if (base.equals(next)) {
      warnings.addAll(base.warnings());
    } else {
      warnings.addAll(differences(base, next));
      warnings.addAll(options(changes));
      together(changes).ifPresent(warnings::add);
      base.warnings().forEach(sentence -> warnings.add("Base: " + sentence));
      next.warnings().forEach(sentence -> warnings.add("New: " + sentence));
    }
    return warnings;
  }

  private static List<String> revisions(List<Delta> changes) {
    List<String> revised =
        changes.stream()
            .filter(Delta::revised)
            .map(change -> change.row().revision().policy() + " (" + change.revisions() + ")")
            .distinct()
            .toList();
    return revised.isEmpty()
        ? List.of()
        : List.of(
            "The two sides do not name the same revision of "
                + String.join(", ", revised)
                + ". Revisions count differently, so a change there need not be a regression or a gain.");
  }

  private static List<String> options(List<Delta> changes) {
    Setting options = Setting.JVM_ARGS;
    return changes.stream()
        .filter(change -> options.differs(change.row(), change.next()))
        .map(
            change ->
                "The JVM options differ: %s against %s."
                    .formatted(
                        options.of(change.row()).orElseThrow(),
                        options.of(change.next()).orElseThrow()))
        .distinct()
        .toList();
  }

  /** No test can tell a slower machine from code that is slower throughout. */
  private static Optional<String> together(List<Delta> changes) {
    List<Delta> times =
        changes.stream().filter(change -> change.before().name().equals(Measure.SCORE)).toList();
    long slower =
        times.stream()
            .filter(change -> change.before().better() * (1 - change.shift().ratio()) > TOGETHER)
            .count();
    boolean fails = times.stream().anyMatch(change -> change.kind() == Delta.Kind.WORSE);
    return fails && slower >= FEWEST_TOGETHER && 2 * slower > times.size()
        ? Optional.of(
            "%s of %s times moved for the worse by over %s. A busier machine does that too; run the base again to rule it out."
                .formatted(slower, times.size(), Display.PERCENT.given(TOGETHER)))
        : Optional.empty();
  }

  /** JMH's tables say nothing of their JVM, which is not to say that it differs. */
  private static boolean isTable(Sources side) {
    return side.data().rows().stream()
        .anyMatch(
            row -> row.jmh().filter(jmh -> jmh.forks() == JmhResult.UNKNOWN_FORKS).isPresent());
  }

  /** In any order, which is only that of the results. */
  private static Set<String> values(Map<String, String> provenance, String name) {
    return Set.copyOf(List.of(provenance.getOrDefault(name, "").split("; ", -1)));
  }

  private static List<String> differences(Sources base, Sources next) {
    Map<String, String> before = base.provenance();
    Map<String, String> after = next.provenance();
    var warnings = new ArrayList<String>();
    List<String> changed =
        MACHINE.stream()
            .filter(name -> !values(before, name).equals(values(after, name)))
            .map(
                name ->
                    name
                        + " "
                        + before.getOrDefault(name, "(none)")
                        + " against "
                        + after.getOrDefault(name, "(none)"))
            .toList();
    if (!changed.isEmpty() && !isTable(base) && !isTable(next)) {
      warnings.add("The JVM or machine differs: " + String.join("; ", changed) + ".");
    }
    if (base.data().rows().stream().anyMatch(Row::isTimed)
        && !(before.containsKey("cpu") && after.containsKey("cpu"))) {
      boolean jvm = before.containsKey("JDK") && after.containsKey("JDK");
      warnings.add(
          "The files do not say on which "
              + (jvm ? "machine" : "JVM and machine")
              + " they ran; times from different ones are not comparable.");
    }
    Map<String, String> checksums = next.checksums();
    base.checksums().entrySet().stream()
        .filter(old -> !checksums.getOrDefault(old.getKey(), old.getValue()).equals(old.getValue()))
        .findFirst()
        .ifPresent(
            old ->
                warnings.add(
                    "The traces differ, first for workload and seed " + old.getKey() + "."));
    return warnings;
  }
}
