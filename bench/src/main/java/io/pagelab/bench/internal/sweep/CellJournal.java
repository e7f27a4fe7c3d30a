package io.pagelab.bench.internal.sweep;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.internal.output.Journal;
import io.pagelab.bench.internal.output.Progress;
import io.pagelab.core.spi.Spec;
import io.pagelab.policies.PolicyType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The simulated cells of a folder's journal, and the account of which were kept. An engine takes an
 * {@link #offer}, checks its requests, and then calls {@link #keep} or {@link #decline}.
 */
public final class CellJournal {
  private static final String RECOMPUTED = "recomputed";

  private final Journal journal;
  private final FirstReleaseCells firstRelease;
  private final Progress progress;

  /** The folder's {@code earlier} results are read only if release 0.1.0 wrote to the journal. */
  public CellJournal(
      Journal journal, Supplier<List<SimulationResults>> earlier, Progress progress) {
    this.journal = journal;
    this.firstRelease = new FirstReleaseCells(journal, earlier);
    this.progress = progress;
  }

  /**
   * Returns a cell's entry, unless its policy may have changed since.
   *
   * @param identity the opened workload's with its hints' fingerprint, or "" if it is not at hand
   */
  public @Nullable JournalEntry offer(TraceJob job, CellSpec cell, String identity) {
    String line = journal.get(key(job, cell));
    JournalEntry entry =
        line == null ? firstRelease.find(job, cell, identity) : JournalEntry.fromLine(line);
    PolicyType policy = cell.policySpec().type();
    if (entry == null) {
      firstRelease.whyUnmatched(policy).ifPresent(why -> progress.account("computed", why));
      return null;
    }
    Optional<String> whyStale = entry.origin().whyStale(policy);
    whyStale.ifPresent(why -> progress.account(RECOMPUTED, why));
    return whyStale.isPresent() ? null : entry;
  }

  /** Takes an offer whose requests are unchanged; {@code bytes} is as for {@link #put}. */
  public void keep(TraceJob job, CellSpec cell, JournalEntry entry, String bytes) {
    if (!entry.isOfThisBuild()) {
      // From now on it is this build's, so an edit of the policy puts an end to it.
      put(job, cell, entry.score(), bytes);
      progress.account(
          "kept",
          "Pagelab "
              + entry.origin().release()
              + " had the same policy revision and the same requests");
    }
    if (entry.score().peakPages() == null) {
      progress.account(
          "no peak_pages in",
          "Pagelab "
              + Revisions.FIRST_RELEASE
              + " recorded none; delete journal.txt to count afresh");
    }
    progress.resumed();
  }

  /** Turns an offer down for its requests. */
  public void decline() {
    progress.account(RECOMPUTED, "the trace, the requests read from it or the warm-up changed");
  }

  /** Records a score, with the fingerprint of its trace's file or "". */
  public void put(TraceJob job, CellSpec cell, Score score, String bytes) {
    var entry = new JournalEntry(Origin.now(cell.policySpec().type()), bytes, score);
    journal.put(key(job, cell), entry.toLine());
  }

  /** What was asked for, as typed: a release that adds a parameter must still find the cell. */
  private static String key(TraceJob job, CellSpec cell) {
    return String.join(
        "\n",
        job.workload().name(),
        job.workload().format(),
        job.seed() + " " + cell.seed(),
        Spec.parse(cell.policy()).toString(),
        cell.size().text(),
        job.counting().warmup() + " " + job.counting().window());
  }
}
