package io.pagelab.analysis.spi;

import java.util.List;
import java.util.Map;

/** Pagelab's own result file: what {@code simulate}, and runs without JMH, counted. */
public record SimulationResults(
    Map<String, String> provenance, List<Cell> cells, List<Failure> failures) {

  /** With a trace's name, the key in a provenance of the signs that it was misread. */
  public static final String TRACE_WARNING = "warning on ";
}
