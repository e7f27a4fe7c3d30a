package io.pagelab.bench.internal.experiment;

import io.pagelab.analysis.spi.ReportSummary;
import io.pagelab.analysis.spi.RunRecord;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.journal.Journal;
import io.pagelab.bench.internal.measure.JmhRunner;
import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.internal.run.Bookkeeper;
import io.pagelab.bench.internal.run.Invocation;
import io.pagelab.bench.internal.run.Progress;
import io.pagelab.bench.internal.run.ResultFolder;
import io.pagelab.bench.internal.run.RunFiles;
import io.pagelab.bench.internal.run.SweepResults;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.bench.spi.Venue;
import io.pagelab.simulator.spi.Job;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs an experiment into its folder, and ends with the verdicts and the report's path. */
public record ExperimentRunner(Venue venue, Invocation call) {

  /** Returns the exit code. */
  public int run(Experiment experiment, Path parent) {
    List<Job> jobs = experiment.jobs();
    long cells = Job.cells(jobs) + experiment.measurements().size();
    try (var folder = ResultFolder.claim(parent.resolve(experiment.name()), call.err())) {
      var progress = new Progress(call, experiment.name(), cells);
      SweepResults swept;
      Measuring measured;
      try (progress;
          Journal journal = folder.openJmhJournal()) {
        var log = new Bookkeeper(folder, progress);
        swept = SweepResults.of(jobs, venue.sweep(experiment.name(), jobs, log));
        measured = new Measuring(journal, folder, progress);
        measured.run(experiment);
      }
      var failures = new ArrayList<>(swept.failures());
      failures.addAll(measured.failures);
      if (failures.size() < cells) {
        Map<String, String> provenance = Provenance.of(call.arguments(), experiment.seed());
        provenance.putAll(venue.provenance());
        provenance.putAll(progress.traceNotes());
        var counted = new SimulationResults(provenance, swept.cells(), failures);
        folder.publish(files(experiment, counted, swept, measured));
      }
      if (measured.failures.isEmpty()) {
        folder.dropJmhJournal();
      }
      if (failures.size() < cells) {
        summarize(folder.report());
      }
      if (failures.isEmpty()) {
        return 0;
      }
      call.err().println("pagelab: " + failures.size() + " of " + cells + " cells failed");
      return swept.badInput() || measured.badInput ? 2 : 1;
    }
  }

  private static RunFiles files(
      Experiment experiment, SimulationResults counted, SweepResults swept, Measuring measured) {
    var checksums = new LinkedHashMap<>(swept.checksums());
    checksums.putAll(measured.checksums);
    Map<String, Integer> revisions =
        Plugins.revisions(
            Stream.concat(
                swept.policies(),
                experiment.measurements().stream().map(one -> one.cell().policy())));
    return new RunFiles(
        new RunRecord(experiment.quick(), counted.provenance(), checksums, revisions),
        measured.entries.isEmpty() ? null : JmhRunner.resultFile(measured.entries),
        counted.cells().isEmpty() && counted.failures().isEmpty() ? null : counted,
        experiment.text());
  }

  private void summarize(ReportSummary summary) {
    if (call.isVerbose()) {
      summary.print(call.out(), call.err());
    } else {
      summary.printBriefly(call.out(), call.err());
    }
  }
}
