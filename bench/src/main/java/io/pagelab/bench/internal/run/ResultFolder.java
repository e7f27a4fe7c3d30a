package io.pagelab.bench.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ReportSummary;
import io.pagelab.analysis.spi.ReportWriter;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.journal.Journal;
import io.pagelab.bench.internal.journal.JournalException;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.core.spi.AtomicFiles;
import io.pagelab.core.spi.IoErrors;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folder of one run. Nothing in it is lost: files that Pagelab did not write are refused before
 * the run, and different results of an earlier one are moved to {@code previous/}.
 */
public final class ResultFolder implements AutoCloseable {
  private static final String JOURNAL = "journal.txt";
  private static final String JMH_JOURNAL = "jmh-journal.txt";
  private static final String JMH_LOG = "jmh.log";
  private static final String RUNNING_JMH_LOG = "jmh-running.log";
  private static final String RESULTS = "results.json";
  private static final String SIMULATED = "simulated.json";
  private static final String RECORD = "run.json";
  private static final String EXPERIMENT = "experiment.yaml";
  private static final List<String> OUTPUTS =
      List.of(
          "report.html",
          "summary.csv",
          "metrics.csv",
          "claims.csv",
          "evidence.csv",
          "figures",
          "tables",
          EXPERIMENT,
          JMH_LOG,
          SIMULATED,
          RESULTS,
          RECORD);

  private final Path folder;
  private final Journal journal;
  private final PrintWriter err;

  private ResultFolder(Path folder, PrintWriter err) {
    this.folder = folder;
    this.err = err;
    this.journal = Journal.open(folder.resolve(JOURNAL));
  }

  /** Makes the folder if need be, and keeps other runs out of it until it is closed. */
  public static ResultFolder claim(Path folder, PrintWriter err) {
    if (!Files.exists(folder.resolve(JOURNAL)) && !Files.exists(folder.resolve(RECORD))) {
      for (String name : OUTPUTS) {
        if (Files.exists(folder.resolve(name))) {
          throw new InputException(
              folder.resolve(name)
                  + " is not from a Pagelab run and would be overwritten; choose another --out");
        }
      }
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new InputException("cannot make the folder " + folder + ": " + IoErrors.reason(e), e);
    }
    return new ResultFolder(folder, err);
  }

  public Journal journal() {
    return journal;
  }

  /** Whether a run has finished here. */
  public boolean hasResults() {
    return Files.exists(folder.resolve(RECORD));
  }

  /** Reads the counts that finished runs left here and in {@code previous/}, the oldest first. */
  public List<SimulationResults> earlierCounts() {
    var places = new ArrayList<Path>();
    for (int number = 1; Files.exists(previous(number)); number++) {
      places.add(previous(number));
    }
    places.add(folder);
    return places.stream()
        .flatMap(place -> Stream.of(place.resolve(RESULTS), place.resolve(SIMULATED)))
        .flatMap(file -> counts(file).stream())
        .toList();
  }

  /** Empty for a file that is missing, damaged or JMH's. */
  private static Optional<SimulationResults> counts(Path file) {
    try {
      return Optional.of(ResultJson.readSimulation(file));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private Path previous(int number) {
    return folder.resolve("previous/" + number);
  }

  public Journal openJmhJournal() {
    return Journal.open(folder.resolve(JMH_JOURNAL));
  }

  /** Where JMH's output is added while it runs. Publishing the results makes it their log. */
  public Path runningJmhLog() {
    return folder.resolve(RUNNING_JMH_LOG);
  }

  /** Once a run is whole, the next one measures afresh. */
  public void dropJmhJournal() {
    try {
      Files.deleteIfExists(folder.resolve(JMH_JOURNAL));
    } catch (IOException e) {
      throw new JournalException(folder.resolve(JMH_JOURNAL), e);
    }
  }

  public void publish(RunFiles results) {
    if (OUTPUTS.stream().anyMatch(name -> Files.exists(folder.resolve(name))) && !holds(results)) {
      moveAside();
    }
    AtomicFiles.write(
        folder.resolve(RECORD),
        out -> ResultJson.write(results.record(), new OutputStreamWriter(out, UTF_8)));
    if (results.experiment() != null) {
      AtomicFiles.writeText(folder.resolve(EXPERIMENT), results.experiment());
    }
    SimulationResults simulated = results.simulated();
    if (simulated != null) {
      Path file = folder.resolve(results.jmh() == null ? RESULTS : SIMULATED);
      AtomicFiles.write(
          file, out -> ResultJson.write(simulated, new OutputStreamWriter(out, UTF_8)));
    }
    if (results.jmh() != null) {
      AtomicFiles.writeText(folder.resolve(RESULTS), results.jmh());
    }
    try {
      if (Files.exists(runningJmhLog())) {
        Files.move(runningJmhLog(), folder.resolve(JMH_LOG), StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw new JournalException(folder.resolve(JMH_LOG), e);
    }
  }

  /** Writes figures, tables and the page from the published files. */
  public ReportSummary report() {
    return new ReportWriter(List.of(folder.resolve(RESULTS)), Plugins.revisions()).writeTo(folder);
  }

  /** Whether the folder has these very counts already, so that writing them again loses nothing. */
  private boolean holds(RunFiles results) {
    SimulationResults simulated = results.simulated();
    if (results.jmh() != null || simulated == null) {
      return false;
    }
    try {
      Path experiment = folder.resolve(EXPERIMENT);
      String text = Files.exists(experiment) ? Files.readString(experiment) : null;
      List<Cell> stored = ResultJson.readSimulation(folder.resolve(RESULTS)).cells();
      return Objects.equals(text, results.experiment())
          && (stored.equals(simulated.cells())
              || stored.equals(simulated.cells().stream().map(Cell::withoutPeak).toList()));
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private void moveAside() {
    int number = 1;
    while (Files.exists(previous(number))) {
      number++;
    }
    Path previous = previous(number);
    try {
      Files.createDirectories(previous);
      for (String name : OUTPUTS) {
        if (Files.exists(folder.resolve(name))) {
          Files.move(folder.resolve(name), previous.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot move the earlier results to " + previous + ": " + IoErrors.reason(e), e);
    }
    err.println(folder + " held other results; they are now in " + previous);
  }

  @Override
  public void close() {
    journal.close();
  }
}
