package io.pagelab.bench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.analysis.spi.Failure;
import io.pagelab.analysis.spi.Revisions;
import io.pagelab.bench.internal.journal.Journal;
import io.pagelab.bench.internal.journal.JournalException;
import io.pagelab.bench.internal.measure.BenchmarkTraces;
import io.pagelab.bench.internal.measure.JmhCell;
import io.pagelab.bench.internal.measure.JmhRunner;
import io.pagelab.bench.internal.measure.Rehearsal;
import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.internal.run.Progress;
import io.pagelab.bench.internal.run.ResultFolder;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.InputException;
import io.pagelab.simulator.spi.Watchdog;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import io.pagelab.workloads.spi.Checksum;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Takes an experiment's JMH cells one by one, from the journal where a broken run left them. */
final class Measuring {
  final List<String> entries = new ArrayList<>();
  final List<Failure> failures = new ArrayList<>();
  final Map<String, String> checksums = new LinkedHashMap<>();
  boolean badInput;

  private final Map<WorkloadRef, String> hints = new HashMap<>();
  private final Journal journal;
  private final boolean followsARun;
  private final Progress progress;
  private final Path log;
  private final Set<String> looping = new HashSet<>();
  private final Map<List<Object>, String> known = new HashMap<>();

  Measuring(Journal journal, ResultFolder folder, Progress progress) {
    this.journal = journal;
    this.followsARun = folder.hasResults() || !journal.values().isEmpty();
    this.progress = progress;
    this.log = folder.runningJmhLog();
  }

  void run(Experiment experiment) {
    System.setProperty(BenchmarkTraces.FOLDER, experiment.folder().toString());
    try {
      experiment.measurements().forEach(this::take);
    } finally {
      System.clearProperty(BenchmarkTraces.FOLDER);
      BenchmarkTraces.forget();
    }
  }

  private void take(Measurement measurement) {
    String key;
    String entry;
    try {
      key = journalKey(measurement);
      String stored = journal.get(key);
      if (stored != null) {
        entries.add(new String(Base64.getDecoder().decode(stored), UTF_8));
        progress.resumed();
        return;
      }
      entry = measure(measurement.cell());
    } catch (JournalException e) {
      throw e;
    } catch (RuntimeException e) {
      fail(measurement, e);
      return;
    }
    journal.put(key, Base64.getEncoder().encodeToString(entry.getBytes(UTF_8)));
    entries.add(entry);
    if (followsARun) {
      progress.account(
          "measured",
          "JMH's cells are kept only from an unfinished run of the same jar, JVM and inputs");
    }
    progress.step();
  }

  private String measure(JmhCell cell) {
    // A fork has a watchdog of its own, which would wait its full time for each cell.
    String policy = Revisions.policyName(cell.policy());
    if (looping.contains(policy)) {
      throw new IllegalStateException(
          "policy " + policy + " was not run again, since it seems to loop");
    }
    if (!cell.benchmark().onlyCounts() && Watchdog.hasRunaway()) {
      throw new IllegalStateException("nothing is timed while a plug-in that loops takes a core");
    }
    if (!cell.benchmark().replaysTraces()) {
      Rehearsal.requireNoLoop(cell.policy());
    }
    boolean forked = !Integer.valueOf(0).equals(cell.forks());
    String entry;
    try (var output = new JmhLog(log, progress::detail)) {
      entry = JmhRunner.run(cell, output);
    } catch (Watchdog.Hang e) {
      if (forked) {
        looping.add(policy);
      }
      throw e;
    }
    if (forked && Provenance.isRebuilt()) {
      throw new IllegalStateException("the jar was rebuilt during the run; run it again");
    }
    return entry;
  }

  private void fail(Measurement measurement, RuntimeException cause) {
    String message = String.valueOf(cause.getMessage());
    failures.add(
        new Failure(
            measurement.run(),
            measurement.parameter("workload"),
            measurement.parameter("policy"),
            measurement.parameter("size"),
            measurement.firstSeed(),
            message));
    badInput |= cause instanceof InputException;
    progress.failure(measurement.run() + ": " + message, cause);
    progress.step();
  }

  private String journalKey(Measurement measurement) {
    JmhCell cell = measurement.cell();
    var key = new StringBuilder(Provenance.build() + "\n" + Runtime.version() + "\n");
    key.append(ManagementFactory.getRuntimeMXBean().getInputArguments());
    key.append(cell.benchmark().name()).append(new TreeMap<>(cell.parameters()));
    key.append(
        Arrays.asList(
            cell.threads(), cell.forks(), cell.warmups(), cell.iterations(), cell.time()));
    Plugins.registry().types().forEach(type -> key.append(Plugins.fingerprint(type)));
    new TreeMap<>(cell.parameters()).values().forEach(value -> key.append(folderState(value)));
    WorkloadRef workload = measurement.workload();
    for (int i = 0; workload != null && i < (workload.isSeeded() ? measurement.seeds() : 1); i++) {
      key.append(checksum(measurement, workload, measurement.firstSeed() + i));
    }
    if (workload != null && cell.benchmark().replaysTraces()) {
      key.append(
          hints.computeIfAbsent(workload, ref -> Provenance.hintsFingerprint(ref, open(ref))));
    }
    return key.toString();
  }

  private Workload open(WorkloadRef ref) {
    return ref.resolve(note -> progress.onTrace(ref, note));
  }

  /** A parameter may name a folder of input, as the mdadm course's; its files count as well. */
  private static String folderState(String parameter) {
    File[] files = new File(parameter).listFiles(File::isFile);
    return files == null
        ? ""
        : Arrays.stream(files)
            .sorted()
            .map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
            .collect(Collectors.joining("\n"));
  }

  /**
   * Of the requests where the benchmark replays a trace; else of the file, which it reads itself.
   */
  private String checksum(Measurement measurement, WorkloadRef ref, long seed) {
    boolean replayed = measurement.cell().benchmark().replaysTraces();
    String file = ref.file();
    if (!replayed && file == null) {
      return "";
    }
    String checksum =
        known.computeIfAbsent(
            List.of(ref, seed, replayed),
            unknown -> {
              if (file != null && !replayed) {
                return Provenance.fingerprint(Path.of(file));
              }
              Workload workload = open(ref);
              return workload.isRepeatable() ? Checksum.of(workload.open(seed)).toString() : "";
            });
    checksums.put(ref.name() + " " + seed, checksum);
    return checksum;
  }
}
