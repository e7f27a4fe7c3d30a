package io.pagelab.bench.internal.run;

import io.pagelab.analysis.spi.CellPrinter;
import io.pagelab.analysis.spi.ResultJson;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.simulator.spi.Grid;
import io.pagelab.simulator.spi.HitMatrix;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs the sweep of {@code simulate}, and prints it.
 *
 * @param out the folder for its results, if it has one
 * @param judgesSettings whether a parameter is swept, whose best setting is then named
 */
public record SimulateRun(
    Invocation call, Venue venue, @Nullable Path out, Form form, boolean judgesSettings) {
  /** What goes to standard output. */
  public enum Form {
    /** Hit ratios alone, by policy and size. */
    MATRIX,
    TABLE,
    CSV,
    JSON
  }

  /** Returns the exit code. */
  public int run(Grid grid) throws IOException {
    List<Job> jobs = grid.jobs();
    try (ResultFolder folder = out == null ? null : ResultFolder.claim(out, call.err())) {
      var progress = new Progress(call, "simulate", Job.cells(jobs));
      List<List<Outcome>> outcomes;
      try (progress) {
        outcomes = venue.sweep("simulate", jobs, new Bookkeeper(folder, progress));
      }
      SweepResults swept = SweepResults.of(jobs, outcomes);
      if (swept.cells().isEmpty()) {
        return swept.exitCode();
      }
      if (folder != null) {
        folder.publish(files(swept, results(swept, grid, progress)));
      }
      switch (form) {
        case MATRIX -> call.out().print(HitMatrix.text(jobs, outcomes));
        case TABLE -> call.out().print(CellPrinter.table(swept.cells()));
        case CSV -> call.out().print(CellPrinter.csv(swept.cells()));
        case JSON -> ResultJson.write(results(swept, grid, progress), call.out());
      }
      call.out().flush();
      printFindings(swept, folder);
      if (!swept.failures().isEmpty()) {
        call.err()
            .println(
                "pagelab: " + swept.failures().size() + " of " + Job.cells(jobs) + " cells failed");
      }
      return swept.exitCode();
    }
  }

  private SimulationResults results(SweepResults swept, Grid grid, Progress progress) {
    Map<String, String> provenance = Provenance.of(call.arguments(), grid.firstSeed());
    provenance.putAll(progress.traceNotes());
    return new SimulationResults(provenance, swept.cells(), swept.failures());
  }

  private static RunFiles files(SweepResults swept, SimulationResults results) {
    var record =
        new RunRecord(
            false, results.provenance(), swept.checksums(), Plugins.revisions(swept.policies()));
    return new RunFiles(record, null, results, null);
  }

  private void printFindings(SweepResults swept, @Nullable ResultFolder folder) {
    PrintWriter findings = form == Form.CSV || form == Form.JSON ? call.err() : call.out();
    if (folder != null) {
      folder.report().print(findings, call.err());
      return;
    }
    for (String warning : swept.warnings()) {
      call.err().println(warning);
    }
    if (judgesSettings) {
      CellPrinter.bestSettings(swept.cells()).forEach(findings::println);
    }
  }
}
