package io.pagelab.analysis.spi;

import io.pagelab.analysis.internal.results.RunJson;
import io.pagelab.analysis.internal.results.SimulationJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** Reads and writes Pagelab's own JSON files. A writer is flushed, but not closed. */
public final class ResultJson {
  private ResultJson() {}

  public static SimulationResults readSimulation(Path file) {
    return SimulationJson.read(file);
  }

  /** Writes one cell a line. */
  public static void write(SimulationResults results, Writer out) throws IOException {
    SimulationJson.write(results, out);
  }

  public static void write(RunRecord run, Writer out) throws IOException {
    RunJson.write(run, out);
  }
}
