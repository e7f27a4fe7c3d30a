package io.pagelab.analysis.internal;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.results.ResultFile;
import io.pagelab.analysis.spi.Cell;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.core.spi.AtomicFiles;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small result files whose every number a test chooses. */
public final class ResultFixtures {
  public static final long REQUESTS = 1000;

  private ResultFixtures() {}

  /** A cell for each of the seeds 1, 2, ..., with so many hits in 1,000 requests. */
  public static List<Cell> cells(String workload, String policy, int size, long... hits) {
    return copies(workload, workload, policy, size, hits);
  }

  /** As {@link #cells}, for a workload that has the checksums of {@code original}. */
  public static List<Cell> copies(
      String original, String workload, String policy, int size, long... hits) {
    var cells = new ArrayList<Cell>();
    for (int i = 0; i < hits.length; i++) {
      cells.add(
          new Cell(
              "-",
              workload,
              policy,
              1,
              size,
              "" + size,
              i + 1,
              original + " " + i,
              REQUESTS,
              hits[i],
              REQUESTS - hits[i],
              0,
              null,
              false,
              null));
    }
    return cells;
  }

  public static SimulationResults simulation(List<Cell> cells) {
    return new SimulationResults(Map.of("cpu", "test"), cells, List.of());
  }

  public static Dataset dataset(List<Cell> cells) {
    return Dataset.of(
        List.of(new ResultFile(Path.of("test"), List.of(), simulation(cells))), Map.of());
  }

  public static Path write(Path file, SimulationResults results) {
    AtomicFiles.write(
        file,
        out -> ResultJson.write(results, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    return file;
  }

  public static Path write(Path file, String... jmhEntries) {
    AtomicFiles.writeText(file, "[" + String.join(",\n", jmhEntries) + "]");
    return file;
  }

  /** An entry of JMH's JSON; {@code params} and {@code secondary} are the insides of objects. */
  public static String jmh(
      String benchmark, String mode, int forks, String params, String primary, String secondary) {
    return """
        {"benchmark":"%s","mode":"%s","threads":1,"forks":%d,"params":{%s},
         "primaryMetric":%s,"secondaryMetrics":{%s}}"""
        .formatted(benchmark, mode, forks, params, primary, secondary)
        .replace('\'', '"');
  }

  /** A benchmark without parameters, with one iteration in each fork. */
  public static String timed(String method, String mode, String unit, double... forks) {
    double[][] raw =
        Arrays.stream(forks).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    return jmh("a.Bench." + method, mode, forks.length, "", metric(unit, raw), "");
  }

  /** The score is wrong on purpose: only the raw data may count. */
  public static String metric(String unit, double[]... forks) {
    return "{'score':-1,'scoreUnit':'%s','rawData':%s}".formatted(unit, Arrays.deepToString(forks));
  }
}
