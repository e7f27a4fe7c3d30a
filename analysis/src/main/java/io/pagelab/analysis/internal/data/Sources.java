package io.pagelab.analysis.internal.data;

import io.pagelab.analysis.internal.results.ResultFile;
import io.pagelab.analysis.internal.results.RunJson;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Result files with what an experiment's folder holds beside them.
 *
 * @param given the files or folders, as they were named
 * @param experiments the experiment files found there
 */
public record Sources(
    List<Path> given, Dataset data, List<RunRecord> runs, List<Path> experiments) {
  private static final String RESULTS = "results.json";
  private static final String SIMULATED = "simulated.json";

  /**
   * Reads each file once; a folder stands for its {@code results.json}.
   *
   * @param current the revisions that this Pagelab has, by policy
   */
  public static Sources read(List<Path> given, Map<String, Integer> current) {
    var paths = new ArrayList<Path>();
    var experiments = new LinkedHashSet<Path>();
    for (Path typed : given) {
      Path path = Files.isDirectory(typed) ? typed.resolve(RESULTS) : typed;
      paths.add(path);
      beside(path, SIMULATED).ifPresent(paths::add);
      beside(path, "experiment.yaml").ifPresent(experiments::add);
    }
    var seen = new HashSet<Path>();
    paths.removeIf(path -> !seen.add(path.toAbsolutePath().normalize()));
    var files = new ArrayList<ResultFile>();
    var runs = new ArrayList<RunRecord>();
    for (Path path : paths) {
      ResultFile file = ResultFile.read(path);
      Optional<RunRecord> run = beside(path, "run.json").map(RunJson::read);
      run.ifPresent(runs::add);
      files.add(run.map(file::completedBy).orElse(file));
    }
    return new Sources(
        List.copyOf(given),
        Dataset.of(files, current),
        List.copyOf(runs),
        List.copyOf(experiments));
  }

  private static Optional<Path> beside(Path file, String name) {
    return file.endsWith(RESULTS)
        ? Optional.of(file.resolveSibling(name)).filter(Files::isRegularFile)
        : Optional.empty();
  }

  /** What the files say about how they were made; differing values are all named. */
  public Map<String, String> provenance() {
    var values = new LinkedHashMap<String, Set<String>>();
    var maps = new ArrayList<Map<String, String>>();
    runs.forEach(run -> maps.add(run.provenance()));
    for (ResultFile file : data.files()) {
      maps.add(file.simulation().provenance());
      file.benchmarks().forEach(result -> maps.add(result.environment()));
    }
    maps.add(Map.of("policy revisions", data.revisions().known()));
    for (Map<String, String> map : maps) {
      map.forEach(
          (name, value) -> {
            if (!value.isBlank()) {
              values.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(value);
            }
          });
    }
    var joined = new LinkedHashMap<String, String>();
    values.forEach((name, all) -> joined.put(name, String.join("; ", all)));
    return joined;
  }

  /** Sentences on traces that may have been misread, and on results that deserve less trust. */
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    provenance()
        .forEach(
            (key, text) -> {
              if (key.startsWith(SimulationResults.TRACE_WARNING)) {
                warnings.add(key.substring(SimulationResults.TRACE_WARNING.length()) + ": " + text);
              }
            });
    warnings.addAll(Cautions.sentences(data));
    return warnings;
  }

  /** The traces' checksums, by "workload seed". */
  public Map<String, String> checksums() {
    var checksums = new LinkedHashMap<String, String>();
    runs.forEach(run -> checksums.putAll(run.checksums()));
    for (ResultFile file : data.files()) {
      for (Cell cell : file.simulation().cells()) {
        if (!cell.checksum().isEmpty()) {
          checksums.put(cell.workload() + " " + cell.seed(), cell.checksum());
        }
      }
    }
    return checksums;
  }
}
