package io.pagelab.analysis.internal.report;

import io.pagelab.analysis.internal.data.Where;
import io.pagelab.analysis.internal.views.Look;
import io.pagelab.analysis.spi.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the flags of {@code report} ask for.
 *
 * @param figureKeys as a figure in an experiment file has them
 * @param labels as in an experiment file, and counting over its labels
 * @param flags all that as typed, for the command that remakes the report
 */
public record ReportOptions(
    Optional<Path> experiment,
    Where where,
    List<Node> figureKeys,
    List<Node> labels,
    List<String> flags) {
  /** The keys that say what to draw. */
  Node content() {
    return keys(false);
  }

  /** The keys that apply to every figure. */
  Look look() {
    return Look.parse(keys(true));
  }

  private Node keys(boolean ofLook) {
    return Node.ofMap(
        "report",
        "flags",
        figureKeys.stream().filter(key -> Look.KEYS.contains(key.name()) == ofLook).toList());
  }

  /** Whether the experiment's own figures and tables give way. */
  boolean choosesContent() {
    return !where.conditions().isEmpty() || !content().fields().isEmpty();
  }
}
