package io.pagelab.simulator.internal.replay;

import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType.Need;
import io.pagelab.simulator.internal.trace.Chunk;
import io.pagelab.simulator.internal.trace.NextUse;
import io.pagelab.simulator.spi.Counting;
import io.pagelab.simulator.spi.Score;
import io.pagelab.workloads.RequestBatch;
import io.pagelab.workloads.spi.KeyTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cache that takes requests by key and recycles the numbers of forgotten pages, so that its
 * memory follows its capacity however long the trace is. Its hits are {@link DenseReplay}'s.
 */
public final class StreamedReplay {
  private final PolicySpec policy;
  private final KeyTable table = new KeyTable();
  private final ForgottenPages forgotten = new ForgottenPages();
  private final Chunk numbered;
  private final SimulatedCache cache;
  private final Tally tally;

  /** Makes an empty cache; {@code future} is needed by offline policies only. */
  public StreamedReplay(
      PolicySpec policy, int capacity, long seed, Counting counting, @Nullable NextUse future) {
    this.policy = policy;
    this.numbered = new Chunk(RequestBatch.CAPACITY, policy.type().needs(Need.HINTS));
    this.cache = new SimulatedCache(policy, capacity, seed, table::key, future, forgotten);
    this.tally = new Tally(cache, counting);
  }

  /** Serves the batches in order, and returns this cache. */
  public StreamedReplay accept(List<RequestBatch> batches) {
    for (RequestBatch batch : batches) {
      accept(batch);
    }
    return this;
  }

  void accept(RequestBatch batch) {
    numbered.clear();
    numbered.append(batch, table);
    cache.expectPages(table.pageLimit());
    tally.replay(numbered, 0, numbered.size());
    if (!forgotten.releaseFrom(table, cache)) {
      throw PolicyFailure.at(
          policy,
          cache.position(),
          PolicyFailure.broke("by then it had forgotten a page twice, or a resident one"));
    }
  }

  /** The number of the latest request, from 1. Another thread may ask. */
  public long position() {
    return cache.requestInHand();
  }

  /** The score, once all requests are served. */
  public Score finish(String checksum) {
    return tally.finalScore(checksum);
  }
}
