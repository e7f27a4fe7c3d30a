package io.pagelab.analysis.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Pagelab's own result file: what {@code simulate}, and runs without JMH, counted. */
public record SimulationResults(
    Map<String, String> provenance, List<Cell> cells, List<Failure> failures) {

  /** With a trace's name, the key in a provenance of the signs that it was misread. */
  public static final String TRACE_WARNING = "warning on ";

  public static SimulationResults read(Path file) {
    return JsonInput.read(file, SimulationJson::read);
  }

  /** Writes JSON with one cell a line, and flushes but does not close the writer. */
  public void write(Writer out) throws IOException {
    SimulationJson.write(this, out);
  }
}
