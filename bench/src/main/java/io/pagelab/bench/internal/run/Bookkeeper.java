package io.pagelab.bench.internal.run;

import io.pagelab.bench.internal.journal.CellJournal;
import io.pagelab.bench.internal.provenance.Provenance;
import io.pagelab.bench.spi.CellLog;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Outcome;
import io.pagelab.simulator.spi.Score;
import io.pagelab.simulator.spi.WorkloadRef;
import io.pagelab.workloads.Workload;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Hears how a sweep goes, and passes it on to the journal, if there is one, and to the user. */
public final class Bookkeeper implements CellLog {
  /** What the journal needs of an opened workload, beside the checksum of its requests. */
  private record Opened(String identity, String hints) {}

  private final @Nullable CellJournal journal;
  private final Progress progress;
  private final Map<WorkloadRef, Opened> opened = new ConcurrentHashMap<>();

  public Bookkeeper(@Nullable ResultFolder folder, Progress progress) {
    this.journal =
        folder == null
            ? null
            : new CellJournal(folder.journal(), folder::earlierCounts, progress::account);
    this.progress = progress;
  }

  @Override
  public @Nullable Score earlierScore(Job job, int index, Workload workload) {
    if (journal == null) {
      return null;
    }
    Opened trace =
        opened.computeIfAbsent(
            job.workload(),
            ref -> new Opened(workload.identity(), Provenance.hintsFingerprint(ref, workload)));
    Job.Cell cell = job.cells().get(index);
    Offer offer = journal.offer(job, cell, trace.identity + trace.hints);
    boolean readsHints = Plugins.registry().parse(cell.policy()).type().needs(Need.HINTS);
    return offer == null || (readsHints && !offer.digest().equals(trace.hints))
        ? null
        : offer.score();
  }

  @Override
  public @Nullable Offer earlierScore(Job job, int cell) {
    return journal == null ? null : journal.offer(job, job.cells().get(cell), "");
  }

  @Override
  public void onNote(Job job, String note) {
    progress.onTrace(job.workload(), note);
  }

  @Override
  public void onPlan(Job job, String plan) {
    String seed = job.workload().isSeeded() ? ", seed " + job.seed() : "";
    progress.detail("plan for " + job.workload().name() + seed + ": " + plan + "\n");
  }

  @Override
  public void onEnd(Job job, int cell, Outcome outcome, @Nullable Throwable cause) {
    Opened trace = journal == null ? null : opened.get(job.workload());
    onEnd(job, cell, outcome, cause, trace == null ? "" : trace.hints);
  }

  @Override
  public void onEnd(Job job, int cell, Outcome outcome, @Nullable Throwable cause, String digest) {
    Score score = outcome.score();
    boolean resumed = outcome.kind() == Outcome.Kind.RESUMED;
    if (score == null) {
      progress.failure(outcome.failureOn(job.workload()), cause);
    } else if (journal != null && resumed) {
      journal.keep(job, job.cells().get(cell), digest);
    } else if (journal != null) {
      journal.put(job, job.cells().get(cell), score, digest);
    }
    if (resumed) {
      progress.resumed();
    } else {
      progress.step();
    }
  }
}
