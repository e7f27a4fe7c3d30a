package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.spi.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the flags of {@code report} ask for.
 *
 * @param content keys of a figure that say what to draw; with these or a {@code where}, the
 *     experiment's own figures and tables give way
 * @param look keys of a figure that apply to every figure
 * @param labels as in an experiment file, and counting over its labels
 * @param flags all that as typed, for the command that remakes the report
 */
public record ReportOptions(
    Optional<Path> experiment,
    Where where,
    Node content,
    Node look,
    Node labels,
    List<String> flags) {
  private static final List<String> LOOK =
      List.of("log", "x_label", "y_label", "y_min", "y_max", "preset");

  /** Sorts the keys of a figure into its content and its look. */
  public static ReportOptions of(
      Optional<Path> experiment,
      Where where,
      List<Node> keys,
      List<Node> labels,
      List<String> flags) {
    Map<Boolean, List<Node>> byLook =
        keys.stream().collect(Collectors.partitioningBy(key -> LOOK.contains(key.name())));
    return new ReportOptions(
        experiment,
        where,
        Node.ofMap("report", "flags", byLook.getOrDefault(false, List.of())),
        Node.ofMap("report", "flags", byLook.getOrDefault(true, List.of())),
        Node.ofMap("--label", "labels", labels),
        flags);
  }

  boolean choosesContent() {
    return !where.conditions().isEmpty() || !content.fields().isEmpty();
  }
}
