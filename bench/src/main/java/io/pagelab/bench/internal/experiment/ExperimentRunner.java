package io.pagelab.bench.internal.experiment;

import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.measure.JmhRunner;
import io.pagelab.bench.internal.output.Journal;
import io.pagelab.bench.internal.output.Progress;
import io.pagelab.bench.internal.output.Provenance;
import io.pagelab.bench.internal.output.ResultFolder;
import io.pagelab.bench.internal.output.Results;
import io.pagelab.bench.internal.plugin.Plugins;
import io.pagelab.bench.internal.sweep.CellJournal;
import io.pagelab.bench.internal.sweep.Sweep;
import io.pagelab.bench.internal.sweep.SweepEngine;
import io.pagelab.bench.internal.sweep.SweepResults;
import io.pagelab.bench.internal.sweep.TraceJob;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs an experiment into its folder, and reports on it.
 *
 * @param arguments the command line, for the record
 */
public record ExperimentRunner(
    SweepEngine engine, List<String> arguments, PrintWriter out, PrintWriter err) {

  /** Returns the exit code. */
  public int run(Experiment experiment, Path parent) {
    List<TraceJob> jobs = experiment.jobs();
    long cells = Sweep.cells(jobs) + experiment.measurements().size();
    try (var folder = ResultFolder.claim(parent.resolve(experiment.name()), err)) {
      SweepResults swept;
      Measuring measured;
      Map<String, String> traces;
      try (var progress =
              new Progress(err, experiment.name(), cells, arguments.contains("--debug"));
          Journal journal = folder.openJmhJournal()) {
        var counted = new CellJournal(folder.journal(), folder::earlierCounts, progress);
        swept = SweepResults.of(jobs, engine.outcomes(jobs, counted, progress));
        measured = new Measuring(journal, folder.hasResults(), progress);
        measured.run(experiment);
        traces = progress.traceNotes().provenance();
      }
      var failures = new ArrayList<>(swept.failures());
      failures.addAll(measured.failures);
      int exit = failures.isEmpty() ? 0 : swept.badInput() || measured.badInput ? 2 : 1;
      if (!swept.cells().isEmpty() || !measured.entries.isEmpty()) {
        Map<String, String> provenance = Provenance.of(arguments, experiment.seed());
        provenance.putAll(engine.provenance());
        provenance.putAll(traces);
        var checksums = new LinkedHashMap<>(swept.checksums());
        checksums.putAll(measured.checksums);
        Map<String, Integer> revisions =
            Plugins.revisions(
                Stream.concat(
                    swept.policies(),
                    experiment.measurements().stream().map(one -> one.cell().policy())));
        boolean simulated = !swept.cells().isEmpty() || !failures.isEmpty();
        folder.publish(
            new Results(
                new RunRecord(experiment.quick(), provenance, checksums, revisions),
                measured.entries.isEmpty() ? null : JmhRunner.resultFile(measured.entries),
                simulated ? new SimulationResults(provenance, swept.cells(), failures) : null,
                experiment.text()));
      }
      if (measured.failures.isEmpty()) {
        folder.dropJmhJournal();
      }
      if (failures.size() < cells) {
        folder.report(out);
      }
      if (!failures.isEmpty()) {
        err.println("pagelab: " + failures.size() + " of " + cells + " cells failed");
      }
      return exit;
    }
  }
}
