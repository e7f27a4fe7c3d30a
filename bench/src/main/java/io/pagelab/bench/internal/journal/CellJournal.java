package io.pagelab.bench.internal.journal;

import io.pagelab.analysis.spi.Revisions;
import io.pagelab.analysis.spi.SimulationResults;
import io.pagelab.bench.spi.CellLog;
import io.pagelab.bench.spi.Plugins;
import io.pagelab.core.spi.Spec;
import io.pagelab.policies.PolicyType;
import io.pagelab.simulator.spi.Job;
import io.pagelab.simulator.spi.Score;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The simulated cells of a folder's journal, and the account of which were kept. */
public final class CellJournal {
  private static final String RECOMPUTED = "recomputed";

  private final Journal journal;
  private final FirstReleaseCells firstRelease;
  private final BiConsumer<String, String> account;
  private final Map<String, JournalEntry> offered = new ConcurrentHashMap<>();

  /**
   * Takes up a folder's journal.
   *
   * @param earlier the folder's results, which are read only if release 0.1.0 wrote to the journal
   * @param account hears what is done with a cell, and why
   */
  public CellJournal(
      Journal journal,
      Supplier<List<SimulationResults>> earlier,
      BiConsumer<String, String> account) {
    this.journal = journal;
    this.firstRelease = new FirstReleaseCells(journal, earlier);
    this.account = account;
  }

  /**
   * Returns a cell's earlier score, unless its policy may have changed since.
   *
   * @param identity the opened workload's with its hints' fingerprint, or "" if it is not at hand
   */
  public CellLog.@Nullable Offer offer(Job job, Job.Cell cell, String identity) {
    String key = key(job, cell);
    String line = journal.get(key);
    JournalEntry entry =
        line == null ? firstRelease.find(job, cell, identity) : JournalEntry.fromLine(line);
    PolicyType policy = typeOf(cell);
    if (entry == null) {
      firstRelease.whyUnmatched(policy).ifPresent(why -> account.accept("computed", why));
      return null;
    }
    Optional<String> whyStale = entry.origin().whyStale(policy);
    if (whyStale.isPresent()) {
      account.accept(RECOMPUTED, whyStale.get());
      return null;
    }
    offered.put(key, entry);
    return new CellLog.Offer(entry.score(), entry.isOfThisBuild(), entry.bytes());
  }

  /** Notes that an offer was taken; {@code bytes} is as for {@link #put}. */
  public void keep(Job job, Job.Cell cell, String bytes) {
    JournalEntry entry = Objects.requireNonNull(offered.get(key(job, cell)));
    if (!entry.isOfThisBuild()) {
      // From now on it is this build's, so an edit of the policy puts an end to it.
      write(job, cell, entry.score(), bytes);
      account.accept(
          "kept",
          "Pagelab "
              + entry.origin().release()
              + " had the same policy revision and the same requests");
    }
    if (entry.score().peakPages() == null) {
      account.accept(
          "no peak_pages in",
          "Pagelab "
              + Revisions.FIRST_RELEASE
              + " recorded none; delete journal.txt to count afresh");
    }
  }

  /** Records a fresh score, with the fingerprint of its trace's file or "". */
  public void put(Job job, Job.Cell cell, Score score, String bytes) {
    if (offered.containsKey(key(job, cell))) {
      account.accept(RECOMPUTED, "the trace, the requests read from it or the warm-up changed");
    }
    write(job, cell, score, bytes);
  }

  private void write(Job job, Job.Cell cell, Score score, String bytes) {
    journal.put(key(job, cell), new JournalEntry(Origin.now(typeOf(cell)), bytes, score).toLine());
  }

  private static PolicyType typeOf(Job.Cell cell) {
    return Plugins.registry().parse(cell.policy()).type();
  }

  /** What was asked for, as typed: a release that adds a parameter must still find the cell. */
  private static String key(Job job, Job.Cell cell) {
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
