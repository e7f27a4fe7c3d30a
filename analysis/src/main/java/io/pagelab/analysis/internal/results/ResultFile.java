package io.pagelab.analysis.internal.results;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any file of results, told by its content: JMH's JSON, CSV, table or log, Pagelab's JSON or
 * simulate's CSV.
 *
 * @param warnings sentences on what was left out or guessed in reading it
 */
public record ResultFile(
    Path path, List<JmhResult> benchmarks, SimulationResults simulation, List<String> warnings) {
  private static final SimulationResults NONE =
      new SimulationResults(Map.of(), List.of(), List.of());
  private static final int PEEK = 8192;
  private static final int MOST_WARNINGS = 20;

  /** A log may begin with a bracket too, as in "[INFO]" or "[12:00:01]". */
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+([{\\[\\]\"]|\\z)|\\z)");

  public ResultFile(Path path, List<JmhResult> benchmarks, SimulationResults simulation) {
    this(path, benchmarks, simulation, List.of());
  }

  public static ResultFile read(Path path) {
    ResultFile file;
    try (InputStream bytes = JsonInput.bytes(path)) {
      file = read(path, bytes);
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

  private static ResultFile read(Path path, InputStream bytes) throws IOException {
    bytes.mark(PEEK);
    String start = new String(bytes.readNBytes(PEEK), StandardCharsets.UTF_8);
    bytes.reset();
    var text = new LenientText(bytes);
    var notes = new ArrayList<String>();
    Optional<CsvTable> timed =
        CsvTable.find(start.split("# Benchmark mode: ", 2)[0], JmhCsv::isHeader);
    Optional<CsvTable> counted = CsvTable.find(start, SimulationCsv::isHeader);
    ResultFile file;
    if (JSON.matcher(start).lookingAt()) {
      file = readJson(path, text);
    } else if (timed.isPresent()) {
      file = new ResultFile(path, JmhCsv.read(path, text, timed.get(), notes), NONE);
    } else if (counted.isPresent()) {
      var utf8 = new InputStreamReader(bytes, StandardCharsets.UTF_8);
      file = new ResultFile(path, List.of(), SimulationCsv.read(path, utf8, counted.get()));
    } else {
      file = new ResultFile(path, JmhLog.read(path, text, notes), NONE);
      if (file.benchmarks.isEmpty()) {
        throw new InputException(
            path + (notes.isEmpty() ? foreign() : ": no results; " + notes.get(0)));
      }
    }
    if (text.guessed() && file.names().anyMatch(name -> !name.matches("\\p{ASCII}*"))) {
      notes.add(
          "it is not UTF-8, and was read as Windows-1252; if names look wrong, convert it to UTF-8");
    }
    return new ResultFile(path, file.benchmarks, file.simulation, sentences(path, notes));
  }

  private static String foreign() {
    return ":1:1: neither JSON, nor JMH's log or its text or CSV table with the header, nor CSV"
        + " with the columns workload,policy,size,requests,hits,misses";
  }

  private Stream<String> names() {
    return Stream.concat(
        benchmarks.stream()
            .flatMap(r -> Stream.concat(Stream.of(r.benchmark()), r.params().values().stream())),
        simulation.cells().stream().map(cell -> cell.run() + cell.workload() + cell.policy()));
  }

  private static List<String> sentences(Path path, List<String> notes) {
    var shown = new ArrayList<>(notes.stream().limit(MOST_WARNINGS).toList());
    if (notes.size() > MOST_WARNINGS) {
      shown.add("there are " + (notes.size() - MOST_WARNINGS) + " more such warnings");
    }
    return shown.stream().map(note -> path.getFileName() + ": " + note + ".").toList();
  }

  /** This file with the revisions that its run's record has for JMH's entries. */
  public ResultFile completedBy(RunRecord run) {
    return new ResultFile(
        path,
        benchmarks.stream().map(entry -> entry.orRevision(spec -> revisionIn(run, spec))).toList(),
        simulation,
        warnings);
  }

  private static @Nullable Integer revisionIn(RunRecord run, String spec) {
    return run.revisions()
        .getOrDefault(Revisions.policyName(spec), StoredRevisions.implied(run.provenance()));
  }

  private static ResultFile readJson(Path path, LenientText text) throws IOException {
    try {
      return JsonInput.read(path, text, in -> fromJson(path, in));
    } catch (InputException e) {
      // In Shift JIS or GBK half of a letter may be a backslash.
      throw text.guessed()
          ? new InputException(e.getMessage() + "; the file is not UTF-8, so try converting it", e)
          : e;
    }
  }

  private static ResultFile fromJson(Path path, JsonInput in) throws IOException {
    return in.isList()
        ? new ResultFile(path, in.list(JmhJson::readResult), NONE)
        : new ResultFile(path, List.of(), SimulationJson.read(in));
  }
}
