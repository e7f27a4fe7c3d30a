package io.pagelab.analysis.internal.results;

import io.pagelab.core.InputException;
import io.pagelab.core.internal.io.IoErrors;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Any file of results, told by its content.
 *
 * @param warnings sentences on what was left out or guessed in reading it
 */
public record ResultFile(
    Path path, List<JmhResult> benchmarks, SimulationResults simulation, List<String> warnings) {
  private static final SimulationResults NONE =
      new SimulationResults(Map.of(), List.of(), List.of());
  private static final int PEEK = 4096;

  public ResultFile(Path path, List<JmhResult> benchmarks, SimulationResults simulation) {
    this(path, benchmarks, simulation, List.of());
  }

  public static ResultFile read(Path path) {
    ResultFile file;
    try (Reader text = JsonInput.open(path)) {
      file =
          isJson(text)
              ? JsonInput.read(path, text, in -> fromJson(path, in))
              : new ResultFile(path, List.of(), SimulationCsv.read(path, text));
    } catch (IOException e) {
      throw new InputException("cannot read " + path + ": " + IoErrors.reason(e), e);
    }
    if (file.benchmarks.isEmpty()
        && file.simulation.cells().isEmpty()
        && file.simulation.failures().isEmpty()) {
      throw new InputException(path + ":1:1: the file holds no results");
    }
    return file;
  }

  /** This file with the revisions that its run's record has for JMH's entries. */
  public ResultFile completedBy(RunRecord run) {
    return new ResultFile(
        path,
        benchmarks.stream().map(entry -> entry.orRevision(run::revisionOf)).toList(),
        simulation,
        warnings);
  }

  private static boolean isJson(Reader text) throws IOException {
    text.mark(PEEK);
    int first = text.read();
    for (int read = 1; read < PEEK && Character.isWhitespace(first); read++) {
      first = text.read();
    }
    text.reset();
    return first == '[' || first == '{' || first < 0 || Character.isWhitespace(first);
  }

  private static ResultFile fromJson(Path path, JsonInput in) throws IOException {
    return in.isList()
        ? new ResultFile(path, in.list(JmhJson::readResult), NONE)
        : new ResultFile(path, List.of(), SimulationJson.read(in));
  }
}
